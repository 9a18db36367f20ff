// The address lists of RFC 724 §II.B.3 and RFC 733 §III.D, in which everything nests.
import { Cursor, readPhrase, type Span, unexpectedText } from '@imf/lexer/internal';
import * as rules from '../../rules.js';
import type { ArpanetAddress } from '../../types.js';
import type { ListShape } from '../address-list.js';
import { attachComments } from '../comments.js';
import { readHostPhrase } from './host-phrase.js';

const MAX_DEPTH = 100;
const AFTER_PHRASE = [',', ';', ':', '<', '>'];

/** Where an address stands, and the list that it is added to. */
interface Place {
  within: 'field' | 'group' | 'brackets' | 'special';
  depth: number;
  addresses: ArpanetAddress[];
}

export function readArpanetList(field: Span, shape: ListShape): ArpanetAddress[] {
  const addresses: ArpanetAddress[] = [];
  readList(new Cursor(field), { within: 'field', depth: 0, addresses });
  const isOneMailbox = addresses.length === 1 && addresses[0].type === 'mailbox';
  if (shape.single && !isOneMailbox) field.flag(addresses.length > 1 ? rules.severalMailboxes : rules.notAnAddress);
  else if (shape.single && field.has(',')) field.only(field.indexOf(',')).flag(rules.severalMailboxes);
  return addresses;
}

/** #address, up to the closer or the end. */
function readList(cursor: Cursor, place: Place, closer?: ';' | '>'): void {
  let isSeparated = true;
  while (!cursor.atEnd && cursor.peek().kind !== closer) {
    const separator = cursor.take(',') ?? cursor.take(';') ?? cursor.take('>');
    if (!separator) {
      if (!isSeparated) reportMissingComma(cursor.rest);
      readAddress(cursor, place);
    } else if (!separator.has(',')) separator.flag(unexpectedText);
    else if (isSeparated) separator.flag(rules.emptyMember);
    isSeparated = separator !== undefined;
  }
  if (closer === '>' && cursor.rest.kind(-1) === ',') cursor.rest.only(-1).flag(rules.notInBrackets);
}

function reportMissingComma(rest: Span): void {
  rest.only(0).flag(rest.kind(-1) === ';' ? rules.commaAfterGroup : rules.missingComma);
}

/** address = host-phrase / [phrase] "<" #address ">" / [phrase] ":" #address ";" / quoted-string / ":" atom ":" address */
function readAddress(cursor: Cursor, place: Place): void {
  const { addresses } = place;
  const start = cursor.position;
  const countBefore = addresses.length;
  const words = cursor.takeWhile(({ kind }) => !AFTER_PHRASE.includes(kind));
  const opensList = cursor.isAt('<') || cursor.isAt(':');

  if (!opensList && words.isEmpty) words.flag(rules.notAnAddress);
  else if (!opensList) addresses.push(readHostPhrase(words));
  else if (place.depth >= MAX_DEPTH) cursor.advance(1).flag(rules.nestedGroup);
  else if (words.isEmpty && startsSpecial(cursor.rest)) readSpecial(cursor, place);
  else if (cursor.isAt(':')) readGroup(cursor, words, place);
  else readBracketed(cursor, words, place);

  const added = addresses[countBefore];
  const wantsMailbox = place.within === 'brackets' || place.within === 'special';
  const isNamedPath = place.within === 'special' && opensList && !words.isEmpty;
  if (wantsMailbox && (isNamedPath || added?.type !== 'mailbox')) cursor.since(start).flag(rules.notInBrackets);
  if (addresses.length === countBefore + 1 && added.type === 'mailbox') attachComments(added, cursor.since(start));
}

const startsSpecial = (tokens: Span): boolean =>
  tokens.kind(0) === ':' && tokens.kind(1) === 'atom' && tokens.kind(2) === ':';

/** ":" ("File" / "Include" / "Postal" / atom) ":" address */
function readSpecial(cursor: Cursor, { depth, addresses }: Place): void {
  const head = cursor.advance(3);
  const keyword = head.token(1).value.toLowerCase();
  if (keyword !== 'file') head.flag(rules.onlyIn733);
  const targets: ArpanetAddress[] = [];
  readAddress(cursor, { within: 'special', depth: depth + 1, addresses: targets });
  addresses.push({ type: 'special', keyword, targets });
}

/** The name before the `:` or `<` that opens a list. */
function readListName(words: Span, opener: Span, { within }: Place): string {
  const name = readPhrase(words);
  if (words.isEmpty && within !== 'special') opener.flag(opener.has(':') ? rules.unnamedGroup : rules.missingName);
  if (within === 'brackets') opener.flag(rules.onlyIn733);
  return name;
}

/** [phrase] ":" #address ";" */
function readGroup(cursor: Cursor, words: Span, place: Place): void {
  const colon = cursor.advance(1);
  const name = readListName(words, colon, place);
  const members: ArpanetAddress[] = [];
  readList(cursor, { within: 'group', depth: place.depth + 1, addresses: members }, ';');
  if (!cursor.take(';')) colon.flag(rules.unclosedGroup);
  for (const member of members) if (member.type === 'mailbox') member.group = name;
  place.addresses.push({ type: 'group', name, members });
}

/** [phrase] "<" #address ">": the mailboxes of one person, which each get the name. */
function readBracketed(cursor: Cursor, words: Span, place: Place): void {
  const { addresses, depth } = place;
  const start = cursor.position;
  const countBefore = addresses.length;
  const bracket = cursor.advance(1);
  const name = readListName(words, bracket, place);
  readList(cursor, { within: 'brackets', depth: depth + 1, addresses }, '>');
  if (!cursor.take('>')) bracket.flag(rules.unbalancedBracket);
  if (addresses.length === countBefore) cursor.since(start).flag(rules.emptyBrackets);
  for (const member of addresses.slice(countBefore)) if (member.type === 'mailbox' && name) member.name = name;
}
