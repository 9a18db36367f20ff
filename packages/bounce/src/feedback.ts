// Complaints (RFC 5965) and receipts (RFC 8098).
import type { Part } from '@imf/message';
import { addressOf } from './addresses.js';
import { judge } from './reasons.js';
import { type Report, textIn } from './report.js';
import type { AnyMessage, Finding, Reason, Recipient } from './types.js';

/** The values of a field in a report's own part, which some senders break with empty lines. */
const valuesOf = (fields: string, name: string): string[] =>
  Array.from(fields.matchAll(new RegExp(`^${name}[ \\t]*:(.*(?:\\n[ \\t].*){0,20})`, 'gim')), ([, value]) =>
    value.trim(),
  );

function recipientsOf(written: string[], reason: Reason, diagnostic?: string): Recipient[] {
  const addresses = new Set(written.flatMap((value) => addressOf(value.replace(/^[\w-]+ ?; ?/, '')) ?? []));
  return Array.from(addresses, (address) => ({ address, hard: false, reason, diagnostic }));
}

/** Providers often blank the address, and one among several in To need not be who complained. */
const soleRecipient = ({ returned }: Report): string[] => (returned?.to.length === 1 ? [returned.to[0].address] : []);

export function readFeedback(part: Part, report: Report): Finding {
  const fields = textIn(part);
  const type = valuesOf(fields, 'Feedback-Type')[0]?.toLowerCase() ?? 'abuse';
  const named = [...valuesOf(fields, 'Original-Rcpt-To'), ...valuesOf(fields, 'Removal-Recipient')];
  const evidence = `a feedback report of the type ${type}`;
  // RFC 6430: the reader says that the mail was wanted.
  if (type === 'not-spam') return { kind: 'automatic', recipients: [], evidence };
  const reason = type === 'auth-failure' ? 'authentication' : 'complaint';
  return {
    kind: 'complaint',
    recipients: recipientsOf(named.length ? named : soleRecipient(report), reason, type),
    evidence,
  };
}

/** Microsoft sends only the message, with a field of its own in it. */
export function findVendorComplaint(message: AnyMessage, report: Report): Finding | undefined {
  const named = (report.returned?.get('X-HmXmrOriginalRecipient') ?? message.get('X-HmXmrOriginalRecipient'))?.text;
  const recipients = recipientsOf(named ? [named] : soleRecipient(report), 'complaint');
  if (!report.returned && !named) return undefined;
  const originalMessageId = report.returned ? undefined : message.messageId;
  return { kind: 'complaint', recipients, originalMessageId, evidence: "a mailbox provider's own form of complaint" };
}

export const isVendorComplaint = (message: AnyMessage): boolean =>
  /^(complaint about message from [\d.:a-f]+$|email feedback report for ip)/i.test(message.subject ?? '') ||
  message.get('X-HmXmrOriginalRecipient') !== undefined;

/** RFC 5429 §2.2.1: Sieve's `reject`, and Dovecot for a full mailbox, refuse a message with a receipt that says "deleted". */
function isRejection(message: AnyMessage, disposition: string, fields: string, { text }: Report): boolean {
  const isByFilter = /dovecot|sieve|cyrus/i.test(valuesOf(fields, 'Reporting-UA').join());
  const saysRejected = /reject|refused/i.test(`${message.get('Auto-Submitted')?.value} ${text.slice(0, 200)}`);
  return /^automatic-action.*;\s*deleted/is.test(disposition) && (isByFilter || saysRejected);
}

export function readReceipt(message: AnyMessage, part: Part, report: Report): Finding {
  const fields = textIn(part);
  const [disposition = ''] = valuesOf(fields, 'Disposition');
  const reason = /;\s*displayed/i.test(disposition) ? 'displayed' : 'not-displayed';
  const recipients = recipientsOf(valuesOf(fields, 'Final-Recipient'), reason, disposition || undefined);
  const originalMessageId = valuesOf(fields, 'Original-Message-ID')[0]?.replace(/^<|>$/g, '') || undefined;
  if (!isRejection(message, disposition, fields, report)) {
    return { kind: 'receipt', recipients, originalMessageId, evidence: 'a disposition notification' };
  }
  // The mailbox exists, whatever its filter says.
  const refused = recipients.map(({ address }): Recipient => {
    const judged = judge({ address, diagnostic: report.text });
    return judged.hard || judged.reason === 'other' ? { ...judged, hard: false, reason: 'blocked' } : judged;
  });
  return { kind: 'bounce', recipients: refused, originalMessageId, evidence: 'a rejection by a mail filter' };
}
