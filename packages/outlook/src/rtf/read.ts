// The HTML or text that Outlook wraps in RTF (MS-OXRTFEX), or the text of RTF that wraps nothing.
import { decodeText } from '@imf/message';
import { asSingleBytes, concat, DamagedFileError } from '../bytes.js';
import { ansiPageOfFont, labelOf } from '../code-pages.js';
import { type Token, tokensOf } from './tokens.js';

export interface RtfBody {
  /** What it was made from. */
  origin: 'html' | 'text' | 'rtf';
  content: string;
  /** Where its links lead. They are in the content too. */
  links: string[];
}

interface Field {
  /** Such as `HYPERLINK "https://example.org/"`. */
  instruction: string;
  /** The end of the text that it shows. */
  shown: string;
}

/** In characters, of what is kept of a field. */
const MAX_FIELD_LENGTH = 4000;

/** What a group inherits, and restores at its end. */
interface Group {
  destination: 'body' | 'html-tag' | 'fonts' | 'instruction' | 'ignored';
  /** After `\htmlrtf`, what follows is only for readers of RTF. */
  isOnlyRtf: boolean;
  font: number | undefined;
  /** How many bytes after a `\u` stand in for it. */
  standInSize: number;
  /** The field that it is in, such as a link. */
  field: Field | undefined;
}

const MAX_DEPTH = 10_000;

/** The groups that hold no text of the body. */
const IGNORED = /^(colortbl|stylesheet|info|pict|objdata|(header|footer)[lrf]?|nonshppict|listtable|filetbl)$/;

/** The control words and symbols that stand for a character. */
const CHARACTERS = new Map(
  Object.entries({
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
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
    bullet: '•',
    endash: '–',
    emdash: '—',
    '~': '\xa0',
    _: '\u2011',
    enspace: '\u2002',
    emspace: '\u2003',
    zwj: '\u200d',
    zwnj: '\u200c',
  }),
);

class RtfReader {
  readonly links: string[] = [];
  readonly #origin: RtfBody['origin'];
  readonly #outer: Group[] = [];
  readonly #fontPages = new Map<number | undefined, number | undefined>();
  #group: Group = { destination: 'body', isOnlyRtf: false, font: undefined, standInSize: 1, field: undefined };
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
    const { field } = this.#group;
    const isEndOfField = field !== undefined && field !== this.#outer.at(-1)?.field;
    if (isEndOfField) this.#flush();
    this.#group = this.#outer.pop() ?? this.#group;
    if (isEndOfField) this.#addTarget(field);
    this.#bytesToSkip = 0;
    return this.#outer.length > 0;
  }

  /** The address of a link follows its text, unless that says the same. Wrapped HTML has its own links. */
  #addTarget({ instruction, shown }: Field): void {
    const url = /^\s*HYPERLINK\s+"?((?:https?|ftp|file|mailto|tel):[^"]+)/i.exec(instruction)?.[1].trim();
    if (!url || this.#origin === 'html') return;
    const address = url.replace(/^mailto:/i, '');
    const bare = (text: string): string => text.trim().replace(/^https?:\/\/|\/$/g, '');
    this.links.push(bare(address));
    if (bare(shown) !== bare(address)) this.#addText(` <${address}>`);
  }

  #write(text: string): void {
    const { field } = this.#group;
    if (field) field.shown = (field.shown + text).slice(-MAX_FIELD_LENGTH);
    this.#output += text;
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
    else if (name === 'field') this.#startField();
    else if (name === 'fldinst') group.destination = 'instruction';
    else if (followsStar || IGNORED.test(name)) group.destination = 'ignored';
    else if (/^(pn|list)text$/.test(name) && this.#origin === 'html') group.destination = 'ignored';
    else if (name === 'u') this.#addUnicode(value ?? 0);
    else if (CHARACTERS.has(name)) this.#addText(CHARACTERS.get(name) ?? '');
    else this.#set(name, value);
  }

  #startField(): void {
    this.#flush();
    this.#group.field = { instruction: '', shown: '' };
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
    this.#write(text);
  }

  #addBytes(written: Uint8Array): void {
    const bytes = written.subarray(this.#bytesToSkip);
    this.#bytesToSkip = Math.max(0, this.#bytesToSkip - written.length);
    const { destination, field, font = this.#defaultFont } = this.#group;
    if (destination === 'instruction' && field && field.instruction.length < MAX_FIELD_LENGTH) {
      field.instruction += decodeText(bytes, labelOf(this.#codePage));
    }
    if (!this.#isShown || !bytes.length) return;
    const page = (destination === 'body' && this.#fontPages.get(font)) || this.#codePage;
    if (page !== this.#pendingPage) this.#flush();
    this.#pendingPage = page;
    this.#pending.push(bytes);
  }

  #flush(): void {
    if (this.#pending.length) this.#write(decodeText(concat(this.#pending), labelOf(this.#pendingPage)));
    this.#pending = [];
  }
}

/** The mark of its origin is among the first few words. */
const HEADER_SIZE = 200;

export function readRtf(rtf: Uint8Array): RtfBody {
  const header = asSingleBytes(rtf.subarray(0, HEADER_SIZE));
  if (!header.startsWith('{\\rtf')) throw new DamagedFileError('The rich text is not RTF');
  const origin = (/\\from(html|text)/.exec(header)?.[1] ?? 'rtf') as RtfBody['origin'];
  const reader = new RtfReader(origin);
  // Half of a surrogate pair cannot be written.
  return { origin, content: reader.read(tokensOf(rtf)).replace(/\p{Cs}/gu, '\ufffd'), links: reader.links };
}
