// Reports of delivery: standard (RFC 3464, RFC 6533), flattened into text, or in prose.
import { type DeliveryStatus, parseMessage } from '@imf/message';
import { addressOf } from './addresses.js';
import type { Origin } from './origin.js';
import { anyOf } from './phrases.js';
import { readProse, wordsByRecipient } from './prose.js';
import { judge } from './reasons.js';
import type { Report } from './report.js';
import type { AnyMessage, Classification, Kind, Recipient } from './types.js';

const FAILED = anyOf(`
  (?:not|n.t|unable to|failed to|trouble|error) (?:be |been |able to )?deliver, undeliver, delivery\\b.{0,60}\\b(?:fail|error|problem|delayed)
  (?:permanent|fatal) (?:error|failure), did not reach, was rejected, unknown user, user unknown, error has occurred, transcript of session
  \\b[45]\\d\\d[ -]#?[45]\\.\\d\\.\\d, できません, не может быть доставлено, nicht zugestellt`);

const DELAYED = anyOf(`
  (?:this is|is) (?:just |only )?a warning, warning (?:message )?only, has not yet been delivered, (?:has been|is|was) delayed, delivery (?:is )?delayed
  will (?:be retried|keep trying|continue (?:to try|trying)|retry), attempts will continue, do not need to resend`);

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

export function readStatuses(statuses: DeliveryStatus[], report: Report, evidence: string): Classification | undefined {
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
    return judge({ address, originalAddress, status, diagnostic, context, isTemporary: entry.kind === 'delay' });
  });
  return { kind, recipients, evidence };
}

/** A daemon needs one more sign. A sender that may be a person needs a recipient and two signs. */
export function findProseBounce(message: AnyMessage, report: Report, origin: Origin): Classification | undefined {
  const unquoted = report.text.replace(/^>(?!>>).*/gm, '').replace(/\s+/g, ' ');
  const isDelayed = DELAYED.test(unquoted) && !/permanent (error|failure)|given up|giving up/i.test(unquoted);
  const failures = readProse(message, report).map((failure) => judge({ ...failure, isTemporary: isDelayed }));
  const saysFailed = isDelayed || FAILED.test(unquoted);
  const hasCode = failures.some(({ replyCode, status }) => replyCode ?? status);
  const hasReason = failures.some(({ reason }) => reason !== 'other');
  const hasOriginal = report.returned !== undefined;
  const { isDaemon, hasFailureSubject } = origin;
  const isBounce = isDaemon
    ? hasFailureSubject || saysFailed || hasCode
    : failures.length > 0 &&
      (hasFailureSubject
        ? saysFailed || hasCode || hasOriginal
        : saysFailed && (hasCode || (hasReason && hasOriginal)));
  if (!isBounce) return undefined;
  const evidence = `${isDaemon ? 'a mail system' : 'an automatic sender'} says that delivery ${isDelayed ? 'is delayed' : 'failed'}`;
  return { kind: isDelayed ? 'delay' : 'bounce', recipients: failures, evidence };
}
