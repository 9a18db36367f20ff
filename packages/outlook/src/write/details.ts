// An item that is not mail says what it is, and gives its main values as text.
import { MESSAGE } from '../mapi/ids.js';
import type { Values } from '../mapi/values.js';

/** Labels, and the identifiers of their properties. */
type Rows = Record<string, number>;

const MEETING: Rows = { Start: 0x820d, End: 0x820e, Location: 0x8208, Repeats: 0x8232 };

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

/** `undefined` for mail. */
export function describeDetails(values: Values): string | undefined {
  const messageClass = values.text(MESSAGE.messageClass) ?? '';
  const [, title, rows = {}] = KINDS.find(([pattern]) => pattern.test(messageClass)) ?? [];
  const lines = Object.entries(rows).flatMap(([label, id]) => {
    const value = values.time(id)?.toISOString().replace('.000', '') ?? values.text(id)?.replace(/[\r\n]+/g, ', ');
    return value ? `${label}: ${value}` : [];
  });
  return title && [`Outlook item: ${title}`, ...lines].join('\n');
}
