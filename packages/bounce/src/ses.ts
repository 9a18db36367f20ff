// Amazon SES can report by mail in JSON, alone or inside a notification of SNS.
import { judge } from './reasons.js';
import type { Finding, Reason, Recipient } from './types.js';

type Json = Record<string, unknown>;

const objectOf = (value: unknown): Json => Object(value);
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

function parse(text: string): Json {
  // A relay breaks a long line with "!" and a fold.
  const json = text.slice(0, text.lastIndexOf('}') + 1).replace(/!\n ?/g, '');
  try {
    return objectOf(JSON.parse(json.replaceAll('\n', '')));
  } catch {
    return {};
  }
}

const EVIDENCE = 'a notification of Amazon SES';

/** By `bounceSubType`. An address is suppressed after it has bounced for good. */
const SUBTYPES = new Map<unknown, Reason>([
  ['NoEmail', 'unknown-user'],
  ['Suppressed', 'unknown-user'],
  ['OnAccountSuppressionList', 'blocked'],
  ['MailboxFull', 'mailbox-full'],
  ['MessageTooLarge', 'too-large'],
  ['ContentRejected', 'content'],
  ['AttachmentRejected', 'content'],
]);

/** The server's own words count first, and only a `Permanent` bounce can be hard. */
function withBounceType(judged: Recipient, { bounceType, bounceSubType }: Json): Recipient {
  if (bounceType === undefined) return judged;
  const isPermanent = bounceType === 'Permanent';
  if (judged.reason !== 'other') return { ...judged, hard: judged.hard && isPermanent };
  const reason = SUBTYPES.get(bounceSubType) ?? (isPermanent ? 'unknown-user' : 'other');
  return { ...judged, reason, hard: isPermanent && reason === 'unknown-user' };
}

export function findSesNotification(text: string): Finding | undefined {
  if (!/^\s*\{/.test(text)) return undefined;
  const outer = parse(text);
  const { bounce, complaint, delivery, mail } = typeof outer.Message === 'string' ? parse(outer.Message) : outer;
  const originalMessageId = textOf(objectOf(objectOf(mail).commonHeaders).messageId)?.replace(/^<|>$/g, '');
  const addressOf = (entry: unknown): string => textOf(entry) ?? textOf(objectOf(entry).emailAddress) ?? '';
  const failed = (entry: unknown): Recipient =>
    withBounceType(
      judge({
        address: addressOf(entry),
        status: textOf(objectOf(entry).status),
        diagnostic: textOf(objectOf(entry).diagnosticCode)?.replace(/^smtp; ?/, ''),
      }),
      objectOf(bounce),
    );
  // RFC 6430: the reader says that the mail was wanted.
  if (objectOf(complaint).complaintFeedbackType === 'not-spam')
    return { kind: 'automatic', recipients: [], evidence: EVIDENCE };
  const listed = (entries: unknown, reason: 'complaint' | 'delivered'): Recipient[] =>
    listOf(entries).map((entry) => ({ address: addressOf(entry), hard: false, reason }));
  const byKind = [
    ['bounce', listOf(objectOf(bounce).bouncedRecipients).map(failed)],
    ['complaint', listed(objectOf(complaint).complainedRecipients, 'complaint')],
    ['delivered', listed(objectOf(delivery).recipients, 'delivered')],
  ] as const;
  const found = byKind.find(([, recipients]) => recipients.length);
  return found && { kind: found[0], recipients: found[1], originalMessageId, evidence: EVIDENCE };
}
