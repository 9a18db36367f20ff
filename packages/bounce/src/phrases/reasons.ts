// How servers say why a delivery failed. To add a wording, put it on a line of its own under its reason, with the server
// that writes it, and add a row to bounce.test.ts. Addresses, URLs and reply codes are taken out before the comparison.
import type { Reason } from '../types.js';
import type { Phrase } from './any-of.js';

/** The first reason that fits counts. So the soft ones come first, and a phrase there can never make a bounce hard. */
export const REASON_PHRASES: [Reason, Phrase[]][] = [
  [
    'mailbox-full',
    [
      /(?:mail ?box|mailfolder|inbox|account|disk)(?: is)? (?:full|over)/, // Exim, Exchange
      'quota', // Dovecot, Cyrus, Gmail
      'out of storage', // Gmail
      /insufficient (?:disk |system )?(?:space|storage)/, // RFC 5321, reply 452
      /mailbox (?:size limit|exceed|has exceeded)/, // IMail
      'storage allocation', // RFC 5321, reply 552
      /not enough (?:storage|space)/,
      /(?:user|mailbox|recipient|account) (?:has|holds|contains) too many (?:mess|e?-?mails)/,
      'boite du destinataire pleine', // Orange
      /postfach (?:ist )?voll/,
      /一杯|いっぱい/, // Japanese mobile carriers
    ],
  ],
  [
    'too-large',
    [
      /too (?:large|big)/, // Postfix, Exim
      /(?:message|mail) (?:size|length) exceed/, // RFC 1870
      'size limit',
      /exceeds? (?:the )?max(?:imum)? (?:message )?size/,
    ],
  ],
  [
    'authentication',
    [
      /\b(?:spf|dkim|dmarc)\b/,
      'unauthenticated', // Gmail
      /authentication (?:is )?(?:required|fail)/, // RFC 4954
      'not authenticated', // Exchange
      'starttls',
    ],
  ],
  [
    'content',
    [
      'virus',
      'malware',
      'infected', // Amavis
      /banned (?:file|name|attachment)/, // Amavis
      /attachment (?:type|is|was|not)/,
      /content (?:rejected|filter)/, // Postfix
      /rfc ?[25][83]22/, // Gmail, of a header that breaks the rules
      /\b(?:from|to|cc|reply-to|sender|date|message-id)['":]* (?:header|field)/, // a fault in a field of ours
      /header (?:syntax|field|line)|in (?:the )?(?:message )?header/, // Exim
    ],
  ],
  [
    'spam',
    [
      /spam(?!haus|cop)/, // those two are block lists
      'junk mail',
      'unsolicited', // Gmail
      /\bube\b/, // Amavis
    ],
  ],
  [
    'rate-limit',
    [
      'rate limit',
      /too many (?:conn|mess|recip|mail|sess)/,
      /too many (?:invalid|unknown|bad|failed|errors)/, // a guard against guessing addresses
      'throttl', // Exchange
      'at a rate', // Gmail
      /too (?:fast|quickly)/,
      'frequency limit', // QQ
    ],
  ],
  [
    'disabled',
    [
      /(?:account|mailbox|user|address|recipient)\b.{0,60}\b(?:disabled|suspended|inactive|deactivated|frozen|locked|blocked due)/, // Gmail, Yahoo
      /(?:disabled|inactive|suspended|deactivated|frozen) (?:account|mailbox|user|recipient)/,
    ],
  ],
  [
    'blocked',
    [
      // By the sender's host.
      /bl[ao]ck ?list/,
      'blocked',
      /spamhaus|spamcop|\b(?:rbl|dnsbl)\b/, // a block list, named
      'reputation',
      'banned', // Exchange Online
      /\bptr\b|\brdns\b|reverse (?:dns|lookup|hostname)/,
      'client host', // Postfix
      'helo command', // Postfix
      'my name was rejected', // qmail
      // By the sender's address.
      /sender (?:address |domain )?(?:rejected|denied|verif|unknown|refused|not allowed)/, // Postfix, Exim
      /sender(?:'s)? (?:e-?mail )?(?:address |domain )?(?:has|is|does|was|not|must|invalid)\b/, // RFC 7505, of a null MX
      /(?:invalid|unknown|unroute?able|bad|no such|non-?existent) (?:sender|from|return|envelope|originator)/,
      /(?:from|return|reply|reply-to)[ -](?:address|path|domain)\b/,
      /domain of sender|sender'?s? domain|(?:your|sending) domain/, // Sendmail
      'not accepting mail from', // AOL
      // RFC 5321 gives reply 550 these words whatever its cause, and GMX names the cause after them.
      /mailbox (?:is )?(?:unavailable|not available).{0,200}\b(?:polic(?:y|ies)|restrict|dns\b(?!;)|(?:mx|resource) record|ip address|access denied)/,
      // By the sender's rights.
      /relay(?:ing)? (?:access )?(?:denied|not (?:allowed|permitted))/, // Postfix, Sendmail, Exim
      /(?:unable|permitted) to relay/, // Exchange
      'rcpthosts', // qmail
      /not (?:a )?member/, // mailing lists
      /permission to (?:post|send)/, // Google Groups
      /not (?:allowed|authorized) to (?:post|send)/, // Mailman
      /権限|權限|权限/, // Google Groups
    ],
  ],
  [
    'network',
    [
      'hop count', // Exchange
      'too many hops', // Sendmail
      /(?:mail|routing|forwarding) loop/, // Postfix
      'loops back', // Postfix, Sendmail
    ],
  ],
  [
    'moved',
    [
      /(?:user|recipient|mailbox|address) has moved/, // Postfix
      /no longer (?:on (?:this )?server|works|with)/,
    ],
  ],
  [
    'no-mail',
    [
      /null ?mx/, // RFC 7505
      /(?:does not|doesn.t) (?:accept|receive) (?:any )?e?-?mail(?! from)/, // Postfix
      'accepts no mail', // RFC 7504
      'no smtp service', // Exim
    ],
  ],
  [
    'unknown-host',
    [
      /host unknown|unknown host/, // Sendmail
      /no such (?:host|domain)/,
      /(?:host|domain)(?: name)? (?:was )?not found(?!. try again)/, // Postfix adds "try again" if DNS only failed
      /host or domain name not found(?!.*try again)/, // Postfix
      /domain\b.{0,70}\b(?:does ?n.t exist|does not exist|couldn.t be found)/, // Gmail
      'nxdomain', // Gmail
      /unroute?able (?:address|mail domain)/, // Exim
      'mx records point to non-existent', // Exim
      'find any host', // qmail
      'find a mail exchanger', // qmail
      /no mx (?:record|found)/, // OpenSMTPD
      'illegal host', // Oracle Messaging Server
      /(?:invalid|unknown) domain/,
      'dns lookup failure',
      'name or service not known', // Postfix, in the words of getaddrinfo
    ],
  ],
  [
    'unknown-user',
    [
      /(?:user|recipient|address|mailbox|account|alias)(?: name| address)?(?: is| was)? (?:unknown|not found|wasn.t found|not recogni[sz]ed|invalid|not listed|not exist|not known)/, // "User unknown" of Sendmail and Postfix, and its kin
      /(?:unknown|invalid|bad|illegal|non-?existent|no valid) (?:or illegal |local |e-?mail |final delivery |destination )?(?:user|recipient|mailbox|address|account|alias|local.part)/, // the same, the other way round
      /no such (?:local |e?-?mail )?(?:user|recipient|mailbox|address|account|person)/,
      'no mailbox', // qmail
      /no record of (?:this|that|the|such an?) (?:user|recipient|mailbox|address|account)/,
      /(?:nobody|no.?one) (?:here )?(?:by|with|of) (?:that|this) name/,
      /(?:mailbox|account|user) (?:has been|was) (?:permanently )?(?:deleted|removed)(?! from)/,
      /not listed in (?:domino directory|public name)/, // Domino
      'addresses were unknown', // Netscape
      /recip(?:ient)?notfound/, // Exchange
      /wasn.t found at/, // Exchange Online
      /recipient address rejected(?:\.|: access denied)/, // Exchange Online
      /not a (?:valid|known) (?:user|mailbox|recipient)/,
      /(?:user|recipient|address|mailbox|account)\b.{0,80}\b(?:does ?n.t|does not|not) exist/, // Gmail
      /(?:address|user) (?:could ?n.t|could not) be found/, // Gmail
      /user doesn.t have a/, // Yahoo
      /#5\.1\.0 address rejected/, // Cisco
      'not our customer', // Comcast
      'not taken: mailbox unavailable', // Outlook.com
      /destinataire (?:invalide|inconnu)|utilisateur inconnu/, // Orange
      /unbekannter (?:benutzer|empfänger)/,
      'usuario desconocido',
      /見つかりません|存在しません|不存在/,
    ],
  ],
  [
    'expired',
    [
      'expired',
      /retry time(?:out)?/, // Exim
      /too long in|in the queue too long/, // qmail
      'cannot send message for', // Sendmail
      /for (?:the past )?\d+ (?:hours|days)/, // Sendmail
    ],
  ],
  [
    'network',
    [
      /timed? ?out/,
      /connection (?:refused|reset|lost)/,
      'no route',
      'unreachable',
      /(?:unable to|could not|couldn.t) connect/,
      'establish an smtp', // qmail
    ],
  ],
];

/** These say less than any status does. */
export const REFUSAL: Phrase[] = ['policy', 'access denied', 'prohibited', 'not allowed', 'refused', 'filter'];

/** These name a missing account even in reply to the data. */
export const SURELY_ABOUT_RECIPIENT: Phrase[] = [
  /user doesn.t have an? \S+ account/, // Yahoo
];

/** These words, or a reply to these commands, are about the sender or the message and not the recipient. */
export const NOT_ABOUT_RECIPIENT: Phrase[] = [
  /user(?:name)? (?:or|and) password/, // the sender's login at its relay
  /\b(?:allow|white) ?list/, // the recipient takes mail only from those it knows
  /recipient (?:count|limit)/,
  /(?:reply to|after|like our) (?:pipelined )?(?:end of data|final data|mail from|helo|ehlo|initial conn)/, // Postfix, Exim
  /smtp command:? data/,
  />>> (?:mail from|helo|ehlo)[^>]{0,300}>? <<< 5/, // Courier
  /\bin (?:your )?(?:helo|ehlo)\b/,
  /\b(?:helo|ehlo) (?:host(?: ?name)?|domain|name|argument)(?![\w.-])/,
  /\b(?:contains?|has|with) (?:an? )?(?:link|url|uri)s? to\b/,
  /5\.7\.1 .{0,300}recipient address rejected: access denied/, // Postfix, of a rule in an access table
  /550:? : user unknown/, // after the data, "<address>: User unknown" has no address to name
];
