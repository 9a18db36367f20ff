// The address grammars of RFC 724 §II.B.3 and RFC 733 §III.D.
import { flag, isWord, joinValues, readPhrase, type Source, unexpectedText } from '@imf/lexer/internal';
import { createMailbox } from '../mailbox.js';
import * as rules from '../rules.js';
import type { ArpanetAddress } from '../types.js';
import { isAtWord } from './addr-spec.js';
import { attachComments } from './comments.js';

const MAX_DEPTH = 100;

/** host-phrase = phrase 1*(("at" / "@") node), or words with no host. */
export function readHostPhrase(source: Source, from: number, to: number): ArpanetAddress {
  const { tokens } = source;
  const isAt = (index: number): boolean => index > from && (tokens[index].kind === '@' || isAtWord(tokens[index]));
  let at = to - 2;
  while (at > from && !isAt(at)) at--;
  // ITS names a list in parentheses, which the grammar takes for a comment: `(BUG MIDAS) at MIT-MC`.
  const [list] = tokens[from].comments;
  if (at === from && list && isAtWord(tokens[at])) {
    flag(source, rules.invalidLocal, from, to);
    return createMailbox(`(${list.value})`, tokens[at + 1].value);
  }
  if (at <= from) {
    const text = readPhrase(source, from, to);
    if (to - from > 1) flag(source, rules.unquotedName, from, to);
    if (to - from > 1 || tokens[from].kind !== 'atom') return { type: 'text', text };
    flag(source, rules.missingDomain, from);
    return createMailbox(text, '');
  }
  if (at < to - 2) flag(source, rules.spaceInHost, at + 1, to);
  else if (!isWord(tokens[at + 1])) flag(source, rules.missingDomain, from, to);
  const domain = joinValues(tokens, at + 1, to, true);
  const hosts: string[] = [];
  for (; isAt(at - 2) && (source.report.dialect === 'rfc733' || tokens[at - 2].kind === '@'); at -= 2) {
    hosts.push(tokens[at - 1].value);
  }
  const mailbox = createMailbox([readPhrase(source, from, at), ...hosts.reverse()].join('@'), domain);
  if (hosts.length) {
    flag(source, rules.onlyIn733, at, to);
    mailbox.hosts = [...hosts, domain];
  }
  return mailbox;
}

export function readArpanetList(source: Source): ArpanetAddress[] {
  const { tokens } = source;
  let index = 0;

  /** #address, up to the closer. `opener` is the token that it closes. */
  function readUntil(closer: string, opener: number, list: ArpanetAddress[], depth: number): ArpanetAddress[] {
    for (let separated = true; ; ) {
      const { kind } = tokens[index];
      if (kind === closer) index++;
      else if (kind === 'end') flag(source, closer === ';' ? rules.unclosedGroup : rules.unbalancedBracket, opener);
      if (kind === closer || kind === 'end') return list;
      if (',;>'.includes(kind)) {
        if (kind !== ',' || separated) flag(source, kind === ',' ? rules.emptyMember : unexpectedText, index);
        index++;
        separated = true;
        continue;
      }
      if (!separated) flag(source, tokens[index - 1].kind === ';' ? rules.commaAfterGroup : rules.missingComma, index);
      readAddress(list, depth, closer === '>');
      separated = false;
    }
  }

  /** address = host-phrase / [phrase] "<" #address ">" / [phrase] ":" #address ";" / quoted-string / ":" atom ":" address */
  function readAddress(list: ArpanetAddress[], depth: number, bracketed?: boolean, isTarget?: boolean): void {
    const from = index;
    const first = list.length;
    while (!/^([,;:<>]|end)$/.test(tokens[index].kind)) index++;
    const mark = index;
    const { kind } = tokens[mark];
    if (kind === '<' || kind === ':') index++;
    if (index === mark) {
      if (mark > from) list.push(readHostPhrase(source, from, mark));
      else flag(source, rules.notAnAddress, mark);
    } else if (depth >= MAX_DEPTH) flag(source, rules.nestedGroup, mark);
    else if (kind === ':' && mark === from && tokens[index].kind === 'atom' && tokens[index + 1].kind === ':') {
      const keyword = tokens[index].value.toLowerCase();
      const targets: ArpanetAddress[] = [];
      index += 2;
      if (keyword !== 'file') flag(source, rules.onlyIn733, from, index);
      readAddress(targets, depth + 1, false, true);
      list.push({ type: 'special', keyword, targets });
    } else {
      const name = mark > from ? readPhrase(source, from, mark) : '';
      if (mark === from && !isTarget) flag(source, kind === ':' ? rules.unnamedGroup : rules.missingName, mark);
      if (bracketed) flag(source, rules.onlyIn733, mark);
      const members = readUntil(kind === ':' ? ';' : '>', mark, kind === ':' ? [] : list, depth + 1);
      if (kind === ':') list.push({ type: 'group', name, members });
      else if (list.length === first) flag(source, rules.emptyBrackets, mark, index);
      for (const member of members.slice(kind === ':' ? 0 : first)) {
        if (member.type !== 'mailbox') continue;
        if (kind === ':') member.group = name;
        else member.name = name || member.name;
      }
    }
    const only = list[first];
    if (list.length === first + 1 && only.type === 'mailbox') attachComments(source, only, from, index);
  }

  return readUntil('end', 0, [], 0);
}
