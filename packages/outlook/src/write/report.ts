// Outlook keeps a report as properties. These become the standard part again (MS-OXCMAIL §2.1.3.6).
import { parseMessage } from '@imf/message';
import { concat } from '../bytes.js';
import { MESSAGE, REPORT } from '../mapi/ids.js';
import type { MapiItem } from '../mapi/item.js';
import type { Values } from '../mapi/values.js';
import { UNLIMITED } from '../options.js';
import { classOf } from './details.js';
import { oneLine, type Person, peopleOf } from './header.js';

export interface ReportPart {
  contentType: string;
  content: string;
}

type Fields = Record<string, string | undefined>;

/** By the end of the message class. The first that fits counts. */
const ACTIONS = [
  { ending: /\.NDR$/i, action: 'failed', status: '5.0.0' },
  { ending: /\.Delayed(\.DR)?$/i, action: 'delayed', status: '4.0.0' },
  { ending: /\.Relayed(\.DR)?$/i, action: 'relayed', status: '2.0.0' },
  { ending: /\.Expanded(\.DR)?$/i, action: 'expanded', status: '2.0.0' },
  { ending: /\.DR$/i, action: 'delivered', status: '2.0.0' },
];
const DISPOSITIONS = [
  { ending: /\.IPNRN$/i, disposition: 'displayed' },
  { ending: /\.IPNNRN$/i, disposition: 'deleted' },
];

/** At three bytes a character, a line stays within 998 bytes. */
const MAX_VALUE_LENGTH = 320;
const STATUS = /(?<![\d.])[245]\.\d{1,3}\.\d{1,3}(?!\.?\d)/;
/** `<mx.example.net #5.1.1 smtp;550 User unknown>` */
const SUPPLEMENTARY_INFO = /^<[^#]{0,300}#[\d.]+ ([\w-]+ ?;.*)>$/;

const writeFields = (fields: Fields): string =>
  Object.entries(fields)
    .map(([name, value]) => (value ? `${name}: ${oneLine(value).slice(0, MAX_VALUE_LENGTH)}\r\n` : ''))
    .join('')
    .replace(/\p{Cs}/gu, '_');

const finalRecipient = ({ name, address }: Person): string => (address ? `rfc822; ${address}` : `unknown; ${name}`);

/** Outlook stores 5.1.1 as the number 511. */
function statusOf(row: Values): string | undefined {
  const digits = /^([245])(\d)(\d{1,3})$/.exec(String(row.integer(REPORT.statusCode)));
  return STATUS.exec(row.text(REPORT.diagnostic) ?? '')?.[0] ?? digits?.slice(1).join('.');
}

function diagnosticOf(row: Values): string | undefined {
  const words = oneLine(row.text(REPORT.diagnostic) ?? row.text(REPORT.text) ?? '');
  return words && (SUPPLEMENTARY_INFO.exec(words)?.[1] ?? `x-outlook; ${words}`);
}

const hasResult = (row: Values): boolean =>
  Object.values(REPORT).some((id) => row.text(id) !== undefined || row.integer(id) !== undefined);

/** RFC 3464 §2 */
function deliveryStatus(item: MapiItem, values: Values, usual: (typeof ACTIONS)[number]): ReportPart | undefined {
  const { recipients } = peopleOf(item, values);
  const hasBody = [MESSAGE.body, MESSAGE.html, MESSAGE.compressedRtf].some((id) => values.text(id) ?? values.bytes(id));
  const groups = item.recipients.flatMap((properties, index) => {
    const [row, person] = [values.inner(properties), recipients[index]];
    // Where the body tells of a failure, a row with no result may be the one who got the report.
    const isInDoubt = hasBody && !hasResult(row) && !usual.status.startsWith('2');
    if (!person || isInDoubt) return [];
    const server = row.text(REPORT.remoteServer);
    return writeFields({
      'Final-Recipient': finalRecipient(person),
      Action: usual.action,
      Status: statusOf(row) ?? usual.status,
      'Remote-MTA': server && (server.includes(';') ? server : `dns; ${server}`),
      'Diagnostic-Code': diagnosticOf(row),
    });
  });
  const content = [writeFields({ 'Reporting-MTA': 'x-outlook; unknown' }), ...groups].join('\r\n');
  return groups.length ? { contentType: 'message/delivery-status', content } : undefined;
}

/** RFC 8098 §3. The reader is the author of the receipt. */
function dispositionNotification(item: MapiItem, values: Values, disposition: string): ReportPart | undefined {
  const { author } = peopleOf(item, values);
  if (!author) return undefined;
  const content = writeFields({
    'Final-Recipient': finalRecipient(author),
    'Original-Message-ID': values.text(MESSAGE.originalMessageId),
    Disposition: `automatic-action/MDN-sent-automatically; ${disposition}`,
  });
  return { contentType: 'message/disposition-notification', content };
}

/** `undefined` if the item is no report, or does not say whom it is about. */
export function reportPartOf(item: MapiItem, values: Values): ReportPart | undefined {
  const messageClass = classOf(values);
  if (!/^Report\./i.test(messageClass)) return undefined;
  const delivery = ACTIONS.find(({ ending }) => ending.test(messageClass));
  if (delivery) return deliveryStatus(item, values, delivery);
  const reading = DISPOSITIONS.find(({ ending }) => ending.test(messageClass));
  return reading && dispositionNotification(item, values, reading.disposition);
}

/** Turns a multipart/mixed whose second part is a report's into a multipart/report (RFC 6522). */
export function asReport(entity: Uint8Array): Uint8Array {
  const { parts, parameters, fields, body } = parseMessage(entity, UNLIMITED).root;
  const [, type] = parts[1].contentType.split('/');
  return concat([
    `Content-Type: multipart/report; report-type=${type};\r\n boundary="${parameters.get('boundary')}"\r\n`,
    ...fields.filter(({ name }) => name !== 'Content-Type').map(({ raw }) => raw),
    '\r\n',
    body,
  ]);
}
