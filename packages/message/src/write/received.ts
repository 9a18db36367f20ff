import { parseDateTime } from '@imf/datetime';
import { FormatError } from '@imf/lexer';
import { joinValues, Report, requireText, scan } from '@imf/lexer/internal';

const LETTERS: Record<string, string | undefined> = { atom: 'a', quoted: 'q', literal: 'l' };

/** A strict received-token, with a letter for each atom, quoted string and literal, and dotted atoms as `d`. */
const TOKEN = /^([adql]|[adq]@[adl]|<[adq]@[adl]>)?$/;

/** Takes a Received field as it is given, if it is strict and white space parts its tokens. */
export function writeReceived(value: unknown, path: string): string {
  const text = requireText(value, path);
  const { tokens, report } = scan(new Report({ utf8: false }), text);
  const semicolon = tokens.findIndex(({ kind }) => kind === ';');
  const letters = tokens.map((token) => ({ ...token, value: LETTERS[token.kind] ?? token.value }));
  const words = joinValues(letters, 0, semicolon, true)
    .replace(/a(\.a)+/g, 'd')
    .split(' ');
  const isDated = semicolon >= 0 && parseDateTime(text.slice(tokens[semicolon].end)).conformance === 'strict';
  if (isDated && report.conformance === 'strict' && words.every((word) => TOKEN.test(word))) return text;
  throw new FormatError('invalid-value', path, 'must be words, domains and addresses, then ";" and a strict date');
}
