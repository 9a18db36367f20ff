import { flag, type Lexeme, type Rule, readPhrase, type Source } from '@imf/lexer/internal';
import * as rules from '../rules.js';
import type { Address, Group, Mailbox } from '../types.js';
import { isAtWord } from './addr-spec.js';
import { findRouteEnd } from './angle-addr.js';
import { readMember } from './member.js';

/** How a field narrows or widens address-list. */
export interface ListShape {
  /** What a group is reported as. */
  group?: Rule;
  /** A mailbox, and no list. */
  single?: boolean;
  /** May be empty, as Bcc may. */
  optional?: boolean;
}

/** The next `,`, `;` or group's `:`, or the end. A comma ends even a bracket that is open (RFC 7103 §7.1.5). */
function findSeparator(tokens: Lexeme[], from: number): number {
  let inAddress = false;
  for (let index = from; ; index++) {
    const { kind } = tokens[index];
    if (kind === 'end' || kind === ',' || (kind === ':' && !inAddress)) return index;
    if (kind === ';' && !(inAddress && (tokens[index - 1].kind === ':' || tokens[index + 1].kind === '>')))
      return index;
    inAddress ||= kind === '<' || kind === '@';
    if (kind === '<') index = Math.max(index, findRouteEnd(tokens, index + 1));
  }
}

/** Where a member ends. Words with no address belong to the name that follows them: `Lee, Ann <a@x>`. */
function extendOverCommas(tokens: Lexeme[], from: number): [end: number, joined: boolean] {
  for (let index = from; ; index++) {
    const token = tokens[index];
    const afterComma = index === from || tokens[index - 1].kind === ',';
    if (token.kind === '<' && !afterComma) return [findSeparator(tokens, index), true];
    if (['end', '@', '<', '>', ':', ';'].includes(token.kind) || isAtWord(token)) return [index, false];
  }
}

/** address-list = (address *("," address)) / obs-addr-list, where group = display-name ":" [group-list] ";" */
export function readList(source: Source, shape: ListShape): Address[] {
  const { tokens } = source;
  const list: Address[] = [];
  let group: Group | undefined;
  let groupColon = 0;
  let afterGroup = false;
  let searched = 0;
  const add = (mailbox: Mailbox): void => {
    if (group) mailbox.group = group.name;
    (group?.members ?? list).push(mailbox);
  };
  for (let from = 0; from < tokens.length; ) {
    let to = findSeparator(tokens, from);
    if (to > from && from >= searched && tokens[to].kind === ',') {
      const [end, joined] = extendOverCommas(tokens, from);
      searched = end;
      if (joined) to = end;
    }
    const { kind } = tokens[to];
    const before = tokens[from - 1]?.kind;
    if (afterGroup && to > from) flag(source, rules.missingComma, from);
    if (kind === ':') {
      if (group) flag(source, rules.nestedGroup, from, to + 1);
      else if (shape.group) flag(source, shape.group, from, to + 1);
      if (to === from) flag(source, rules.unnamedGroup, to);
      group = { type: 'group', name: to > from ? readPhrase(source, from, to) : '', members: [] };
      groupColon = to;
      list.push(group);
    } else if (to > from) readMember(source, from, to, add);
    else if (before === ':' && kind === ';') {
      if (tokens[to].spaced) flag(source, rules.spaceInGroup, from - 1, to + 1);
    } else if (!afterGroup && (kind === ',' || before === ','))
      flag(source, rules.emptyMember, kind === ',' ? to : from - 1);
    afterGroup = kind === ';' && !!group;
    if (afterGroup) group = undefined;
    else if (kind === ';') flag(source, rules.semicolon, to);
    else if (kind === ',' && shape.single && !group) flag(source, rules.severalMailboxes, to);
    from = to + 1;
  }
  if (group) flag(source, rules.unclosedGroup, groupColon);
  return list;
}
