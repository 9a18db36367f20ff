// The parameters of RFC 2231, which may come in sections and name a charset.
import { decodeEncodedWords } from '@imf/lexer';
import { type CharsetGuesser, decodeCharset, fromBinaryString, unescapeHex } from '@imf/lexer/internal';

export interface Section {
  /** Without its asterisks and number. */
  name: string;
  number: number;
  /** Whether it has percent escapes. */
  isEncoded: boolean;
  value: string;
}

/** charset "'" [language] "'" */
const CHARSET_PREFIX = /^([^']*)'[^']*'/;

/** `name*`, `name*0` or `name*0*`. Any other attribute gives `undefined`. */
export function readSection(attribute: string, value: string): Section | undefined {
  const match = attribute.includes('*') && /^([^*]+)\*(?:(\d+)(\*)?)?$/.exec(attribute);
  if (!match) return undefined;
  const [, name, number, lastAsterisk] = match;
  return { name, number: Number(number ?? 0), isEncoded: !number || lastAsterisk !== undefined, value };
}

export interface JoinedSections {
  value: string;
  isMisspelt: boolean;
}

/** `name*0*=utf-8''a; name*1*=utf-8''b`: only the first section should name the charset. */
function dropPrefix({ isEncoded, value }: Section, prefix: string): string {
  return isEncoded && prefix && value.toLowerCase().startsWith(prefix.toLowerCase())
    ? value.slice(prefix.length)
    : value;
}

/** The bytes are joined first, since a character may span two sections. Of a repeated number the first counts. */
export function joinSections(all: Section[], guess: CharsetGuesser | undefined): JoinedSections {
  const sections = all
    .sort((a, b) => a.number - b.number)
    .filter(({ number }, index) => number !== all[index - 1]?.number);
  const [prefix = '', charset = ''] = (sections[0].isEncoded && CHARSET_PREFIX.exec(sections[0].value)) || [];
  let isMisspelt = sections.slice(1).some((section) => dropPrefix(section, prefix) !== section.value);
  function decodeRun(run: string): string {
    const { text, isAsLabelled } = decodeCharset(fromBinaryString(unescapeHex(run, '%')), charset, { guess });
    isMisspelt ||= !isAsLabelled;
    return text;
  }
  const escaped = sections
    .map((section) => (section.isEncoded ? dropPrefix(section, prefix) : section.value.replaceAll('%', '%25')))
    .join('');
  // `name*="=?utf-8?B?…?="`. A value that truly holds such text has its `=` escaped.
  const decoded = decodeEncodedWords(escaped);
  if (decoded !== escaped) return { value: decoded.replaceAll('%25', '%'), isMisspelt: true };
  // Characters that were never encoded stay as they are.
  const value = escaped.replace(/[\0-\x7f]+/g, decodeRun);
  return { value, isMisspelt };
}
