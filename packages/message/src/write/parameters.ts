import { FormatError } from '@imf/lexer';
import { escapeHex, quote, requireText, utf8Binary } from '@imf/lexer/internal';

export const isToken = (text: string): boolean => /^[!#-'*+\-.\dA-Z^-~]+$/.test(text);

const SECTION_LENGTH = 60;

/** RFC 2231: percent-encoded UTF-8, in sections of whole characters that each fit a line. */
function writeExtended(name: string, value: string): string {
  const sections = ["utf-8''"];
  for (const char of value) {
    const encoded = escapeHex(utf8Binary(char), /[^\w!#$&+\-.^`|~]/g, '%');
    if (sections[sections.length - 1].length + encoded.length > SECTION_LENGTH) sections.push('');
    sections[sections.length - 1] += encoded;
  }
  return sections.map((section, index) => `${name}*${sections.length > 1 ? `${index}*` : ''}=${section}`).join('; ');
}

/** `value; name=value; …`, unfolded. A parameter that is long or not plain ASCII takes the form of RFC 2231. */
export function writeParameterized(value: string, parameters: Iterable<[string, string]>, path: string): string {
  const written = Array.from(parameters, ([name, text]) => {
    if (!isToken(name) || /[*'%]/.test(name))
      throw new FormatError('invalid-value', path, `${JSON.stringify(name)} is not a parameter name`);
    const plain = /^[ -~]*$/.test(requireText(text, path)) && !text.includes('=?') && text.length <= SECTION_LENGTH;
    if (!plain && name !== 'boundary') return writeExtended(name, text);
    return `${name}=${isToken(text) && !/[*'%]/.test(text) ? text : quote(text)}`;
  });
  return [value, ...written].join('; ');
}
