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
  new Option('--keep-bcc', "keep the original's Bcc fields, which tell who had a blind copy");

export function takesOrigin(command: Command): Command {
  return command
    .option('--json <file>', 'take the values from a JSON file, or from stdin for "-"; flags count before it')
    .option('--from <mailboxes>', 'the author; may be repeated, as may the other address flags', repeated)
    .option('--sender <mailbox>', 'needed with several authors')
    .option('--to <addresses>', 'the recipients', repeated)
    .option('--cc <addresses>', 'the recipients of copies', repeated)
    .option('--bcc <addresses>', 'the blind recipients; the field stays in the output, for sendmail -t', repeated)
    .option('--date <date>', 'in the syntax of mail or of ISO 8601; now by default')
    .option('--time-zone <zone>', "an IANA zone for the date; by default the machine's, or that of --date")
    .option('--message-id <id>', 'a unique one by default')
    .option('--utf8', 'write the header as UTF-8, not with encoded words');
}

export function takesDraft(command: Command): Command {
  return takesOrigin(command)
    .option('--reply-to <addresses>', 'where replies should go', repeated)
    .option('--subject <text>', 'the subject')
    .option('--in-reply-to <id>', 'the parent; may be repeated', repeated)
    .option('--references <id>', 'an ancestor; may be repeated', repeated)
    .option('--field <field>', 'another field, as "Name: value"; may be repeated', repeated)
    .addOption(new Option('--text <text>', 'the body').conflicts('textFile'))
    .option('--text-file <file>', 'the body, from a file or "-"')
    .addOption(new Option('--html <html>', 'the body as HTML').conflicts('htmlFile'))
    .option('--html-file <file>', 'the body as HTML, from a file or "-"')
    .option('--calendar-file <file>', 'an iCalendar file, which makes the message an invitation')
    .option('--attach <file>', 'an attachment; may be repeated', repeated)
    .option('--inline <file>', 'an image that the HTML cites as cid:NAME; may be repeated', repeated);
}

/** RFC 5322 §3.3: a date should be in local time. One that was given keeps its own zone. */
export function composeOptions({ date }: ReplyDraft, { utf8, timeZone }: DraftFlags): ComposeOptions {
  const localOffset = -Math.round(new Date().getTimezoneOffset());
  const offsetMinutes = date || timeZone ? undefined : localOffset;
  return { utf8, timeZone, offsetMinutes, onWarning: ({ message }) => note(`imf: warning: ${message}`) };
}
