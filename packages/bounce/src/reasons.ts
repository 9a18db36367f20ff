// Why a delivery failed: by the server's words, its enhanced status (RFC 3463) and its reply code.
import { anyOf } from './phrases.js';
import type { Reason, Recipient } from './types.js';

/** The first that fits counts, so the soft reasons come before the hard ones that share their words. */
const WORDS: [Reason, RegExp][] = [
  [
    'mailbox-full',
    anyOf(`
      (?:mail ?box|mailfolder|inbox|account|disk)(?: is)? (?:full|over), quota, out of storage, insufficient (?:disk |system )?(?:space|storage)
      mailbox (?:size limit|exceeded|has exceeded), storage allocation, not enough (?:storage|space), boite du destinataire pleine, postfach (?:ist )?voll, 一杯, いっぱい`),
  ],
  [
    'too-large',
    anyOf(
      'too (?:large|big), (?:message|mail) (?:size|length) exceed, size limit, exceeds? (?:the )?max(?:imum)? (?:message )?size',
    ),
  ],
  [
    'authentication',
    anyOf(
      '\\b(?:spf|dkim|dmarc)\\b, unauthenticated, authentication (?:is )?(?:required|fail), not authenticated, starttls',
    ),
  ],
  [
    'content',
    anyOf(
      'virus, malware, infected, banned (?:file|name|attachment), attachment (?:type|is|was|not), content (?:rejected|filter), rfc ?[25][83]22',
    ),
  ],
  ['spam', anyOf('spam(?!haus|cop), junk mail, unsolicited, \\bube\\b')],
  [
    'rate-limit',
    anyOf(
      'rate limit, too many (?:conn|mess|recip|mail|sess), throttl, at a rate, too (?:fast|quickly), frequency limit',
    ),
  ],
  [
    'disabled',
    anyOf(`
      (?:account|mailbox|user|address|recipient)\\b.{0,60}\\b(?:disabled|suspended|inactive|deactivated|frozen|locked|blocked due)
      (?:disabled|inactive|suspended) (?:account|mailbox|user|recipient)`),
  ],
  [
    'blocked',
    anyOf(`
      block ?list, black ?list, blocked, spamhaus, spamcop, \\b(?:rbl|dnsbl)\\b, reputation, banned, \\bptr\\b, reverse (?:dns|lookup|hostname), \\brdns\\b
      sender (?:address |domain )?(?:rejected|denied|verif|unknown|refused|not allowed), (?:invalid|unknown|unroutable) sender, domain of sender, sender'?s? domain
      client host, helo command, relay(?:ing)? (?:access )?(?:denied|not (?:allowed|permitted)), (?:unable|permitted) to relay, not (?:a )?member
      permission to (?:post|send), not (?:allowed|authorized) to (?:post|send), rcpthosts, my name was rejected, 権限, 權限, 权限`),
  ],
  ['network', anyOf('hop count, too many hops, (?:mail|routing|forwarding) loop, loops back')],
  ['moved', anyOf('(?:user|recipient|mailbox|address) has moved, no longer (?:on (?:this )?server|works|with)')],
  [
    'no-mail',
    anyOf(
      'null ?mx, (?:does not|doesn.t) (?:accept|receive) (?:any )?e?-?mail(?! from), accepts no mail, no smtp service',
    ),
  ],
  [
    'unknown-host',
    anyOf(`
      host unknown, unknown host, no such (?:host|domain), (?:host|domain)(?: name)? (?:was )?not found(?!. try again), host or domain name not found(?!.*try again)
      domain\\b.{0,70}\\b(?:does ?n.t exist|does not exist|couldn.t be found), nxdomain, unroute?able (?:address|mail domain), find any host, no mx record
      illegal host, (?:invalid|unknown) domain, dns lookup failure, mx records point to non-existent
      find a mail exchanger, no mx found`),
  ],
  [
    'unknown-user',
    anyOf(`
      (?:user|recipient|address|mailbox|account|alias)(?: name| address)?(?: is| was)? (?:unknown|not found|wasn.t found|not recogni[sz]ed|invalid|not listed|not exist|not known)
      (?:unknown|invalid|bad|illegal|non-?existent|no valid) (?:or illegal |local |e-?mail |final delivery |destination )?(?:user|recipient|mailbox|address|account|alias|local.part)
      no such (?:local |e?-?mail )?(?:user|recipient|mailbox|address|account|person), no mailbox, recip(?:ient)?notfound, not a (?:valid|known) (?:user|mailbox|recipient)
      (?:user|recipient|address|mailbox|account)\\b.{0,80}\\b(?:does ?n.t|does not|not) exist, user doesn.t have a, not our customer, (?:address|user) (?:could ?n.t|could not) be found
      recipient address rejected(?:\\.|: access denied), not taken: mailbox unavailable, wasn.t found at, destinataire (?:invalide|inconnu), utilisateur inconnu, unbekannter (?:benutzer|empfänger), usuario desconocido, 見つかりません, 存在しません, 不存在`),
  ],
  [
    'expired',
    anyOf(
      'expired, retry time(?:out)?, too long in, in the queue too long, cannot send message for, for (?:the past )?\\d+ (?:hours|days)',
    ),
  ],
  [
    'network',
    anyOf(
      'timed? ?out, connection (?:refused|reset|lost), no route, unreachable, (?:unable to|could not|couldn.t) connect, establish an smtp',
    ),
  ],
];

/** These say less than any status does. */
const REFUSAL = anyOf('policy, access denied, prohibited, not allowed, refused, filter');

/** After the data, a server's "<address>: User unknown" has no address to name. */
const NAMES_NO_USER = /550:? : user unknown/i;

/** By subject and detail (RFC 3463 §3, RFC 7505, RFC 7372). */
const STATUSES: [RegExp, Reason][] = [
  [/^1\.[13]$/, 'unknown-user'],
  [/^1\.2$/, 'unknown-host'],
  [/^1\.6$/, 'moved'],
  [/^1\.10$/, 'no-mail'],
  [/^2\.1$/, 'disabled'],
  [/^2\.2$/, 'mailbox-full'],
  [/^(2\.3|3\.4)$/, 'too-large'],
  [/^3\.[1-9]|^5\.[1-9]/, 'server-error'],
  [/^4\.7$/, 'expired'],
  [/^4\./, 'network'],
  [/^6\./, 'content'],
  [/^7\.(2[0-6]|509|515)$/, 'authentication'],
  [/^7\.|^1\.[78]$/, 'blocked'],
];

const HARD: Reason[] = ['unknown-user', 'unknown-host', 'moved', 'no-mail'];

/** A reply to these commands is about the sender or the message, and not about the recipient. */
const NOT_ABOUT_RECIPIENT = anyOf(
  '(?:reply to|after|like our) (?:pipelined )?(?:end of data|final data|mail from|helo|ehlo|initial conn), smtp command:? data',
);

const STATUS = /(?<![\d.])[245]\.\d{1,3}\.\d{1,3}(?!\d|\.\d)/g;
const REPLY_CODE = /(?<![\w.\-/=+@])(?<!port |line )(?:4[2357]\d|5[0-7]\d)(?=[ :,-](?!bytes)|$)/;

export interface Failure {
  address: string;
  originalAddress?: string;
  status?: string;
  diagnostic?: string;
  /** What else the report says, for when the diagnostic names no reason. */
  context?: string;
  /** Whether the server will try again. */
  isTemporary?: boolean;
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
    .filter((word) => !/@|:\/\/|^[45]\d\d-?([45]\.[\d.]+)?$|^[45]\.[\d.]+$/.test(word))
    .join(' ');

function reasonInWords(text: string): Reason | undefined {
  const words = wordsOf(text);
  return WORDS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** The remote server's own is in its reply. A reporting server often puts a general one in the Status field. */
function chooseStatus(given: string | undefined, diagnostic: string): string | undefined {
  const statuses = [...(diagnostic.match(STATUS) ?? []), ...(given?.match(STATUS) ?? [])].filter(
    ([kind]) => kind !== '2',
  );
  return statuses.find((status) => !/\.0$/.test(status)) ?? statuses[0];
}

function chooseReason(status: string | undefined, diagnostic: string, context: string): Reason {
  const byStatus = STATUSES.find(([pattern]) => pattern.test(status?.slice(2) ?? ''))?.[1];
  const byWords = reasonInWords(diagnostic);
  // "Unable to route" does not say whether the host exists.
  const isHostUnknown = status === '5.4.4' && !byWords && reasonInWords(context) === 'unknown-host';
  if (isHostUnknown) return 'unknown-host';
  return byWords ?? byStatus ?? reasonInWords(context) ?? (REFUSAL.test(wordsOf(diagnostic)) ? 'blocked' : 'other');
}

/** Whether "user unknown" and its kin may be a filter's answer, and the address alive. */
function mayBeFilter(status: string, words: string): boolean {
  if (/^5\.1\.[1-6]$/.test(status)) return false;
  // RFC 3463: 2.0 is about a mailbox that exists, and 1.7 and 1.8 about the sender.
  return /^5\.(2\.0|1\.[78])$/.test(status) || NOT_ABOUT_RECIPIENT.test(words) || NAMES_NO_USER.test(words);
}

export function judge({ address, originalAddress, ...failure }: Failure): Recipient {
  const [diagnostic, context] = [oneLine(failure.diagnostic), oneLine(failure.context)];
  const status = chooseStatus(failure.status, diagnostic);
  const replyCode = Number(REPLY_CODE.exec(diagnostic)?.[0]) || undefined;
  const found = chooseReason(status, diagnostic, context);
  const reason = HARD.includes(found) && mayBeFilter(status ?? '', `${diagnostic} ${context}`) ? 'blocked' : found;
  const isTemporary = failure.isTemporary || (replyCode ? replyCode < 500 : status?.startsWith('4'));
  const hard = HARD.includes(reason) && !isTemporary;
  return { address, originalAddress, hard, reason, status, replyCode, diagnostic: diagnostic || undefined };
}
