// Splits a structured field body into tokens (RFC 5322 §3.2).
import { ATOM_CLASSES, skipAtom } from '../characters.js';
import { type Dialect, isArpanet } from '../dialect.js';
import { NONE, type Report, valueOnlyReport } from '../report.js';
import type { Rule } from '../rule.js';
import * as rules from '../rules.js';
import { Enclosures } from './enclosures.js';
import type { Comment, Lexeme, LexemeKind, Special } from './lexeme.js';
import { Span } from './span.js';
import { skipFws } from './white-space.js';

/** More tokens of one character in a row than any grammar can nest. */
const MAX_RUN = 256;

const isSpecial = (char: string): char is Special => '<>@,;:.'.includes(char);

function ruleForStray(char: string): Rule {
  if (char === '(') return rules.unclosedComment;
  return char === '"' ? rules.unclosedQuote : rules.strayCharacter;
}

/** Reports text beyond ASCII, once. */
export function checkNonAscii(report: Report, text: string): void {
  const run = /[^\0-\x7f]+/.exec(text);
  if (!run || report.inMessage) return;
  report.add(report.utf8 ? rules.utf8Text : rules.nonAscii, run.index, run.index + run[0].length);
}

class Scanner {
  readonly #report: Report;
  readonly #text: string;
  readonly #opaque: RegExp | undefined;
  readonly #atomClass: number;
  readonly #enclosures: Enclosures;
  readonly #tokens: Lexeme[] = [];
  #index = 0;
  /** The end of the last token, and the comments since. */
  #lastEnd = 0;
  #comments: Comment[] | undefined;

  constructor(report: Report, text: string, opaque: RegExp | undefined) {
    const { dialect } = report;
    this.#report = report;
    this.#text = text;
    this.#opaque = opaque;
    this.#atomClass = isArpanet(dialect) ? ATOM_CLASSES[dialect] : ATOM_CLASSES.modern;
    this.#enclosures = new Enclosures(report, text);
  }

  scan(): Lexeme[] {
    for (;;) {
      this.#index = skipFws(this.#report, this.#text, this.#index);
      if (this.#index === this.#text.length) break;
      const found = this.#readAtom() || this.#readEnclosure() || this.#recoverLongRun();
      if (!found) this.#readCharacter();
    }
    this.#push('end', this.#index);
    return this.#tokens;
  }

  /** Adds the token that runs from here to `end`. */
  #push(kind: LexemeKind, end: number, value = this.#text.slice(this.#index, end)): void {
    const start = this.#index;
    this.#tokens.push({ kind, value, start, end, spaced: start > this.#lastEnd, comments: this.#comments ?? NONE });
    this.#comments = undefined;
    this.#lastEnd = end;
    this.#index = end;
  }

  /** atom = 1*atext */
  #readAtom(): boolean {
    const end = this.#recoverOpaqueAtom(skipAtom(this.#text, this.#index, this.#atomClass));
    if (end === this.#index) return false;
    this.#push('atom', end);
    return true;
  }

  /** `=?utf-8?Q?Lee,_Ann?=`: what the opaque pattern matches is one atom, whatever it holds. Gives the atom's end. */
  #recoverOpaqueAtom(atomEnd: number): number {
    const opaque = this.#opaque;
    if (!opaque) return atomEnd;
    opaque.lastIndex = this.#index;
    if (!opaque.test(this.#text) || opaque.lastIndex <= atomEnd) return atomEnd;
    this.#report.add(rules.specialInPhrase, this.#index, opaque.lastIndex);
    return opaque.lastIndex;
  }

  /** comment / quoted-string / domain-literal */
  #readEnclosure(): boolean {
    const start = this.#index;
    const opener = this.#text[start];
    const end = opener === '(' || opener === '"' || opener === '[' ? this.#enclosures.findEnd(start) : -1;
    if (end < 0) return false;
    const value = this.#enclosures.read(start, end);
    if (opener === '"') this.#push('quoted', end, value);
    else if (opener === '[') this.#push('literal', end, `[${value}]`);
    else {
      this.#comments ??= [];
      this.#comments.push({ value, start, end });
      this.#index = end;
    }
    return true;
  }

  /** `<<<<<…`: deep in a hostile text, a run of one character is one token. Its last may open something, and stays apart. */
  #recoverLongRun(): boolean {
    const text = this.#text;
    const tokens = this.#tokens;
    const start = this.#index;
    const char = text[start];
    const isDeep = tokens.length > MAX_RUN && tokens[tokens.length - MAX_RUN].start === start - MAX_RUN;
    if (!isDeep || text[start + 1] !== char) return false;
    let end = start + 1;
    while (text[end + 1] === char && (char !== '(' || this.#enclosures.isKnownUnclosed(end))) end++;
    if (!isSpecial(char)) this.#report.add(rules.strayCharacter, start, end);
    this.#push(isSpecial(char) ? char : 'stray', end);
    return true;
  }

  /** A special, or a stray. An opening mark that is never closed is one stray, so that it does not swallow the rest. */
  #readCharacter(): void {
    const start = this.#index;
    const char = this.#text[start];
    const startsDamage = !isSpecial(char) && this.#tokens.at(-1)?.kind !== 'stray';
    if (startsDamage) this.#report.add(ruleForStray(char), start, start + 1);
    this.#push(isSpecial(char) ? char : 'stray', start + 1, char);
  }
}

/** The tokens of a text, without the closing `end`. Whatever the sticky pattern `opaque` matches is one atom. */
export function scan(report: Report, text: string, opaque?: RegExp): Span {
  checkNonAscii(report, text);
  const tokens = new Scanner(report, text, opaque).scan();
  return new Span({ report, text, tokens }, 0, tokens.length - 1);
}

/** The tokens of a text whose faults are of no interest. */
export const scanForValue = (text: string, dialect?: Dialect): Span => scan(valueOnlyReport(dialect), text);
