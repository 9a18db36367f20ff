// The flags of the commands that write a message.
import type { ComposeOptions, ReplyDraft } from '@imf/message';
import { type Command, Option } from 'commander';
import { charsetOption, dialectOption, idOption, type ReadingFlags, repeated } from '../flags.js';
import { note } from '../output/failure.js';

type DraftValues = Partial<Omit<ReplyDraft, 'attachments' | 'fields'>>;

export interface DraftFlags extends DraftValues, ReadingFlags, Pick<ComposeOptions, 'timeZone'> {
  json?: string;
  keepBcc?: boolean;
  field?: string[];
  textFile?: string;
  htmlFile?: string;
  attach?: string[];
  inline?: string[];
  calendarFile?: string;
}

/** For a command that makes something of one message. */
export function takesOriginal(command: Command): Command {
  return command
    .argument('[input]', 'the file with the original message; without it, imf reads stdin')
    .addOption(idOption())
    .addOption(dialectOption('auto'))
    .addOption(charsetOption());
}

export const keepBccOption = (): Option =>
  new Option('--keep-bcc', "keep the original's Bcc headers, which reveal who got a blind copy");

export function takesOrigin(command: Command): Command {
  return command
    .option('--json <file>', 'read the values from a JSON file, or from stdin for "-"; flags override them')
    .option(
      '--from <mailboxes>',
      'the author, such as "Ann <ann@example.org>"; may be repeated, like --to, --cc and --bcc',
      repeated,
    )
    .option('--sender <mailbox>', 'who actually sends the message; required if there are several authors')
    .option('--to <addresses>', 'the recipients', repeated)
    .option('--cc <addresses>', 'the recipients of copies', repeated)
    .option(
      '--bcc <addresses>',
      'the recipients of blind copies; the Bcc header stays in the output, for sendmail -t to use and remove',
      repeated,
    )
    .option('--date <date>', 'the date, such as 2024-03-04T10:00Z or "4 Mar 2024 10:00 +0100"; the default is now')
    .option(
      '--time-zone <zone>',
      "the time zone to write the date in, such as Europe/Paris; by default that of --date, or else this machine's",
    )
    .option('--message-id <id>', 'the Message-ID; by default imf makes a unique one')
    .option('--utf8', 'write headers as raw UTF-8 instead of encoding them, for servers that support SMTPUTF8');
}

export function takesDraft(command: Command): Command {
  return takesOrigin(command)
    .option('--reply-to <addresses>', 'where replies should go', repeated)
    .option('--subject <text>', 'the subject')
    .option('--in-reply-to <id>', 'the Message-ID of the message that this one answers; may be repeated', repeated)
    .option('--references <id>', 'the Message-ID of an earlier message in the thread; may be repeated', repeated)
    .option('--field <field>', 'add any other header, written as "Name: value"; may be repeated', repeated)
    .addOption(new Option('--text <text>', 'the body, as plain text').conflicts('textFile'))
    .option('--text-file <file>', 'read the plain text body from a file, or from stdin for "-"')
    .addOption(new Option('--html <html>', 'the body as HTML').conflicts('htmlFile'))
    .option('--html-file <file>', 'read the HTML body from a file, or from stdin for "-"')
    .option('--calendar-file <file>', 'make the message an invitation to the event in this .ics file')
    .option('--attach <file>', 'attach a file; may be repeated', repeated)
    .option(
      '--inline <file>',
      'embed an image, which the HTML shows with src="cid:FILENAME"; may be repeated',
      repeated,
    );
}

/** RFC 5322 §3.3: a date should be in local time. One that was given keeps its own zone. */
export function composeOptions({ date }: ReplyDraft, { utf8, timeZone }: DraftFlags): ComposeOptions {
  const localOffset = -Math.round(new Date().getTimezoneOffset());
  const offsetMinutes = date || timeZone ? undefined : localOffset;
  return { utf8, timeZone, offsetMinutes, onWarning: ({ message }) => note(`imf: warning: ${message}`) };
}
