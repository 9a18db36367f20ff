// Reads a bounce that is written for people: it pairs each address with the words about it.
import { addressesIn } from './addresses.js';
import { anyOf } from './phrases/any-of.js';
import { ABOVE_OTHER_ADDRESS, ADVICE, BEFORE_OTHER_ADDRESS, BEFORE_RECIPIENT } from './phrases/reports.js';
import type { Failure } from './reasons.js';
import type { Report } from './report.js';
import type { AnyMessage } from './types.js';

const LEADS_OTHER = anyOf(BEFORE_OTHER_ADDRESS);
const HEADS_OTHERS = anyOf(ABOVE_OTHER_ADDRESS);
const GIVES_ADVICE = anyOf(ADVICE);
const LEADS_RECIPIENT = anyOf(BEFORE_RECIPIENT);

/** Those whom a report tells its reader to ask. */
const HELP_DESK = /^(post.?master|mailer-daemon|abuse|support|help(desk)?|admin(istrator)?|hostmaster)@/i;

/** The reply on the next line of a transcript. */
const WAS_ACCEPTED = /^[\s<>-]{0,12}25[01]\b/;

/** Sendmail starts on the next host with a line of its own: `550 example.net (smtp)... Host unknown`. */
const STARTS_NEXT_HOST = /^\d{3} \S+ \(\w+\)\.\.\.|while talking to/i;

const MAX_LEAD = 200;
const MAX_RECIPIENTS = 1000;

interface Mention {
  address: string;
  line: number;
  /** Whether its place says that it is a recipient. */
  isNamed: boolean;
}

/** Whether a line stops in mid-sentence, and is neither a field nor about an address of its own. */
const isUnfinishedSentence = (line: string): boolean =>
  /[a-z,]\s*$/.test(line) && !line.includes('@') && !/^\s*[\w-]+:/.test(line);

/** A line of a list of addresses, which says nothing of its own. */
const isOnlyAddress = (line: string): boolean =>
  /^[\s*-]{0,40}<?[^\s@<>]{1,100}@[^\s@<>:]{1,255}>?,?\s{0,40}$/.test(line);

/** For each line of a list of addresses, the number of the line that introduces the list. */
function findHeadings(lines: string[]): Map<number, number> {
  const headings = new Map<number, number>();
  let lastText = -1;
  for (const [number, line] of lines.entries()) {
    if (!isOnlyAddress(line)) lastText = line.trim() ? number : lastText;
    else if (lastText >= 0) headings.set(number, lastText);
  }
  return headings;
}

function findMentions(lines: string[]): Mention[] {
  const headings = findHeadings(lines);
  return lines.flatMap((text, line) => {
    let position = 0;
    return addressesIn(text).flatMap((address) => {
      const start = text.indexOf(address, position);
      const lead = text.slice(Math.max(0, start - MAX_LEAD), start);
      position = start + address.length;
      // A sentence may be wrapped right before the address.
      const above = lines[line - 1]?.slice(-MAX_LEAD) ?? '';
      const runsOn = !lead.trim() && isUnfinishedSentence(above);
      const heading = lines[headings.get(line) ?? line - 1]?.slice(-MAX_LEAD) ?? '';
      if ((headings.has(line) || !lead.trim()) && HEADS_OTHERS.test(heading)) return [];
      if (LEADS_OTHER.test(runsOn ? `${above.trimEnd()} ` : lead)) return [];
      if (WAS_ACCEPTED.test(lines[line + 1] ?? '') && /rcpt to/i.test(lead)) return [];
      const isNamed = LEADS_RECIPIENT.test(lead);
      return !isNamed && GIVES_ADVICE.test(`${above} ${lead}`) ? [] : { address, line, isNamed };
    });
  });
}

const key = (address: string): string => address.toLowerCase();

function distinct(addresses: string[]): string[] {
  const byKey = new Map(addresses.map((address) => [key(address), address]));
  return [...byKey.values()].slice(0, MAX_RECIPIENTS);
}

/** AOL names a user of its own by the name alone, on a line under "the following recipients". */
function localUsers({ from }: AnyMessage, text: string): string[] {
  const name = /following recipients?\b[^\n]{0,200}:\n\s{1,20}([a-z][\w.-]{1,63})[ \t]*$/im.exec(text)?.[1];
  const domain = from[0]?.domain.toLowerCase() ?? '';
  return name && domain.split('.').length === 2 ? [`${name}@${domain}`] : [];
}

/** A wrapped line leaves the start or the end of an address that stands whole elsewhere. */
function withoutPieces(addresses: string[], known: string[], text: string): string[] {
  const wholes = distinct([...addresses, ...known]).map(key);
  const lineEnds = new Set(text.split('\n').map((line) => key(line.trimEnd().split(/[\s<]/).at(-1) ?? '')));
  const isStartOf = (whole: string, piece: string): boolean => whole.startsWith(piece) && !/\.\w{2,}$/.test(piece);
  const isEndOf = (whole: string, piece: string): boolean =>
    whole.endsWith(piece) && lineEnds.has(whole.slice(0, -piece.length));
  const isPieceOf = (whole: string, piece: string): boolean =>
    whole !== piece && (isStartOf(whole, piece) || isEndOf(whole, piece));
  return addresses.filter((address) => !wholes.some((whole) => isPieceOf(whole, key(address))));
}

/** The surest source that names anyone. Mail that was sent to several people does not say which of them failed. */
function chooseRecipients(message: AnyMessage, { returned, senders, text }: Report, mentions: Mention[]): string[] {
  const sentTo = [...(returned?.to ?? []), ...(returned?.cc ?? [])].map(({ address }) => address);
  const citedTo = addressesIn(/^to:.*/im.exec(text)?.[0] ?? '');
  const reporters = message.from.map(({ address }) => key(address));
  const named = mentions.filter(({ isNamed }) => isNamed).map(({ address }) => address);
  const isOurs = (address: string): boolean => senders.includes(key(address));
  const isOther = (address: string): boolean => !isOurs(address) && !reporters.includes(key(address));
  const wasWrittenTo = (address: string): boolean => sentTo.some((one) => key(one) === key(address));
  const sources = [
    message.getAll('X-Failed-Recipients').flatMap(({ text }) => addressesIn(text)),
    named.filter(isOther),
    named.filter((address) => wasWrittenTo(address) || !isOurs(address)),
    mentions.map(({ address }) => address).filter((address) => isOther(address) && !HELP_DESK.test(address)),
    localUsers(message, text),
    sentTo.length === 1 ? sentTo : [],
    citedTo.length === 1 && !sentTo.length ? citedTo.filter(isOther) : [],
  ];
  return withoutPieces(distinct(sources.find((addresses) => addresses.length) ?? []), sentTo, text);
}

/**
 * For each recipient, the lines from each mention of it up to the next mention of another. A line that ends in a colon
 * is about the addresses listed below it, and is the reason for any that has no words of its own.
 */
export function wordsByRecipient(text: string, recipients: string[]): Map<string, string> {
  const lines = text.split('\n');
  const isHeading = lines.map((line) => recipients.length > 1 && line.trimEnd().endsWith(':') && !line.includes('@'));
  const headings = new Map([...findHeadings(lines)].filter(([, heading]) => isHeading[heading]));
  const headingLines = new Set(headings.values());
  const found = new Map(recipients.map((address) => [key(address), { heading: '', words: '', saysMore: false }]));
  let current: string[] = [];
  for (const [number, line] of lines.entries()) {
    const mentioned = distinct(addressesIn(line).map(key)).filter((address) => found.has(address));
    const mayBeAboutOthers = headingLines.has(number) || (found.size > 1 && STARTS_NEXT_HOST.test(line));
    if (mentioned.length || mayBeAboutOthers) current = mentioned;
    const heading = headings.get(number);
    for (const one of current.slice(0, 20).flatMap((address) => found.get(address) ?? [])) {
      one.words += `${line}\n`;
      if (heading === undefined) one.saysMore ||= line.trim() !== '';
      else one.heading = `${lines[heading].slice(-MAX_LEAD)}\n`;
    }
  }
  function wordsOf(address: string): string {
    const { heading = '', words = '', saysMore = false } = found.get(key(address)) ?? {};
    return saysMore ? words : heading + words;
  }
  return new Map(recipients.map((address) => [address, wordsOf(address)]));
}

/** Without the subject of the returned message, which may say anything. */
const ownSubject = ({ subject = '' }: AnyMessage, { returned }: Report): string =>
  subject.replace(returned?.subject ?? '', '').replace(/^(undeliverable|rejected):.*/i, '');

export function readProse(message: AnyMessage, report: Report): Failure[] {
  const recipients = chooseRecipients(message, report, findMentions(report.text.split('\n')));
  const words = wordsByRecipient(report.text, recipients);
  return recipients.map((address) => {
    const own = words.get(address) ?? '';
    // With several recipients, a reason that stands by another one is not this one's.
    const context = recipients.length === 1 ? `${report.text}\n${ownSubject(message, report)}` : '';
    const [originalAddress] = addressesIn(/\(expanded from:? [^)\n]{1,300}/.exec(own)?.[0] ?? ''); // Sendmail
    const isAlias = originalAddress !== undefined && key(originalAddress) !== key(address);
    return { address, originalAddress: isAlias ? originalAddress : undefined, diagnostic: own || report.text, context };
  });
}
