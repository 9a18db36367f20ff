// Why a delivery failed: by the server's words, its enhanced status (RFC 3463) and its reply code.
import { addressesIn } from './addresses.js';
import { blamesOtherCause, deniesRecipient, withoutBlameless } from './denial.js';
import { anyOf } from './phrases/any-of.js';
import { NOT_ABOUT_RECIPIENT, REASON_PHRASES, REFUSAL, SURELY_ABOUT_RECIPIENT } from './phrases/reasons.js';
import type { Reason, Recipient } from './types.js';

const WORDS = REASON_PHRASES.map(([reason, phrases]) => ({ reason, pattern: anyOf(phrases) }));
const IS_REFUSAL = anyOf(REFUSAL);
const IS_NOT_ABOUT_RECIPIENT = anyOf(NOT_ABOUT_RECIPIENT);
const IS_SURELY_ABOUT_RECIPIENT = anyOf(SURELY_ABOUT_RECIPIENT);

/** By subject and detail (RFC 3463 §3, RFC 7505, RFC 7372). */
const STATUSES: { pattern: RegExp; reason: Reason }[] = [
  { pattern: /^1\.[13]$/, reason: 'unknown-user' },
  { pattern: /^1\.2$/, reason: 'unknown-host' },
  { pattern: /^1\.6$/, reason: 'moved' },
  { pattern: /^1\.10$/, reason: 'no-mail' },
  { pattern: /^2\.1$/, reason: 'disabled' },
  { pattern: /^2\.2$/, reason: 'mailbox-full' },
  { pattern: /^(2\.3|3\.4)$/, reason: 'too-large' },
  { pattern: /^3\.[1-9]|^5\.[1-9]/, reason: 'server-error' },
  { pattern: /^4\.7$/, reason: 'expired' },
  { pattern: /^4\./, reason: 'network' },
  { pattern: /^6\./, reason: 'content' },
  { pattern: /^7\.(2[0-6]|509|515)$/, reason: 'authentication' },
  { pattern: /^7\.|^1\.[78]$/, reason: 'blocked' },
];

/** Greylisting, and Postfix's words for a name server that did not answer. */
const SAYS_TEMPORARY = /\bgr[ae]y-?list|not found, try again/i;

const HARD: Reason[] = ['unknown-user', 'unknown-host', 'moved', 'no-mail'];

const isAboutDomain = (reason: Reason): boolean => reason === 'unknown-host' || reason === 'no-mail';

/** `5.1.1`, but not a piece of an IP address. */
const STATUS = /(?<![\d.])[245]\.\d{1,3}\.\d{1,3}(?!\d|\.\d)/g;

const STARTS_WORD = /(?<![\w.\-/=+@])/;
const NOT_PORT_OR_LINE = /(?<!port |line )/;
const FAILURE_CODE = /(?:4[2357]\d|5[0-7]\d)/;
const ENDS_WORD_AND_IS_NO_SIZE = /(?=[ :,-](?!bytes)|$)/;
/** `550`, as SMTP replies (RFC 5321 §4.2). */
const REPLY_CODE = new RegExp(
  STARTS_WORD.source + NOT_PORT_OR_LINE.source + FAILURE_CODE.source + ENDS_WORD_AND_IS_NO_SIZE.source,
);

const HOST_NAME = /[\w-]+(?:\.[\w-]+)*/g;
const ADDRESS_OR_URL = /@|:\/\//;
/** `550`, `550-5.1.1` or `5.1.1` */
const ONLY_CODES = /^[45]\d\d-?([45]\.[\d.]+)?$|^[45]\.[\d.]+$/;

export interface Failure {
  address: string;
  originalAddress?: string;
  status?: string;
  diagnostic?: string;
  /** What else the report says, for when the diagnostic names no reason. */
  context?: string;
  /** Whether the server will try again. */
  isTemporary?: boolean;
  /** Our own addresses, in lower case. */
  senders?: string[];
}

const MAX_DIAGNOSTIC = 1500;

const oneLine = (text = ''): string =>
  text
    .slice(0, 4 * MAX_DIAGNOSTIC)
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, MAX_DIAGNOSTIC);

/** An address or a URL may hold any word, as `spam@example.org` does. A long reply repeats its codes on each line. */
const wordsOf = (text: string): string =>
  text
    .split(' ')
    .filter((word) => !ADDRESS_OR_URL.test(word) && !ONLY_CODES.test(word))
    .join(' ');

function reasonInWords(text: string): Reason | undefined {
  const words = wordsOf(text);
  return WORDS.find(({ pattern }) => pattern.test(words))?.reason;
}

/** The remote server's own is in its reply. A reporting server often puts a general one in the Status field. */
function chooseStatus(given: string | undefined, diagnostic: string): string | undefined {
  const written = [...(diagnostic.match(STATUS) ?? []), ...(given?.match(STATUS) ?? [])];
  const statuses = written.filter((status) => !status.startsWith('2'));
  return statuses.find((status) => !/\.0$/.test(status)) ?? statuses[0];
}

/** Cisco's gateways put these words before any refusal, as in `5.1.0 - Unknown address error 554-'Transaction failed'`. */
const withoutGatewayTitle = (text: string): string =>
  text.replace(/Unknown address error (\d{3})-['"]?/gi, '$1 ').replace(/['"] \(delivery attempts: \d+\)/g, '');

function chooseReason(address: string, status: string | undefined, diagnostic: string, context: string): Reason {
  const subjectAndDetail = status?.slice('5.'.length) ?? '';
  const byStatus = STATUSES.find(({ pattern }) => pattern.test(subjectAndDetail))?.reason;
  const byWords = reasonInWords(diagnostic);
  // "Unable to route" does not say whether the host exists.
  const isHostUnknown = status === '5.4.4' && !byWords && reasonInWords(context) === 'unknown-host';
  if (isHostUnknown) return 'unknown-host';
  const stated = byWords ?? byStatus ?? reasonInWords(context);
  if (stated) return stated;
  if (IS_REFUSAL.test(withoutBlameless(wordsOf(diagnostic)))) return 'blocked';
  // The shape is the least sure sign, so it decides only what nothing else does.
  return deniesRecipient(diagnostic || context, address) ? 'unknown-user' : 'other';
}

/** RFC 3463: 2.0 is about a mailbox that exists, 1.7 and 1.8 about the sender, and 6 about the content. So is 7.27 (RFC 7505). */
const STATUS_NOT_ABOUT_ADDRESS = /^5\.(2\.0|1\.[78]|6\.\d+|7\.2\d)$/;

const replyIn = (diagnostic: string): string => diagnostic.slice(Math.max(0, diagnostic.search(REPLY_CODE)));

/** `550 <our own address>: User unknown` is the answer of a server that checks the sender. */
function namesOnlySender(diagnostic: string, address: string, senders: string[]): boolean {
  const named = addressesIn(replyIn(diagnostic)).map((one) => one.toLowerCase());
  return named.some((one) => senders.includes(one)) && !named.includes(address.toLowerCase());
}

const domainOf = (address: string): string => address.slice(address.lastIndexOf('@') + 1).toLowerCase();

/** So is `550 No MX record for <our own domain>`. */
function namesOnlySendersDomain(diagnostic: string, address: string, senders: string[]): boolean {
  const names = new Set(replyIn(diagnostic).toLowerCase().match(HOST_NAME));
  return senders.some((one) => names.has(domainOf(one))) && !names.has(domainOf(address));
}

/** Whether "user unknown" and its kin may be about the sender or the message, and the address alive. */
function mayBeAlive(found: Reason, status: string, words: string): boolean {
  if (/^5\.1\.[1-6]$/.test(status)) return false;
  // Some servers give 7.1 for an unknown user. A domain that a policy finds fault with is the sender's.
  const isPolicyOnDomain = status.startsWith('5.7.') && isAboutDomain(found);
  const isPolicyOnMailbox = status.startsWith('5.7.') && /mailbox unavailable/i.test(words);
  if (isPolicyOnDomain || isPolicyOnMailbox || STATUS_NOT_ABOUT_ADDRESS.test(status)) return true;
  return IS_NOT_ABOUT_RECIPIENT.test(words) && !IS_SURELY_ABOUT_RECIPIENT.test(words);
}

/** RFC 3463's statuses of a bad address. Exchange Online gives 1.10 for an unknown user. */
const STATUS_OF_BAD_ADDRESS = /^[45]\.1\.([1-6]|10)$/;

/** Words that deny the recipient do not count if the reply also names another cause. A status does. */
function hasOtherCause(found: Reason, status: string, reply: string, address: string): boolean {
  const isAboutUser = found === 'unknown-user' || found === 'moved';
  return isAboutUser && !STATUS_OF_BAD_ADDRESS.test(status) && blamesOtherCause(reply, address);
}

export function judge({ address, originalAddress, senders = [], ...failure }: Failure): Recipient {
  const [diagnostic, context] = [oneLine(failure.diagnostic), oneLine(failure.context)];
  const status = chooseStatus(failure.status, diagnostic);
  const replyCode = Number(REPLY_CODE.exec(diagnostic)?.[0]) || undefined;
  const found = chooseReason(address, status, withoutGatewayTitle(diagnostic), withoutGatewayTitle(context));
  const isInDoubt =
    HARD.includes(found) &&
    (mayBeAlive(found, status ?? '', `${diagnostic} ${context}`) ||
      hasOtherCause(found, status ?? '', diagnostic || context, address) ||
      namesOnlySender(diagnostic, address, senders) ||
      (isAboutDomain(found) && namesOnlySendersDomain(diagnostic, address, senders)));
  const refusal = status?.startsWith('5.6.') ? 'content' : 'blocked';
  const reason = isInDoubt ? refusal : found;
  const saysTemporary = SAYS_TEMPORARY.test(wordsOf(diagnostic));
  const isTemporary = failure.isTemporary || saysTemporary || (replyCode ? replyCode < 500 : status?.startsWith('4'));
  const hard = HARD.includes(reason) && !isTemporary;
  return { address, originalAddress, hard, reason, status, replyCode, diagnostic: diagnostic || undefined };
}
