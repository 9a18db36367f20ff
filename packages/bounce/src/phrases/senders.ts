// The senders that are not people. A mailbox is what stands before the @.
import type { Phrase } from './any-of.js';

/** Only a mail system writes from these. */
export const DAEMON_MAILBOXES: Phrase[] = [
  /^mail(er)?.?daemon$/,
  /^daemon$/,
  /^mdaemon$/, // MDaemon
  /^mail.?delivery.*$/,
  /^mailer$/,
  /^microsoftexchange[\da-f]{32}$/, // Exchange
];

/** The same, as display names. */
export const DAEMON_NAMES: Phrase[] = [
  /^mailer.daemon$/,
  /^mail delivery system$/, // Postfix, Exim
  /^mail delivery subsystem$/, // Sendmail, Gmail
  /^mail delivery service$/,
  /^internet mail delivery$/,
];

/** Mailboxes or display names that programs use. People read and answer these too. */
export const SERVICE_MAILBOXES: Phrase[] = [
  /post.?master/,
  /^(sys|system.?)?admin(istrator)?$/,
  /^e?mail-?(admin|system|gateway)/,
  'bounce',
  /^root$/,
];

export const NO_REPLY_MAILBOXES: Phrase[] = [
  /^(no|do.?not|don.?t).?reply/,
  /[._+-]no.?reply$/,
  /^ne.?pas.?repondre/, // French
  /^no.?responder/, // Spanish
  /^nao.?respond(a|er)/, // Portuguese
  /^non.?rispondere/, // Italian
  /^keine.?antwort/, // German
  /^nicht.?antworten/, // German
];

/** The mailboxes of lists and mail systems, which a program must not answer (RFC 3834 §2). */
export const ROBOT_MAILBOXES: Phrase[] = [
  /^owner-/,
  /-(request|owner|admin|errors?|return)([+=-]|$)/, // a list's own, such as team-request
  /(^|[._+-])bounces?([._+=-]|$)/,
  /^(listserv|majordomo|mailman|sympa)$/, // list managers
  /^post.?master$/,
  /^(root|daemon|nobody|www-data|apache|cron)$/, // Unix accounts
  /^(no|do.?not).?reply/,
  /[._+-]no.?reply/,
];
