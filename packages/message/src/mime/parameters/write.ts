import { FormatError } from '@imf/lexer';
import { escapeHex, quote, requireText, utf8Binary } from '@imf/lexer/internal';

/** token = 1*<any CHAR except SPACE, CTLs, or tspecials> */
export const isToken = (text: string): boolean => /^[\w!#$%&'*+\-.^`{|}~]+$/.test(text);

/** A token without the characters that RFC 2231 gives a meaning. */
const isAttribute = (text: string): boolean => isToken(text) && !/[*'%]/.test(text);

const SECTION_LENGTH = 60;
const NEEDS_PERCENT_ESCAPE = /[^\w!#$&+\-.^`|~]/g;

/** RFC 2231: percent-encoded UTF-8, in sections of whole characters that each fit a line. */
function writeExtended(name: string, value: string): string {
  const sections = ["utf-8''"];
  for (const char of value) {
    const encoded = escapeHex(utf8Binary(char), NEEDS_PERCENT_ESCAPE, '%');
    if (sections[sections.length - 1].length + encoded.length > SECTION_LENGTH) sections.push('');
    sections[sections.length - 1] += encoded;
  }
  if (sections.length === 1) return `${name}*=${sections[0]}`;
  return sections.map((section, number) => `${name}*${number}*=${section}`).join('; ');
}

/** A parameter that is long or not plain ASCII takes the form of RFC 2231. */
function writeParameter(name: string, value: string, path: string): string {
  if (!isAttribute(name))
    throw new FormatError('invalid-value', path, `${JSON.stringify(name)} is not a parameter name`);
  const isPlain =
    /^[\x20-\x7e]*$/.test(requireText(value, path)) && !value.includes('=?') && value.length <= SECTION_LENGTH;
  if (!isPlain && name !== 'boundary') return writeExtended(name, value);
  return `${name}=${isAttribute(value) ? value : quote(value)}`;
}

/** `value; name=value; …`, unfolded. */
export function writeParameterized(value: string, parameters: Iterable<[string, string]>, path: string): string {
  return [value, ...Array.from(parameters, ([name, text]) => writeParameter(name, text, path))].join('; ');
}
