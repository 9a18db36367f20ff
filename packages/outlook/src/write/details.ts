// An item that is not mail says what it is, and gives its main values as text.
import { readOneOffs } from '../mapi/entries.js';
import { MESSAGE, RECIPIENT, REPORT } from '../mapi/ids.js';
import { type MapiItem, TYPES } from '../mapi/item.js';
import type { Values } from '../mapi/values.js';

/** Labels, and the identifiers of their properties. Of several, the first that has a value counts. */
type Rows = Record<string, number | number[]>;

const MEETING: Rows = { Start: [0x820d, MESSAGE.start], End: [0x820e, MESSAGE.end], Location: 0x8208, Repeats: 0x8232 };

const CONTACT: Rows = {
  Name: 0x3001,
  Company: 0x3a16,
  'Job title': 0x3a17,
  'E-mail': 0x8083,
  'Second e-mail': 0x8093,
  'Third e-mail': 0x80a3,
  'Work phone': 0x3a08,
  'Home phone': 0x3a09,
  'Mobile phone': 0x3a1c,
  Fax: 0x3a24,
  'Work address': 0x801b,
  'Home address': 0x801a,
  'Web page': 0x802b,
  Birthday: 0x3a42,
};

const KINDS: [messageClass: RegExp, title: string, rows: Rows][] = [
  [/^IPM\.(Appointment|OLE\.CLASS)/i, 'Appointment', MEETING],
  [/^IPM\.Schedule\.Meeting\.Canceled/i, 'Cancelled meeting', MEETING],
  [/^IPM\.Schedule\.Meeting\.Resp/i, 'Answer to an invitation', MEETING],
  [/^IPM\.Schedule\.Meeting/i, 'Invitation', MEETING],
  [/^IPM\.Contact/i, 'Contact', CONTACT],
  [/^IPM\.DistList/i, 'Contact group', { Name: 0x3001 }],
  [/^IPM\.Task/i, 'Task', { Start: 0x8104, Due: 0x8105, Owner: 0x811f }],
  [/^IPM\.StickyNote/i, 'Note', {}],
  [/^IPM\.Activity/i, 'Journal entry', {}],
];

/** MS-OXTNEF, attMessageClass: the names that a winmail.dat may give for the sake of Microsoft Mail. */
const OLD_CLASSES = new Map([
  ['ipm.microsoft mail.note', 'IPM.Note'],
  ['ipm.microsoft mail.read receipt', 'Report.IPM.Note.IPNRN'],
  ['ipm.microsoft mail.non-delivery', 'Report.IPM.Note.NDR'],
  ['ipm.microsoft schedule.mtgrespp', 'IPM.Schedule.Meeting.Resp.Pos'],
  ['ipm.microsoft schedule.mtgrespn', 'IPM.Schedule.Meeting.Resp.Neg'],
  ['ipm.microsoft schedule.mtgrespa', 'IPM.Schedule.Meeting.Resp.Tent'],
  ['ipm.microsoft schedule.mtgreq', 'IPM.Schedule.Meeting.Request'],
  ['ipm.microsoft schedule.mtgcncl', 'IPM.Schedule.Meeting.Canceled'],
]);

export function classOf(values: Values): string {
  const written = values.text(MESSAGE.messageClass) ?? 'IPM.Note';
  return OLD_CLASSES.get(written.toLowerCase()) ?? written;
}

function describeRows(values: Values, rows: Rows): string[] {
  const shownValue = (id: number): string | undefined =>
    values.time(id)?.toISOString().replace('.000', '') ?? values.text(id)?.replace(/[\r\n]+/g, ', ');
  return Object.entries(rows).flatMap(([label, ids]) => {
    const value = [ids].flat().map(shownValue).find(Boolean);
    return value ? `${label}: ${value}` : [];
  });
}

function describeMembers(values: Values): string[] {
  return readOneOffs(values.bytes(MESSAGE.groupMembers, TYPES.binaries), values).map(({ name, address }) => {
    const hasOwnAddress = address.includes('@') && address !== name;
    return `Member: ${hasOwnAddress ? `${name} <${address}>` : name}`.replace(/[\r\n]+/g, ' ');
  });
}

const FAILURE: Rows = {
  Recipient: [...RECIPIENT.addresses, RECIPIENT.name],
  Reason: REPORT.text,
  Diagnostic: REPORT.diagnostic,
  Server: REPORT.remoteServer,
};

/** Outlook makes the body of a non-delivery report from its recipients, so the item often has none of its own. */
function describeFailures({ recipients }: MapiItem, values: Values, body: string): string[] {
  const rows = recipients.map((properties) => values.inner(properties));
  const reason = rows[0]?.text(REPORT.diagnostic)?.trim();
  const hasOnlyBody = body.trim() !== '' && !rows[0]?.text(REPORT.text);
  const bodySaysItAll = reason ? body.includes(reason) : hasOnlyBody;
  if (bodySaysItAll) return [];
  return [...describeRows(values, { Reason: REPORT.text }), ...rows.flatMap((row) => describeRows(row, FAILURE))];
}

/** `undefined` for mail, and for a report whose body says it all. */
export function describeDetails(item: MapiItem, values: Values, body: string): string | undefined {
  const messageClass = classOf(values);
  const failures = /^Report\..*\.NDR$/i.test(messageClass) ? describeFailures(item, values, body) : [];
  if (failures.length) return ['Outlook item: Non-delivery report', ...failures].join('\n');
  const [, title, rows = {}] = KINDS.find(([pattern]) => pattern.test(messageClass)) ?? [];
  return title && [`Outlook item: ${title}`, ...describeRows(values, rows), ...describeMembers(values)].join('\n');
}
