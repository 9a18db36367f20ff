import { findKind, flag, joinValues, type Lexeme, type Source, unexpectedText } from '@imf/lexer/internal';
import * as rules from '../rules.js';
import { checkDotted, type Reading, readAddrSpec, skipDotted } from './addr-spec.js';

/** The colon that ends a route starting at `from`, or -1 if none starts there. */
export function findRouteEnd(tokens: Lexeme[], from: number): number {
  let index = from;
  while (tokens[index].kind === ',') index++;
  if (tokens[index].kind !== '@') return -1;
  while (['@', ',', '.', 'atom', 'literal'].includes(tokens[index].kind)) index++;
  return tokens[index].kind === ':' ? index : -1;
}

/** obs-domain-list = *(CFWS / ",") "@" domain *("," [CFWS] ["@" domain]). It is judged, then ignored (§4.4). */
function checkRoute(source: Source, from: number, to: number): void {
  const { tokens } = source;
  flag(source, rules.route, from, to + 1);
  if (tokens[from].kind === ',' || tokens[to - 1].kind === ',') flag(source, rules.routeEndComma, from, to);
  for (let index = from; index < to; ) {
    if (tokens[index++].kind === ',') continue;
    const end = skipDotted(tokens, index, to, 'literal');
    if (tokens[index - 1].kind !== '@' || end === index) flag(source, unexpectedText, index - 1);
    else if (tokens[end].kind === '@') flag(source, rules.routeNoComma, end);
    checkDotted(source, index, end);
    index = end;
  }
}

/** angle-addr = "<" [obs-route] addr-spec ">", with the bracket repairs of RFC 7103 §7.1.2 and §7.1.3. */
export function readAngleAddr(source: Source, open: number, to: number): Reading {
  const { tokens } = source;
  let from = open;
  while (from < to && tokens[from].kind === '<') from++;
  let close = findKind(tokens, '>', from, to);
  if (close < 0) close = to;
  let next = close;
  while (next < to && tokens[next].kind === '>') next++;
  if (from - open !== 1 || next - close !== 1)
    flag(source, rules.unbalancedBracket, next - close > 1 ? next - 1 : open);
  const routeEnd = findRouteEnd(tokens, from);
  if (routeEnd >= 0 && routeEnd < close) {
    checkRoute(source, from, routeEnd);
    from = routeEnd + 1;
  } else if (from + 2 < close && /^(mailto|smtp):$/i.test(joinValues(tokens, from, from + 2))) {
    // A scheme, as in <mailto:ann@example.org>.
    flag(source, unexpectedText, from, from + 2);
    from += 2;
  }
  if (from === close) {
    flag(source, routeEnd < 0 ? rules.emptyBrackets : rules.notAnAddress, open, next);
    return [undefined, next];
  }
  const [mailbox, end] = readAddrSpec(source, from, close);
  if (end < close) flag(source, unexpectedText, end, close);
  return [mailbox, next];
}
