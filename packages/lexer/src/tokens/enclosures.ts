import { CR, DELETE, LF, SPACE, TAB } from '../characters.js';
import type { Report } from '../report.js';
import * as rules from '../rules.js';
import { skipLineBreak } from './white-space.js';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '"': '"' };

const isControl = (code: number): boolean => (code < SPACE && code !== TAB) || code === DELETE;

/** Reads the comments, quoted strings and domain literals of one text: whatever stands between a pair of marks. */
export class Enclosures {
  readonly #report: Report;
  readonly #text: string;
  /** RFC 724 has no quoted pairs. It doubles a quote instead. */
  readonly #hasQuotedPairs: boolean;
  /** By index, the opening marks that are known to be unclosed, so that no run of them is searched twice. */
  #unclosed: Uint8Array | undefined;

  constructor(report: Report, text: string) {
    this.#report = report;
    this.#text = text;
    this.#hasQuotedPairs = report.dialect !== 'rfc724';
  }

  /** The index after the mark that closes the one at `start`, or -1. */
  findEnd(start: number): number {
    if (this.#unclosed?.[start]) return -1;
    const text = this.#text;
    const opener = text[start];
    const closer = CLOSERS[opener];
    const open = [start];
    const escapedOpeners: number[] = [];
    for (let index = start + 1; index < text.length; index++) {
      const char = text[index];
      if (char === '\\' && this.#hasQuotedPairs) {
        index++;
        if (text[index] === opener) escapedOpeners.push(index);
      } else if (char === closer) {
        if (this.#isDoubledQuote(index)) index++;
        else if (open.pop() === start) return index + 1;
      } else if (char === opener) {
        // Only comments nest.
        if (char === '[') break;
        open.push(index);
      }
    }
    this.#unclosed ??= new Uint8Array(text.length);
    for (const index of open.concat(escapedOpeners)) this.#unclosed[index] = 1;
    return -1;
  }

  isKnownUnclosed(index: number): boolean {
    return this.#unclosed?.[index] === 1;
  }

  /** What the marks enclose, unfolded and with quoted pairs resolved. A literal keeps its pairs. */
  read(start: number, end: number): string {
    const text = this.#text;
    const opener = text[start];
    let value = '';
    let copied = start + 1;
    for (let index = copied; index < end - 1; index++) {
      const isQuoted = this.#hasQuotedPairs && text[index] === '\\';
      if (isQuoted && opener === '[') {
        this.#report.add(rules.pairInLiteral, index, index + 2);
        index++;
      } else if (isQuoted || (opener === '"' && text[index] === '"')) {
        value += text.slice(copied, index);
        copied = ++index;
      }
      if (!isControl(text.charCodeAt(index))) continue;
      if (this.#checkControl(index, isQuoted ? 'quoted' : 'bare') === 'line-break') {
        value += text.slice(copied, index);
        copied = skipLineBreak(this.#report, text, index);
        index = copied - 1;
      }
    }
    return value + text.slice(copied, end - 1);
  }

  #isDoubledQuote(index: number): boolean {
    return !this.#hasQuotedPairs && this.#text.startsWith('""', index);
  }

  /** Judges a control character, and says whether it breaks the line or is a part of the value. */
  #checkControl(index: number, form: 'quoted' | 'bare'): 'line-break' | 'content' {
    const report = this.#report;
    const code = this.#text.charCodeAt(index);
    const isCrOrLf = code === CR || code === LF;
    if (isCrOrLf && form === 'bare') return 'line-break';
    const endsLine = this.#text.startsWith('\r\n', index) || (report.inMessage && code === LF);
    if (endsLine) {
      // A backslash cannot quote the two characters of a line end.
      report.add(rules.bareLineBreak, index - 1, index + 1);
      return 'line-break';
    }
    if (code !== 0 && !isCrOrLf) report.add(rules.controlCharacter, index, index + 1);
    else report.add(form === 'quoted' ? rules.quotedControl : rules.nulInToken, index, index + 1);
    return 'content';
  }
}
