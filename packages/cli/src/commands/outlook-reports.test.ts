import { classifyMessage } from '@imf/bounce';
import { validateMessage } from '@imf/message';
import { readMsg } from '@imf/outlook';
import { expect, test } from 'vitest';
import { msgFile } from '../../../../test/support/outlook.js';

const BOB = { '3003001F': 'bob@example.net' };

function report(ending, row, more) {
  const properties = {
    '001A001F': `REPORT.IPM.Note.${ending}`,
    '0037001F': 'AW: Angebot',
    '0065001F': 'cy@example.net',
    '1046001F': '<1@example.org>',
    '007D001F': 'Date: Mon, 4 Mar 2024 10:00:00 +0000',
    ...more,
  };
  return readMsg(msgFile({ properties, recipients: [{ ...BOB, ...row }] }));
}

test.each([
  ['NDR', { '0C1B001F': '<mx #5.1.1 smtp;550 User unknown>' }, 'bounce', { hard: true, status: '5.1.1' }],
  ['NDR', { '0C200003': 522, '1001001F': 'Postfach überfüllt' }, 'bounce', { hard: false, reason: 'mailbox-full' }],
  ['Delayed.DR', {}, 'delay', { hard: false }],
  ['DR', {}, 'delivered', { reason: 'delivered' }],
  ['Relayed.DR', {}, 'delivered', { reason: 'delivered' }],
  ['IPNRN', {}, 'receipt', { address: 'cy@example.net', reason: 'displayed' }],
  ['IPNNRN', {}, 'receipt', { address: 'cy@example.net', reason: 'not-displayed' }],
])("Outlook's %s with %j is a standard report", (ending, row, kind, recipient) => {
  const message = report(ending, row);
  expect(message.root.contentType).toBe('multipart/report');
  expect(validateMessage(message).conformance).toBe('strict');
  expect(classifyMessage(message)).toMatchObject({
    kind,
    recipients: [{ address: 'bob@example.net', ...recipient }],
    originalMessageId: '1@example.org',
  });
});

test('the one who got a report is not taken for the one who failed', () => {
  const message = report('NDR', {}, { '1000001F': 'gone@example.net\r\n550 5.1.1 User unknown' });
  expect(classifyMessage(message)).toMatchObject({ kind: 'bounce', recipients: [{ address: 'gone@example.net' }] });
});
