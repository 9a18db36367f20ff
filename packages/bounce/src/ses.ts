// Amazon SES can report by mail in JSON, alone or inside a notification of SNS.
import { judge } from './reasons.js';
import type { Classification, Recipient } from './types.js';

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

export function findSesNotification(text: string): Classification | undefined {
  if (!/^\s*\{/.test(text)) return undefined;
  const outer = parse(text);
  const { bounce, complaint, delivery, mail } = typeof outer.Message === 'string' ? parse(outer.Message) : outer;
  const originalMessageId = textOf(objectOf(objectOf(mail).commonHeaders).messageId)?.replace(/^<|>$/g, '');
  const addressOf = (entry: unknown): string => textOf(entry) ?? textOf(objectOf(entry).emailAddress) ?? '';
  const failed = (entry: unknown): Recipient =>
    judge({
      address: addressOf(entry),
      status: textOf(objectOf(entry).status),
      diagnostic: textOf(objectOf(entry).diagnosticCode)?.replace(/^smtp; ?/, ''),
    });
  const listed = (entries: unknown, reason: 'complaint' | 'delivered'): Recipient[] =>
    listOf(entries).map((entry) => ({ address: addressOf(entry), hard: false, reason }));
  const byKind = [
    ['bounce', listOf(objectOf(bounce).bouncedRecipients).map(failed)],
    ['complaint', listed(objectOf(complaint).complainedRecipients, 'complaint')],
    ['delivered', listed(objectOf(delivery).recipients, 'delivered')],
  ] as const;
  const found = byKind.find(([, recipients]) => recipients.length);
  return found && { kind: found[0], recipients: found[1], originalMessageId, evidence: 'a notification of Amazon SES' };
}
