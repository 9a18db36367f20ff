// A report that was converted from Outlook's files keeps its message class in a field.
import type { AnyMessage, Finding, Kind } from './types.js';

/** By the end of the class. The first that fits counts. */
const KINDS: [ending: RegExp, kind: Kind][] = [
  [/\.NDR$/i, 'bounce'],
  [/\.Delayed(\.DR)?$/i, 'delay'],
  [/\.(DR|Relayed|Expanded)$/i, 'delivered'],
  [/\.IPNN?RN$/i, 'receipt'],
];

/** The class says what kind of report it is, but not whom it is about. */
export function findOutlookReport(message: AnyMessage): Finding | undefined {
  const messageClass = message.get('X-Outlook-Message-Class')?.text ?? '';
  if (!/^Report\./i.test(messageClass)) return undefined;
  const kind = KINDS.find(([ending]) => ending.test(messageClass))?.[1];
  return kind && { kind, recipients: [], originalMessageId: message.inReplyTo[0], evidence: "Outlook's message class" };
}
