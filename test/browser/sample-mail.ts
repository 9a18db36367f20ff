// A small mailbox to show in the pages.
import { composeMessage, createReply, type Draft, type Message } from '@imf/message';

const [ANN, BOB, ZOE] = ['Ann Lee <ann@example.org>', 'Bob Marsh <bob@example.net>', 'Zoë Example <zoe@example.org>'];

function sent(day: number, folder: string, draft: Draft): Draft {
  return { to: BOB, date: new Date(Date.UTC(2024, 2, day, 9, 30)), fields: { 'X-Mailbox-Folder': folder }, ...draft };
}

export function sampleMail(): Message[] {
  const plans = composeMessage(
    sent(11, 'Work', {
      from: ANN,
      subject: 'Floor plans for the new office',
      html: '<p>Hi Bob,</p><p>The plans are attached. Two things have changed:</p><ul><li>The kitchen moves to the <b>north</b> side.</li><li>There are now three meeting rooms.</li></ul><p>Can you look at them before Friday?</p><p>Ann</p>',
      attachments: [
        { filename: 'plans.pdf', content: new Uint8Array(48_000) },
        { filename: 'costs.csv', content: 'room,cost\n' },
      ],
    }),
  );
  const others = [
    sent(9, 'Inbox', {
      from: ZOE,
      subject: 'Lunch at the café?',
      text: 'They have a new menu. Thursday at noon would suit me.',
    }),
    sent(8, 'Receipts', {
      from: 'Example Rail <tickets@example.com>',
      subject: 'Your ticket to Lyon',
      text: 'Coach 4, seat 12.',
      attachments: [{ filename: 'ticket.pdf', content: 'x' }],
    }),
    sent(6, 'Work', {
      from: ANN,
      subject: 'Minutes of the March meeting',
      text: 'We agreed on the budget, and put off the rest.',
    }),
    sent(5, 'Inbox', {
      from: 'City Library <library@example.org>',
      subject: 'A book is waiting for you',
      text: 'We will keep it until 19 March.',
    }),
    sent(2, 'Receipts', {
      from: 'Example Power <bills@example.com>',
      subject: 'Invoice for February',
      text: 'The amount is €61.20.',
    }),
  ];
  const reply = createReply(
    plans,
    sent(12, 'Sent', { from: BOB, to: ANN, text: 'They look good. Where do the bicycles go?' }),
  );
  return [plans, reply, ...others.map((draft) => composeMessage(draft))];
}

export const toMboxText = (sources: string[]): string =>
  sources.map((source) => `From a Mon Mar  4 10:00:00 2024\n${source.replaceAll('\r\n', '\n')}\n\n`).join('');

export const asText = (message: Message): string => Buffer.from(message.toBytes()).toString('latin1');
