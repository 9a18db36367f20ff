// The flags that several commands share.
import { DIALECTS, type Dialect } from '@imf/lexer';
import type { MessageOptions } from '@imf/message';
import { type Command, InvalidArgumentError, Option } from 'commander';

const INPUT_FORMATS = ['eml', 'emlx', 'mboxrd', 'mboxo', 'mboxcl', 'mboxcl2', 'its', 'tenex'] as const;

export type InputFormat = (typeof INPUT_FORMATS)[number];

export interface ReadingFlags extends Omit<MessageOptions, 'dialect'> {
  dialect?: Dialect | 'auto';
  inputFormat?: InputFormat;
}

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const list = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean),
];

function count(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(value);
}

/** The first choice is the default. */
export const choice = (flags: string, description: string, choices: string[]): Option =>
  new Option(flags, description).choices(choices).default(choices[0]);

export const dialectOption = (withAuto: boolean): Option =>
  new Option('--dialect <dialect>', 'the grammar to read by; rfc5322 by default').choices([
    ...DIALECTS,
    ...(withAuto ? ['auto'] : []),
  ]);

export function readingFlags(command: Command): Command {
  return command
    .optionsGroup('Reading:')
    .addOption(dialectOption(true))
    .addOption(
      new Option('--input-format <format>', 'what the input is; told by its content by default').choices(INPUT_FORMATS),
    )
    .option('--max-message-size <bytes>', '268435456 by default', count)
    .option('--max-header-size <bytes>', '4194304 by default', count)
    .option('--max-depth <levels>', 'of MIME parts; 100 by default', count)
    .option('--max-parts <count>', '10000 by default', count)
    .option('--max-diagnostics <count>', 'for each message; 1000 by default', count)
    .optionsGroup('Options:');
}

export function originFlags(command: Command): Command {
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

export function draftFlags(command: Command): Command {
  return originFlags(command)
    .option('--reply-to <addresses>', 'where replies should go', repeated)
    .option('--subject <text>', 'the subject')
    .option('--in-reply-to <id>', 'the parent; may be repeated', repeated)
    .option('--references <id>', 'an ancestor; may be repeated', repeated)
    .option('--field <field>', 'another field, as "Name: value"; may be repeated', repeated)
    .addOption(new Option('--text <text>', 'the body').conflicts('textFile'))
    .option('--text-file <file>', 'the body, from a file or "-"')
    .addOption(new Option('--html <html>', 'the body as HTML').conflicts('htmlFile'))
    .option('--html-file <file>', 'the body as HTML, from a file or "-"')
    .option('--attach <file>', 'an attachment; may be repeated', repeated)
    .option('--inline <file>', 'an image that the HTML cites as cid:NAME; may be repeated', repeated);
}
