import { parseDateTime } from '@imf/datetime';
import { Report, requireText, type Span, scan, scanForValue, trimSpace } from '@imf/lexer/internal';
import { repairDateText } from '../date.js';
import { type FieldToRepair, type FieldToWrite, refuse } from '../grammar.js';
import { splitReceived } from './read.js';

const LOCAL_PART = '(atom|dotted|quoted)';
const DOMAIN = '(atom|dotted|literal)';
const STRICT_TOKEN = /* @__PURE__ */ new RegExp(
  `^(quoted|${DOMAIN}|${LOCAL_PART}@${DOMAIN}|<${LOCAL_PART}@${DOMAIN}>)?$`,
);

/** The words that white space parts, each spelt as the kinds of its tokens, such as `<atom@dotted>`. */
function shapesOf(clauses: Span): string[] {
  const kinds = clauses.source.tokens.slice(0, clauses.length).map(({ kind, spaced }) => (spaced ? ` ${kind}` : kind));
  return kinds
    .join('')
    .replace(/atom(\.atom)+/g, 'dotted')
    .split(' ');
}

/** Takes a Received field as it is given, if it is strict and white space parts its tokens. */
export function writeReceived({ value, path }: Pick<FieldToWrite, 'value' | 'path'>): string {
  const text = requireText(value, path);
  const tokens = scan(new Report({ utf8: false }), text);
  const semicolon = tokens.indexOf(';');
  const isStrict =
    semicolon >= 0 &&
    tokens.report.conformance === 'strict' &&
    parseDateTime(text.slice(tokens.token(semicolon).end)).conformance === 'strict' &&
    shapesOf(tokens.slice(0, semicolon)).every((shape) => STRICT_TOKEN.test(shape));
  return isStrict ? text : refuse(path, 'must be words, domains and addresses, then ";" and a strict date');
}

/** Only the date is rewritten: the clauses are another host's evidence. */
export function repairReceived({ field: { value }, dialect }: FieldToRepair): string | undefined {
  const { clausesEnd, dateStart } = splitReceived(scanForValue(value));
  const date = repairDateText(value.slice(dateStart), dialect);
  return date && `${trimSpace(value, 0, clausesEnd)}; ${date}`;
}
