// Lists and groups (RFC 5322 §3.4, §4.4).
import { type Rule, readPhrase, type Span } from '@imf/lexer/internal';
import * as rules from '../rules.js';
import type { Address, Group, Mailbox } from '../types.js';
import { readMailboxes, recoverNameOnly } from './mailbox.js';
import { ListCursor } from './members.js';

/** How a field narrows or widens address-list. */
export interface ListShape {
  /** What a group is reported as. */
  group?: Rule;
  /** A mailbox, and no list. */
  single?: boolean;
  /** May be empty, as Bcc may. */
  optional?: boolean;
  /** A member that is only a name gives a mailbox with no address. */
  keepNames?: boolean;
}

/** A list under parse. */
interface List {
  cursor: ListCursor;
  shape: ListShape;
  addresses: Address[];
}

/** address-list = (address *("," address)) / obs-addr-list */
export function readAddressList(field: Span, shape: ListShape): Address[] {
  const list: List = { cursor: new ListCursor(field), shape, addresses: [] };
  do readAddress(list);
  while (takeComma(list) || recoverSemicolon(list));
  return list.addresses;
}

function takeComma({ cursor, shape }: List): boolean {
  const comma = cursor.take(',');
  if (shape.single) comma?.flag(rules.severalMailboxes);
  return comma !== undefined;
}

/** `a@x; b@y`: outside a group, a semicolon is read as a comma. */
function recoverSemicolon({ cursor }: List): boolean {
  const semicolon = cursor.take(';');
  semicolon?.flag(rules.semicolon);
  return semicolon !== undefined;
}

/** address = mailbox / group */
function readAddress(list: List): void {
  let member = list.cursor.takeMember();
  while (list.cursor.isAt(':')) {
    readGroup(list, member);
    // `G:; a@x`: what follows a group with no comma is the next address.
    member = list.cursor.takeMember();
    if (!member.isEmpty) member.only(0).flag(rules.missingComma);
    else if (!list.cursor.isAt(':')) return;
  }
  for (const mailbox of readMember(member, list.shape)) list.addresses.push(mailbox);
}

/** group = display-name ":" [group-list] ";" */
function readGroup(list: List, name: Span): void {
  const { cursor } = list;
  let open = openGroup(list, name, list.shape.group);
  do {
    let member = cursor.takeMember();
    // `G: H: a@x;`: groups do not nest, so the inner one ends the outer.
    for (; cursor.isAt(':'); member = cursor.takeMember()) open = openGroup(list, member, rules.nestedGroup);
    for (const mailbox of readMember(member, list.shape)) {
      mailbox.group = open.group.name;
      open.group.members.push(mailbox);
    }
  } while (cursor.take(','));
  if (!cursor.take(';')) open.colon.flag(rules.unclosedGroup);
}

/** Takes the colon after a name, and adds the group to the list. `fault` is what a group is in this place. */
function openGroup({ cursor, addresses }: List, name: Span, fault: Rule | undefined): { group: Group; colon: Span } {
  const colon = cursor.advance(1);
  if (fault) name.slice(0, name.length + 1).flag(fault);
  if (name.isEmpty) colon.flag(rules.unnamedGroup);
  const group: Group = { type: 'group', name: readPhrase(name), members: [] };
  addresses.push(group);
  return { group, colon };
}

/** A mailbox, or the nothing that obs-addr-list and obs-group-list allow between commas. */
function readMember(member: Span, { keepNames }: ListShape): Mailbox[] {
  if (!member.isEmpty) {
    const found = readMailboxes(member);
    return keepNames && !found.length ? recoverNameOnly(member) : found;
  }
  const [before, after] = [member.kind(-1), member.kind(0)];
  if (after === ',') member.only(0).flag(rules.emptyMember);
  else if (before === ',') member.only(-1).flag(rules.emptyMember);
  else if (before === ':' && after === ';' && member.token(0).spaced) member.slice(-1, 1).flag(rules.spaceInGroup);
  return [];
}
