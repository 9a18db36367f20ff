// Reads a bounce that is written for people: it pairs each address with the words about it.
import { addressesIn } from './addresses.js';
import { anyOf } from './phrases.js';
import type { Failure } from './reasons.js';
import type { Report } from './report.js';
import type { AnyMessage } from './types.js';

/** What comes right before an address that is not a recipient's. */
const NOT_A_RECIPIENT = anyOf(`
  \\bfrom:?\\s*<?$, ^\\s*(?:from|sender|reply-to|return-path|message-id|in-reply-to|references|subject|cc)\\s*:, message-id
  (?:contact|assistance|send mail to|write to|sender(?: address)?|on behalf of)\\b[^@]{0,40}$, ^\\s*to:`);

/** A line that starts with an address, maybe after a bullet or a reply code, is about that recipient. */
const LIST_LEAD = /^[\s*>"'<([-]*(?:\d{3}[ -](?:[\d.]{5,9} )?<?)?$/;
const FAILURE_LEAD = anyOf(`
  rcpt to:?\\s*<?$, (?:deliver\\w*|sent?|sending|mail|message)\\b[^@]{0,40}\\b(?:to|for):?\\s*[<"'[]?$
  (?:recipients?|user|address(?:\\(?es\\)?)?|errors?|failed|mailbox)\\b[^@]{0,30}[:;]\\s*[<"'[]?$`);

const MAX_LEAD = 200;
const MAX_RECIPIENTS = 1000;

interface Mention {
  address: string;
  line: number;
  /** Whether its place says that it is a recipient. */
  isNamed: boolean;
}

function findMentions(lines: string[]): Mention[] {
  return lines.flatMap((text, line) => {
    let position = 0;
    return addressesIn(text).flatMap((address) => {
      const start = text.indexOf(address, position);
      const lead = text.slice(Math.max(0, start - MAX_LEAD), start);
      position = start + address.length;
      if (NOT_A_RECIPIENT.test(lead)) return [];
      return { address, line, isNamed: LIST_LEAD.test(lead) || FAILURE_LEAD.test(lead) };
    });
  });
}

const key = (address: string): string => address.toLowerCase();

function distinct(addresses: string[]): string[] {
  const byKey = new Map(addresses.map((address) => [key(address), address]));
  return [...byKey.values()].slice(0, MAX_RECIPIENTS);
}

/** The surest source that names anyone. Mail that was sent to several people does not say which of them failed. */
function chooseRecipients(message: AnyMessage, { returned }: Report, mentions: Mention[]): string[] {
  const ends = new Set([...message.from, ...message.to].map(({ address }) => key(address)));
  const named = mentions.filter(({ isNamed }) => isNamed).map(({ address }) => address);
  const isOther = (address: string): boolean => !ends.has(key(address));
  const sentTo = [...(returned?.to ?? []), ...(returned?.cc ?? [])].map(({ address }) => address);
  const sources = [
    message.getAll('X-Failed-Recipients').flatMap(({ text }) => addressesIn(text)),
    named.filter(isOther),
    named,
    mentions.map(({ address }) => address).filter(isOther),
    sentTo.length === 1 ? sentTo : [],
  ];
  return distinct(sources.find((addresses) => addresses.length) ?? []);
}

/** For each recipient, the lines from each mention of it up to the next mention of another. */
export function wordsByRecipient(text: string, recipients: string[]): Map<string, string> {
  const words = new Map(recipients.map((address): [string, string] => [key(address), '']));
  let current: string[] = [];
  for (const line of text.split('\n')) {
    const mentioned = distinct(addressesIn(line).map(key)).filter((address) => words.has(address));
    // Sendmail starts on the next host with a line of its own.
    if (mentioned.length || (words.size > 1 && /^\d{3} \S+ \(\w+\)\.\.\.|while talking to/i.test(line)))
      current = mentioned;
    for (const address of current.slice(0, 20)) words.set(address, `${words.get(address)}${line}\n`);
  }
  return new Map(recipients.map((address) => [address, words.get(key(address)) ?? '']));
}

export function readProse(message: AnyMessage, report: Report): Failure[] {
  const recipients = chooseRecipients(message, report, findMentions(report.text.split('\n')));
  const words = wordsByRecipient(report.text, recipients);
  return recipients.map((address) => {
    const own = words.get(address) ?? '';
    // With several recipients, a reason that stands by another one is not this one's.
    const context = recipients.length === 1 ? `${report.text}\n${message.subject ?? ''}` : '';
    return { address, diagnostic: own || report.text, context };
  });
}
