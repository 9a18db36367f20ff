// RFC 3834 §2: which of people's mail a program must not answer.
import { soundsAutomatic } from './absence.js';
import { type FieldSign, findField } from './automatic.js';
import type { Origin } from './origin.js';
import { anyOf } from './phrases/any-of.js';
import { ROBOT_MAILBOXES } from './phrases/senders.js';
import type { AnyMessage } from './types.js';

const ANY = /^/;

const FIELDS: FieldSign[] = [
  // Lists, beside the List-* fields of RFC 2369.
  ['Precedence', /^(list|bulk|junk)/],
  ['Mailing-List', ANY], // ezmlm, Google Groups
  ['X-Mailing-List', ANY], // SmartList, vger
  ['X-Mailman-Version', ANY],
  ['X-BeenThere', ANY], // Mailman
  ['X-List', ANY], // Ecartis
  ['X-Listname', ANY],
  ['X-ML-Name', ANY], // fml
  ['X-Loop', ANY], // procmail
  // Bulk mail.
  ['Feedback-ID', ANY],
  ['X-Feedback-ID', ANY],
  ['X-CSA-Complaints', ANY],
  ['X-Campaign', ANY],
  ['X-CampaignID', ANY],
  ['X-Spam-Flag', /^yes/],
  // A request for no answer.
  ['X-Auto-Response-Suppress', /\b(oof|autoreply)\b/],
];

const ROBOT = anyOf(ROBOT_MAILBOXES);
const NEWSLETTER = /(^|[@._-])newsletters?[@._-]/i;

export function isAnswerable(message: AnyMessage, origin: Origin): boolean {
  const { from, sender, replyTo, returnPath } = message;
  if (origin.hasNullPath || !from.some(({ domain }) => domain) || message.list) return false;
  // It may be a report in a form that is not known.
  if (message.root.contentType === 'multipart/report' || (origin.isService && origin.hasFailureSubject)) return false;
  const mailboxes = [...from, ...replyTo, ...(sender ? [sender] : [])].map(({ local }) => local);
  if ([...mailboxes, returnPath?.split('@')[0] ?? ''].some((local) => ROBOT.test(local))) return false;
  const isNewsletter = [...from.map(({ address }) => address), returnPath ?? ''].some((address) =>
    NEWSLETTER.test(address),
  );
  return !isNewsletter && !findField(message, FIELDS) && !soundsAutomatic(message);
}
