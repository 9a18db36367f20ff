// Small messages and mailboxes for the tests of the command.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { imf, jsonLines } from './command.js';

export const mail = (subject, fields = '') =>
  `From: a@x\nDate: 4 Mar 2024 10:00 +0000\nMessage-ID: <${subject}@x>\nSubject: ${subject}\n${fields}\nBody\n`;

/** The fields that make a message's body an attachment. */
export const AS_PDF = 'Content-Type: application/pdf; name=a.pdf\nMIME-Version: 1.0\n';

export const FROM_LINE = 'From a@x Mon Mar  4 10:00:00 2024\n';

export const mbox = (...messages) => messages.map((text) => `${FROM_LINE}${text}\n`).join('');

/** An mbox in which each message is there twice. */
export const archive = (count, fields) => Array.from({ length: count }, (_, n) => mbox(mail(n >> 1, fields))).join('');

const LONG_HOST = `${'relay.'.repeat(15)}example.org`;
export const LONG_SUBJECT = 'A subject that goes on and on '.repeat(5);

/** An mbox in which each message answers the one before, with values too wide for a screen. */
export const conversation = (count) =>
  mbox(
    ...Array.from(
      { length: count },
      (_, n) =>
        `Received: from ${LONG_HOST} by ${LONG_HOST}; 4 Mar 2024 10:00:09 +0000\n` +
        `From: Person ${n} <a@x>\nDate: 4 Mar 2024 10:00 +0000\nMessage-ID: <${n}@x>\nIn-Reply-To: <${n - 1}@x>\n` +
        `Subject: ${n ? 'Re: ' : ''}${LONG_SUBJECT}\n\nHi\n`,
    ),
  );

export const subjectsIn = (cwd, input) => jsonLines(imf(['parse', input], { cwd }).out).map(({ subject }) => subject);

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();
