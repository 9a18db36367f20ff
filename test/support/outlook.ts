// Builds Outlook's files for tests, by MS-OXMSG and MS-OXTNEF. An item is { properties, recipients, attachments }.
import CFB from 'cfb';

export const uint32 = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer);

function bytesOf(tag, value) {
  if (typeof value === 'number') return uint32(value);
  if (value instanceof Date) return Buffer.from(BigUint64Array.of((BigInt(+value) + 11644473600000n) * 10000n).buffer);
  return typeof value === 'string' ? Buffer.from(value, tag.endsWith('001F') ? 'utf16le' : 'latin1') : value;
}

const isFixed = (tag) => /00(03|40)$/.test(tag);

export function msgFile(top) {
  const file = CFB.utils.cfb_new();
  function add(folder, headerSize, { properties, recipients = [], attachments = [], item }) {
    const fixed = [Buffer.alloc(headerSize)];
    for (const [tag, value] of Object.entries(properties)) {
      if (isFixed(tag)) fixed.push(Buffer.concat([uint32(Number(`0x${tag}`), 0), bytesOf(tag, value)], 16));
      else CFB.utils.cfb_add(file, `${folder}/__substg1.0_${tag}`, bytesOf(tag, value));
    }
    CFB.utils.cfb_add(file, `${folder}/__properties_version1.0`, Buffer.concat(fixed));
    for (const [index, one] of recipients.entries())
      add(`${folder}/__recip_version1.0_#0000000${index}`, 8, { properties: one });
    for (const [index, one] of attachments.entries()) add(`${folder}/__attach_version1.0_#0000000${index}`, 8, one);
    if (item) add(`${folder}/__substg1.0_3701000D`, 24, item);
  }
  add('', 32, top);
  return Buffer.from(CFB.write(file, { type: 'buffer' }));
}

function tnefList(properties) {
  const entries = Object.entries(properties).flatMap(([tag, value]) => {
    const bytes = bytesOf(tag, value);
    const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
    return [uint32(Number(`0x${tag}`)), ...(isFixed(tag) ? [] : [uint32(1, bytes.length)]), padded];
  });
  return Buffer.concat([uint32(Object.keys(properties).length), ...entries]);
}

export function tnefFile({ properties, attachments = [], recipientTable }) {
  const attribute = (level, id, data) =>
    Buffer.concat([Buffer.of(level), uint32(id, data.length), data, Buffer.alloc(2)]);
  const enclosed = (item) => item && { '3701000D': Buffer.concat([uint32(0x20307, 0, 0, 0), tnefFile(item)]) };
  return Buffer.concat([
    Buffer.from('789f3e220100', 'hex'),
    attribute(1, 0x69003, tnefList(properties)),
    ...(recipientTable ? [attribute(1, 0x69004, recipientTable)] : []),
    ...attachments.flatMap((one) => [
      attribute(2, 0x69002, Buffer.alloc(14)),
      attribute(2, 0x69005, tnefList({ ...one.properties, ...enclosed(one.item) })),
    ]),
  ]);
}

/** In the format of compressed RTF, with every byte a literal. */
export function storedRtf(rtf) {
  const runs = rtf.match(/[\s\S]{1,8}/g).map((run) => Buffer.from(`\0${run}`, 'latin1'));
  return Buffer.concat([uint32(0, rtf.length, 0x75465a4c, 0), ...runs]);
}

export const SAMPLE = {
  properties: {
    '0037001F': 'Grüße',
    '0042001F': 'Ann Lee',
    '0065001F': '/O=FIRM/CN=ANN',
    '5D02001F': 'ann@example.org',
    '00390040': new Date('2024-03-04T09:00Z'),
    '1000001F': 'Hello there\r\n',
    '10090102': storedRtf('{\\rtf1\\fromhtml1{\\*\\htmltag <img src="cid:a@b">}\\htmlrtf x\\htmlrtf0 Hello there}'),
  },
  recipients: [
    { '0C150003': 1, '3001001F': 'Bob', '39FE001F': 'bob@example.net' },
    { '0C150003': 2, '3003001F': 'cy@example.net' },
  ],
  attachments: [
    { properties: { '3707001F': 'logo.gif', '3712001F': 'a@b', '37010102': 'GIF89a' } },
    { properties: { '3704001F': 'LONG~1.TXT', '3707001F': 'Long name.txt', '37010102': 'x\n'.repeat(2100) } },
    { properties: { '3001001F': 'Old' }, item: { properties: { '0037001F': 'Inner' } } },
  ],
};
