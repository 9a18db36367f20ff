import type { Report } from '../report.js';

export interface Comment {
  value: string;
  start: number;
  end: number;
}

export type Special = '<' | '>' | '@' | ',' | ';' | ':' | '.';

/** A `stray` is a character that has no place in any production, and the scanner has reported it. */
export type LexemeKind = 'atom' | 'quoted' | 'literal' | 'stray' | 'end' | Special;

/** A token, with the CFWS before it. */
export interface Lexeme {
  kind: LexemeKind;
  value: string;
  start: number;
  end: number;
  /** Whether white space or a comment comes before it. */
  spaced: boolean;
  comments: readonly Comment[];
}

/** A structured field body under parse. Its tokens close with one of the kind `end`. */
export interface Source {
  report: Report;
  text: string;
  tokens: Lexeme[];
}

/** word = atom / quoted-string */
export const isWord = ({ kind }: Lexeme): boolean => kind === 'atom' || kind === 'quoted';
