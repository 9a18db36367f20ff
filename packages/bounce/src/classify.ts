import { leavesOf, type Part } from '@imf/message';
import { hasAutoReplySubject } from './absence.js';
import { findAutomatic } from './automatic.js';
import { asksAsPerson, findProseBounce, flattenedStatuses, readStatuses } from './delivery.js';
import { findVendorComplaint, isVendorComplaint, readFeedback, readReceipt } from './feedback.js';
import { isAnswerable } from './may-reply.js';
import { type Origin, originOf } from './origin.js';
import { findOutlookReport } from './outlook.js';
import { type Report, readReport } from './report.js';
import { findSesNotification } from './ses.js';
import type { AnyMessage, Classification, Finding } from './types.js';

const REPORT_PART = /^message\/(global-)?(delivery-status|disposition-notification|feedback-report)$/;

/** Gateways in a row. */
const MAX_WRAPPINGS = 3;

function readReportPart(message: AnyMessage, part: Part, report: Report): Finding | undefined {
  if (part.contentType.endsWith('feedback-report')) return readFeedback(part, report);
  if (part.contentType.endsWith('disposition-notification')) return readReceipt(message, part, report);
  return readStatuses(message.deliveryStatus, report, 'a delivery status part');
}

function readText(message: AnyMessage, report: Report, origin: Origin): Finding | undefined {
  return (
    findSesNotification(report.text) ??
    readStatuses(flattenedStatuses(report), report, 'the fields of a delivery status in the text') ??
    findProseBounce(message, report, origin)
  );
}

/** A gateway may send a report on as an attachment, under a notice of its own. */
function findWrapped(leaves: Part[], depth: number): Finding | undefined {
  const enclosed = leaves.find((part) => /^message\/(rfc822|global)$/.test(part.contentType))?.message;
  const inner = enclosed && depth < MAX_WRAPPINGS ? findReport(enclosed, originOf(enclosed), depth + 1) : undefined;
  return inner && { ...inner, evidence: `${inner.evidence}, in an attached email` };
}

function findReport(message: AnyMessage, origin: Origin, depth: number): Finding | undefined {
  const { root } = message;
  const hasOwnSubject = (): boolean => !origin.isPassedOn && !hasAutoReplySubject(message);
  const isAutomatic = origin.isDaemon || (origin.isService && hasOwnSubject());
  const hasReportType = root.contentType === 'multipart/report';
  const leaves = leavesOf(root);
  // Some programs attach the parts of a report to a person's forward of it.
  const mayBeReport = isAutomatic || hasReportType || !origin.isPassedOn;
  const part = mayBeReport ? leaves.find(({ contentType }) => REPORT_PART.test(contentType)) : undefined;
  const isComplaint = isVendorComplaint(message);
  const isMeantAsReport = part !== undefined || isAutomatic || isComplaint || hasReportType;
  const isTitledAsReport = (): boolean => origin.hasFailureSubject && hasOwnSubject();
  if (!isMeantAsReport && (!isTitledAsReport() || message.list)) return undefined;

  const report = readReport(message);
  const read = isMeantAsReport ? readText : findProseBounce;
  const found =
    (part && readReportPart(message, part, report)) ??
    (isComplaint ? findVendorComplaint(message, report) : read(message, report, origin));
  // A wrapped report was sent to us, so a wrapper that is read as a bounce seems to be about our own address.
  const ours = new Set(message.to.map(({ address }) => address.toLowerCase()));
  const hasAnswer = found?.recipients.some(({ address }) => part !== undefined || !ours.has(address.toLowerCase()));
  const mayWrap = isMeantAsReport && !hasAnswer && (origin.isDaemon || !asksAsPerson(report.text));
  const best = (mayWrap ? findWrapped(leaves, depth) : undefined) ?? found;
  const originalMessageId = best?.originalMessageId ?? report.returned?.messageId ?? message.inReplyTo[0];
  return best && { ...best, originalMessageId };
}

/** Outlook's class is surer than the sender, which may be only a name, and than the words, which may be in any language. */
function findByClass(message: AnyMessage, origin: Origin): Finding | undefined {
  const stated = findOutlookReport(message);
  if (!stated) return undefined;
  const found = findReport(message, { ...origin, isDaemon: true, hasFailureSubject: true }, 0);
  return found?.kind === stated.kind ? found : stated;
}

/**
 * Says whether a person wrote a message, whether a program may answer it, and what a report says of each recipient. Any
 * of it can be forged.
 * @example const dead = classifyMessage(message).recipients.filter(({ hard }) => hard);
 */
export function classifyMessage(message: AnyMessage): Classification {
  if (!message?.root) throw new TypeError('classifyMessage takes a Message: pass it what parseMessage returns');
  const origin = originOf(message);
  const found = findByClass(message, origin) ?? findReport(message, origin, 0) ?? findAutomatic(message, origin);
  if (found) return { ...found, mayAutoReply: false };
  const evidence = 'no sign of a report or a program';
  return { kind: 'ordinary', recipients: [], evidence, mayAutoReply: isAnswerable(message, origin) };
}
