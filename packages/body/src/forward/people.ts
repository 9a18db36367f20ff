// The people in a quoted header, which is written for reading and not by the grammar.
import { type Mailbox, parseAddrSpec } from '@imf/address';
import { decodeWords } from './encoded-words.js';

/** What parts an address from the text around it, as the inside of a character class. */
const SEPARATORS = '\\s<>()[\\]"«»,;:';
/** An apostrophe may be inside it, as in `o'neil`. One before it is a quote mark. */
const LOCAL_PART = `(?<![^${SEPARATORS}'])[^${SEPARATORS}'@][^${SEPARATORS}@]{0,63}`;
const DOMAIN = '[\\p{L}\\d.-]{0,253}[\\p{L}\\d]';
const ADDRESS = new RegExp(`${LOCAL_PART}@${DOMAIN}`, 'gu');
/** The end of the address before a name, the start of the one after it, and quote marks. */
const AROUND_NAME = /^(?:[\s,;>)\]"'«»„“”*])+|(?:[\s,;<([\]"'«»„“”*]|mailto:)+$/g;
/** Outlook names the sender first, and then the author. */
const ON_BEHALF = / (?:on behalf of|im auftrag von|de la part de|en nombre de|per conto di|em nome de|namens) /i;
/** `Bob Lee/Sales/Acme@ACME` */
const LOTUS_NAME = /^[^<@/]+\/[^<@]+@[\w -]+$/;
const MAX_NAME_LENGTH = 200;

const tidyName = (text: string): string => text.slice(-MAX_NAME_LENGTH).replace(AROUND_NAME, '');

function toMailbox(name: string, written = ''): Mailbox {
  const { address = written, local = '', domain = '' } = (written && parseAddrSpec(written).value) || {};
  return { type: 'mailbox', name: decodeWords(name), address, local, domain, comments: [] };
}

/** `A <a@x>, "b@x" <b@x<mailto:b@x>>` */
function readAddressed(text: string): Mailbox[] {
  const people: Mailbox[] = [];
  let end = 0;
  for (const { 0: address, index } of text.matchAll(ADDRESS)) {
    const between = text.slice(end, index);
    const last = people.at(-1);
    end = index + address.length;
    // With no comma between them, the first was a name, or the second repeats it as a link.
    const isSamePerson = last !== undefined && !/[,\p{L}]/u.test(between.replace('mailto:', ''));
    if (!isSamePerson) people.push(toMailbox(tidyName(between), address));
    else if (!between.includes('mailto:')) people[people.length - 1] = toMailbox(last.name, address);
  }
  return people;
}

/** An author who has only a name keeps the address of the list or the person who sent the mail. */
function readAuthors(text: string): Mailbox[] {
  const parts = text.split(ON_BEHALF);
  const author = parts[parts.length - 1];
  const people = readAddressed(parts.findLast((part) => part.includes('@')) ?? '');
  const name = author.includes('@') ? '' : tidyName(author);
  return name ? people.map(({ address }) => toMailbox(name, address)) : people;
}

/** Someone who has only a name has the address `''`. */
export function readPeople(text = ''): Mailbox[] {
  return text.split(';').flatMap((piece) => {
    const people = LOTUS_NAME.test(piece) ? [] : readAuthors(piece);
    return people.length || !tidyName(piece) ? people : toMailbox(tidyName(piece));
  });
}
