// The parameters of RFC 2231, which may come in sections and name a charset.
import { decodeEncodedWords } from '@imf/lexer';
import { binaryToBytes, decodeCharset, unescapeHex } from '@imf/lexer/internal';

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

/** The bytes are joined first, since a character may span two sections. */
export function joinSections(sections: Section[]): string {
  const [first] = sections.sort((a, b) => a.number - b.number);
  const [prefix = '', charset = ''] = (first.isEncoded && CHARSET_PREFIX.exec(first.value)) || [];
  const escaped = sections.map(({ isEncoded, value }) => (isEncoded ? value : value.replaceAll('%', '%25')));
  const decodeRun = (run: string): string => decodeCharset(binaryToBytes(unescapeHex(run, '%')), charset);
  // Characters that were never encoded stay as they are.
  const text = escaped
    .join('')
    .slice(prefix.length)
    .replace(/[\0-\x7f]+/g, decodeRun);
  return sections.some(({ isEncoded }) => isEncoded) ? text : decodeEncodedWords(text);
}
