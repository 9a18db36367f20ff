// Small programs that use the installed packages. Each prints `ok`.
export const ADDRESS_PROGRAM = `import { type Address, parseAddressList } from '@imf/address';
const list: Address[] = parseAddressList('=?cp949?Q?=81A?= <a@x>').value;
// @ts-expect-error The forms of 1977 are in the type only for those who ask for them.
const old: Address[] = parseAddressList('a at x', { dialect: 'rfc733' }).value;
console.log(list[0].name === '갂' && old.length ? 'ok' : list);`;

export const messageProgram = (
  from: (name: string) => string,
): string => `import { LimitError } from '${from('lexer')}';
import { toDate } from '${from('datetime')}';
import { createReply, Message, parseMessage } from '${from('message')}';
import { readMbox } from '${from('message')}/mbox';
(async () => {
  for await (const { message } of readMbox('From a@x Mon Mar  4 10:00:00 2024\\nFrom: a@x\\n')) {
    const { date } = createReply(message, { from: 'b@x' }, { now: () => new Date(0) });
    try {
      parseMessage('A: b', { maxMessageSize: 1 });
    } catch (error) {
      console.log(message instanceof Message && error instanceof LimitError && date && +toDate(date) === 0 ? 'ok' : error);
    }
  }
})();`;

/** For each package above @imf/message, something that is true of a message that says "a". */
export const APPLICATIONS = {
  body: "library.htmlOf(message).includes('<p>a</p>')",
  bounce: "library.classifyMessage(message).kind === 'ordinary'",
  dkim: "typeof library.verifyDkim === 'function'",
  outlook: 'library.unpackTnef(message) === message',
};

export const applicationProgram = (
  name: string,
  base: string,
  test: string,
): string => `import * as library from '@imf/${name}';
import { parseMessage } from '@imf/${base}';
const message = parseMessage('From: a@x\\nContent-Type: text/html\\n\\n<p>a');
console.log(${test} ? 'ok' : 'wrong');`;

export const compatProgram = (base: string): string => `import { MailParser, simpleParser } from '${base}/mailparser';
import PostalMime from '${base}/postal-mime';
Promise.all([simpleParser('Content-Type: text/html\\n\\n<p>a.org'), PostalMime.parse('Subject: b')]).then(([mail, email]) =>
  console.log(mail.textAsHtml?.includes('href') && email.subject === 'b' && new MailParser().writable ? 'ok' : [mail, email]));`;
