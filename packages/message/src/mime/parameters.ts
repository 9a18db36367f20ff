// Content-Type and Content-Disposition: a value and its parameters (RFC 2045 §5.1, RFC 2183, RFC 2231).
import { decodeEncodedWords } from '@imf/lexer';
import {
  binaryToBytes,
  decodeCharset,
  findClose,
  isSpace,
  lowerAscii,
  type Report,
  readEnclosed,
  trimSpace,
  type Unclosed,
  unescapeHex,
} from '@imf/lexer/internal';
import { quietReport } from '../fields/quietly.js';

import { readCommonParameterized } from './common-parameters.js';

export interface Parameterized {
  /** In lower case, without white space or comments. */
  value: string;
  /** By name in lower case, decoded. */
  parameters: Map<string, string>;
  /** The first text that the grammar does not allow. */
  fault?: [start: number, end: number];
}

/** token = 1*<any CHAR except SPACE, CTLs, or tspecials> */
const TOKEN = /[^\0- ()<>@,;:\\"/[\]?=\x7f]*/y;
/** What a value that should have been quoted runs to: a semicolon, or the next `name=`. */
const VALUE_END = /;|[ \t][A-Za-z][\w*-]*=|$/g;

class Reader {
  index = 0;
  fault: Parameterized['fault'];
  readonly text: string;
  #report: Report | undefined;
  readonly #unclosed: Unclosed = {};

  constructor(text: string) {
    this.text = text;
  }

  /** The end of the comment or quoted string here, or -1. */
  #close(): number {
    this.#report ??= quietReport();

    return findClose(this.#report, this.text, this.index, this.#unclosed);
  }

  skipCfws(): void {
    for (const { text } = this; this.index < text.length; ) {
      const next = isSpace(text.charCodeAt(this.index))
        ? this.index + 1
        : text[this.index] === '('
          ? this.#close()
          : -1;
      if (next < 0) return;
      this.index = next;
    }
  }

  take(char: string): boolean {
    this.skipCfws();
    const found = this.text[this.index] === char;
    if (found) this.index++;
    return found;
  }

  token(): string {
    this.skipCfws();
    TOKEN.lastIndex = this.index;
    TOKEN.test(this.text);
    const token = this.text.slice(this.index, TOKEN.lastIndex);
    this.index = TOKEN.lastIndex;
    return token;
  }

  atSeparator(): boolean {
    this.skipCfws();
    return this.index >= this.text.length || this.text[this.index] === ';';
  }

  /** Takes what is left of a broken parameter from `start`. */
  rest(start: number): string {
    VALUE_END.lastIndex = start;
    this.index = VALUE_END.exec(this.text)?.index ?? this.text.length;
    this.fault ??= [start, this.index];
    return trimSpace(this.text, start, this.index);
  }

  /** value = token / quoted-string */
  value(): string {
    this.skipCfws();
    const start = this.index;
    if (this.text[start] !== '"') {
      const token = this.token();
      return token && this.atSeparator() ? token : this.rest(start);
    }
    const close = this.#close();
    if (close < 0) return this.rest(start).slice(1);
    this.index = close;
    return readEnclosed(this.#report as Report, this.text, start, close);
  }
}

type Section = [number: number, encoded: boolean, value: string];

/** Joins the sections of RFC 2231. Their bytes are joined first, since a character may span two. */
function joinSections(sections: Section[]): string {
  let charset = '';
  let joined = '';
  for (const [index, [, encoded, value]] of sections.sort((a, b) => a[0] - b[0]).entries()) {
    const prefix = encoded && index === 0 ? /^([^']*)'[^']*'/.exec(value) : null;
    if (prefix) charset = prefix[1];
    joined += encoded ? value.slice(prefix?.[0].length) : value.replaceAll('%', '%25');
  }
  const text = joined.replace(/[\0-\x7f]+/g, (run) =>
    decodeCharset(binaryToBytes(unescapeHex(run, /%([\dA-F]{2})/gi)), charset),
  );
  return sections.some(([, encoded]) => encoded) ? text : decodeEncodedWords(text);
}

export const readParameterized = (text: string): Parameterized =>
  readCommonParameterized(text) ?? readAnyParameterized(text);

/** Of a repeated parameter the first counts, and an RFC 2231 one counts before a plain one. */
export function readAnyParameterized(text: string): Parameterized {
  const reader = new Reader(text);
  const parameters = new Map<string, string>();
  let extended: Map<string, Section[]> | undefined;
  const type = reader.token();
  const value = lowerAscii(reader.take('/') ? `${type}/${reader.token()}` : type);
  while (reader.index < text.length) {
    const parted = reader.take(';');
    if (reader.atSeparator()) continue;
    const start = reader.index;
    const name = lowerAscii(reader.token());
    if (!name || !reader.take('=')) {
      reader.rest(Math.max(start + 1, reader.index));
      continue;
    }
    const content = reader.value();
    if (!parted) reader.fault ??= [start, reader.index];
    const section = name.includes('*') ? /^([^*]+)\*(?:(\d+)(\*)?)?$/.exec(name) : null;
    if (section) {
      extended ??= new Map();
      const sections = extended.get(section[1]) ?? [];
      sections.push([Number(section[2] ?? 0), !section[2] || !!section[3], content]);
      extended.set(section[1], sections);
    } else if (!parameters.has(name)) parameters.set(name, name === 'boundary' ? content : decodeEncodedWords(content));
  }
  for (const [name, sections] of extended ?? []) parameters.set(name, joinSections(sections));
  return { value, parameters, fault: reader.fault };
}
