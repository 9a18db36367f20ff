// The HTML or text that Outlook wraps in RTF (MS-OXRTFEX), or the text of RTF that wraps nothing.
import { decodeText } from '@imf/message';
import { asSingleBytes, concat, DamagedFileError } from '../bytes.js';
import { ansiPageOfFont, labelOf } from '../code-pages.js';
import { type Token, tokensOf } from './tokens.js';

export interface RtfBody {
  /** What it was made from. */
  origin: 'html' | 'text' | 'rtf';
  content: string;
}

/** What a group inherits, and restores at its end. */
interface Group {
  destination: 'body' | 'html-tag' | 'fonts' | 'ignored';
  /** After `\htmlrtf`, what follows is only for readers of RTF. */
  isOnlyRtf: boolean;
  font: number | undefined;
  /** How many bytes after a `\u` stand in for it. */
  standInSize: number;
}

const MAX_DEPTH = 10_000;

const IGNORED = /^(colortbl|stylesheet|info|pict|objdata|fldinst|(header|footer)[lrf]?|nonshppict|listtable|filetbl)$/;

const CHARACTERS = new Map(
  Object.entries({
    ...{
      par: '\n',
      line: '\n',
      row: '\n',
      page: '\n',
      sect: '\n',
      '\n': '\n',
      '\r': '\n',
      tab: '\t',
      cell: '\t',
      nestcell: '\t',
    },
    ...{ lquote: '‘', rquote: '’', ldblquote: '“', rdblquote: '”', bullet: '•', endash: '–', emdash: '—' },
    ...{ '~': '\xa0', _: '\u2011', enspace: '\u2002', emspace: '\u2003', zwj: '\u200d', zwnj: '\u200c' },
  }),
);

class RtfReader {
  readonly #origin: RtfBody['origin'];
  readonly #outer: Group[] = [];
  readonly #fontPages = new Map<number | undefined, number | undefined>();
  #group: Group = { destination: 'body', isOnlyRtf: false, font: undefined, standInSize: 1 };
  #codePage = 1252;
  #defaultFont: number | undefined;
  #followsStar = false;
  #bytesToSkip = 0;
  /** The bytes of a character may come in several tokens. */
  #pending: Uint8Array[] = [];
  #pendingPage = 0;
  #output = '';

  constructor(origin: RtfBody['origin']) {
    this.#origin = origin;
  }

  read(tokens: Iterable<Token>): string {
    for (const token of tokens) {
      if (token.type === 'bytes') this.#addBytes(token.bytes);
      else if (token.type === 'control') this.#obey(token.name, token.value);
      else if (token.type === 'open') this.#open();
      else if (!this.#close()) break;
    }
    this.#flush();
    return this.#output;
  }

  #open(): void {
    if (this.#outer.push({ ...this.#group }) > MAX_DEPTH) throw new DamagedFileError('The RTF is nested too deep');
    this.#bytesToSkip = 0;
  }

  /** Says whether the document goes on. */
  #close(): boolean {
    this.#group = this.#outer.pop() ?? this.#group;
    this.#bytesToSkip = 0;
    return this.#outer.length > 0;
  }

  get #isShown(): boolean {
    const { destination, isOnlyRtf } = this.#group;
    return destination === 'html-tag' || (destination === 'body' && !isOnlyRtf);
  }

  #obey(name: string, value: number | undefined): void {
    const group = this.#group;
    const followsStar = this.#followsStar;
    this.#followsStar = name === '*';
    if (group.destination === 'ignored') return;
    if (name === 'htmltag' && this.#origin === 'html') group.destination = 'html-tag';
    else if (followsStar || IGNORED.test(name)) group.destination = 'ignored';
    else if (/^(pn|list)text$/.test(name) && this.#origin === 'html') group.destination = 'ignored';
    else if (name === 'u') this.#addUnicode(value ?? 0);
    else if (CHARACTERS.has(name)) this.#addText(CHARACTERS.get(name) ?? '');
    else this.#set(name, value);
  }

  #set(name: string, value: number | undefined): void {
    const group = this.#group;
    if (name === 'fonttbl') group.destination = 'fonts';
    else if (name === 'htmlrtf') group.isOnlyRtf = value !== 0;
    else if (name === 'f') group.font = value;
    else if (name === 'plain') group.font = undefined;
    else if (name === 'deff') this.#defaultFont = value;
    else if (name === 'uc') group.standInSize = value ?? 1;
    else if (name === 'ansicpg') this.#codePage = value ?? 1252;
    else if (name === 'fcharset') this.#fontPages.set(group.font, ansiPageOfFont(value ?? 0));
    else if (name === 'cpg') this.#fontPages.set(group.font, value);
  }

  #addUnicode(value: number): void {
    this.#addText(String.fromCharCode(value));
    this.#bytesToSkip = Math.max(0, this.#group.standInSize);
  }

  #addText(text: string): void {
    if (!this.#isShown) return;
    this.#flush();
    this.#output += text;
  }

  #addBytes(written: Uint8Array): void {
    const bytes = written.subarray(this.#bytesToSkip);
    this.#bytesToSkip = Math.max(0, this.#bytesToSkip - written.length);
    if (!this.#isShown || !bytes.length) return;
    const { destination, font = this.#defaultFont } = this.#group;
    const page = (destination === 'body' && this.#fontPages.get(font)) || this.#codePage;
    if (page !== this.#pendingPage) this.#flush();
    this.#pendingPage = page;
    this.#pending.push(bytes);
  }

  #flush(): void {
    if (this.#pending.length) this.#output += decodeText(concat(this.#pending), labelOf(this.#pendingPage));
    this.#pending = [];
  }
}

/** The mark of its origin is among the first few words. */
const HEADER_SIZE = 200;

export function readRtf(rtf: Uint8Array): RtfBody {
  const header = asSingleBytes(rtf.subarray(0, HEADER_SIZE));
  if (!header.startsWith('{\\rtf')) throw new DamagedFileError('The rich text is not RTF');
  const origin = (/\\from(html|text)/.exec(header)?.[1] ?? 'rtf') as RtfBody['origin'];
  // Half of a surrogate pair cannot be written.
  return { origin, content: new RtfReader(origin).read(tokensOf(rtf)).replace(/\p{Cs}/gu, '\ufffd') };
}
