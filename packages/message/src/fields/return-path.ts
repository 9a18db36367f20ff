import { readAddrSpec, readAngleAddr } from '@imf/address/internal';
import { findKind, flag, type Source } from '@imf/lexer/internal';
import * as rules from './rules.js';

/** path = angle-addr / ([CFWS] "<" [CFWS] ">" [CFWS]). The null path is `''`. */
export function readPath(source: Source): string | undefined {
  const { tokens, report, text } = source;
  const last = tokens.length - 1;
  if (last === 2 && tokens[0].kind === '<' && tokens[1].kind === '>') {
    flag(source, rules.nullPath, 0, last);
    return '';
  }
  const open = findKind(tokens, '<', 0, last);
  const [mailbox, next] = open >= 0 ? readAngleAddr(source, open, last) : last ? readAddrSpec(source, 0, last) : [];
  if (!last) report.add(rules.invalidPath, 0, text.length);
  else if (open < 0 ? mailbox : open > 0 || next !== last) flag(source, rules.invalidPath, 0, last);
  return mailbox?.address;
}
