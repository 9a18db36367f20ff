// Reports of delivery: standard (RFC 3464, RFC 6533), flattened into text, or in prose.
import { type DeliveryStatus, parseMessage } from '@imf/message';
import { addressOf } from './addresses.js';
import type { Origin } from './origin.js';
import { anyOf } from './phrases/any-of.js';
import { DELAYED, FAILED } from './phrases/reports.js';
import { readProse, wordsByRecipient } from './prose.js';
import { judge } from './reasons.js';
import type { Report } from './report.js';
import type { AnyMessage, Finding, Kind, Recipient } from './types.js';

const SAYS_FAILED = anyOf(FAILED);
const SAYS_DELAYED = anyOf(DELAYED);

/** qmail greets too: "Hi. This is the qmail-send program". */
const NOT_QMAIL = /(?!\. this is the)/;
const SOUNDS_PERSONAL = anyOf([
  new RegExp(`^(hi|hello|hey|dear)\\b${NOT_QMAIL.source}`),
  /\b(my|we got|i got|i get|i received|i keep)\b/,
  '?',
]);
const GREETS_AND_ASKS = new RegExp(`^\\s?(hi|hello|hey)\\b${NOT_QMAIL.source}.{0,500}\\?(\\s|$)`, 'i');

/** `>>>` starts a command in Sendmail's transcript, and is no quote. */
const QUOTED_LINE = /^>(?!>>).*/gm;
const SAYS_GIVEN_UP = /permanent (error|failure)|given up|giving up/i;

function kindOfAction({ action = '', status = '' }: DeliveryStatus): Kind {
  if (action.startsWith('delay')) return 'delay';
  const isSuccess = action ? /^(deliver|relay|expand|success)/.test(action) : status.startsWith('2');
  return isSuccess ? 'delivered' : 'bounce';
}

/** The fields of a status part that a gateway has turned into text. */
export function flattenedStatuses({ text, rest }: Report): DeliveryStatus[] {
  const fields = /^[ \t]{0,8}(final|original)-recipient ?:/im;
  const source = [text, rest.split(/^content-type: (?:message\/rfc822|text\/rfc822)/im, 1)[0]].find((part) =>
    fields.test(part),
  );
  return source ? parseMessage(`Content-Type: message/delivery-status\n\n${source}`).deliveryStatus : [];
}

export function readStatuses(statuses: DeliveryStatus[], report: Report, evidence: string): Finding | undefined {
  const entries = statuses.flatMap((status) => {
    const original = addressOf(status.originalRecipient);
    const sentTo =
      statuses.length === 1 && report.returned?.to.length === 1 ? report.returned.to[0].address : undefined;
    const address = addressOf(status.recipient) ?? original ?? sentTo ?? status.recipient;
    const originalAddress = original?.toLowerCase() === address.toLowerCase() ? undefined : original;
    return address ? { ...status, address, originalAddress, kind: kindOfAction(status) } : [];
  });
  const kind = (['bounce', 'delay', 'delivered'] as const).find((worst) =>
    entries.some((entry) => entry.kind === worst),
  );
  if (!kind) return undefined;
  const words = wordsByRecipient(
    report.text,
    entries.map(({ address }) => address),
  );
  const listed = entries.filter((entry) => kind === 'delivered' || entry.kind !== 'delivered');
  const recipients = listed.map(({ address, originalAddress, status, diagnostic, ...entry }): Recipient => {
    if (kind === 'delivered') return { address, originalAddress, hard: false, reason: 'delivered', status, diagnostic };
    const context = words.get(address) || (entries.length === 1 ? report.text : '');
    return judge({
      address,
      originalAddress,
      status,
      diagnostic,
      context,
      isTemporary: entry.kind === 'delay',
      senders: report.senders,
    });
  });
  return { kind, recipients, evidence };
}

/** A person who asks about a bounce greets, asks or tells before pasting it. A server comes to the point. */
function opensAsReport({ subject = '' }: AnyMessage, text: string): boolean {
  const opening = text.trimStart().slice(0, 200);
  return !subject.includes('?') && !SOUNDS_PERSONAL.test(opening) && SAYS_FAILED.test(opening);
}

/** A postmaster may be a person. No server greets its reader and then asks something. */
export const asksAsPerson = (text: string): boolean => GREETS_AND_ASKS.test(text.replace(/\s+/g, ' '));

/** A daemon needs one more sign, and a sender that may be a program two. Anyone else needs the whole shape of a report. */
export function findProseBounce(message: AnyMessage, report: Report, origin: Origin): Finding | undefined {
  const unquoted = report.text.replace(QUOTED_LINE, '').replace(/\s+/g, ' ');
  const isDelayed = SAYS_DELAYED.test(unquoted) && !SAYS_GIVEN_UP.test(unquoted);
  const { senders } = report;
  const failures = readProse(message, report).map((failure) => judge({ ...failure, isTemporary: isDelayed, senders }));
  const saysFailed = isDelayed || SAYS_FAILED.test(unquoted);
  const hasCode = failures.some(({ replyCode, status }) => replyCode ?? status);
  const hasReason = failures.some(({ reason }) => reason !== 'other');
  const hasOriginal = report.returnsMessage;
  const { isDaemon, isService, hasFailureSubject } = origin;
  const soundsPersonal = SOUNDS_PERSONAL.test(unquoted.trimStart().slice(0, 200));

  /** A word such as "spam" above an attached message may be a person's. A server says whose mail failed, or that it did. */
  function speaksAsServer(): boolean {
    if (origin.hasNullPath || hasCode) return true;
    const namesRecipient = failures.some(({ address }) => unquoted.includes(address));
    return (saysFailed || namesRecipient) && !soundsPersonal;
  }

  function isBounce(): boolean {
    const mayBePerson = !hasOriginal || !(isDaemon || origin.hasNullPath);
    if (mayBePerson && asksAsPerson(unquoted)) return false;
    if (isDaemon) return hasFailureSubject || saysFailed || hasCode || (hasReason && hasOriginal);
    if (!failures.length) return false;
    const hasDetails = hasCode || hasReason || hasOriginal;
    if (!isService) return hasFailureSubject && opensAsReport(message, unquoted) && hasDetails;
    if (hasFailureSubject) return saysFailed || hasDetails;
    // A postmaster's letter may cite a reply code, but returns no message.
    if (soundsPersonal && !hasOriginal && !origin.hasNullPath) return false;
    return (saysFailed && hasCode) || (hasReason && hasOriginal && speaksAsServer());
  }

  if (!isBounce()) return undefined;
  const who = isDaemon ? 'a mail system' : 'an automatic sender';
  const evidence = `${who} says that delivery ${isDelayed ? 'is delayed' : 'failed'}`;
  return { kind: isDelayed ? 'delay' : 'bounce', recipients: failures, evidence };
}
