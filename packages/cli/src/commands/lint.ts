import type { Severity } from '@imf/lexer';
import { explainDiagnostic, type MessageDiagnostic, validateMessage } from '@imf/message';
import { triage } from '@imf/message/internal';
import { type Command, Option } from 'commander';
import { commaList, examples, formatOption, type ReadingFlags, readsMail } from '../flags.js';
import { eachFile, eachInFile, type MessageHandler } from '../input/each.js';
import { firstLineOf } from '../input/lines.js';
import { positionOf } from '../input/pieces.js';
import { Tape } from '../input/tape.js';
import { describeUnknownCode } from '../lint/codes.js';
import { describeFault, describeFinding } from '../lint/faults.js';
import { Totals } from '../lint/totals.js';
import { fail } from '../output/failure.js';
import { oneLine, toJsonLine } from '../output/safe.js';
import { outliveReader, print } from '../output/stdout.js';
import { withImpact } from '../records/diagnostics.js';
import { isNumbered, placeOf } from '../stores/item.js';

interface LintFlags extends ReadingFlags {
  format: 'text' | 'json';
  ignore?: string[];
  all?: boolean;
  summary?: boolean;
  quiet?: boolean;
  sending?: boolean;
  strict?: boolean;
  failOn: Severity | 'sender';
  requireCrlf?: boolean;
}

const SEVERITIES: Severity[] = ['error', 'obsolete', 'warning'];

export function define(command: Command): void {
  readsMail(command, { division: 'threads', isHeavy: () => true })
    .description('say whether mail is OK, and how to mend what is not')
    .addOption(formatOption('text', 'json'))
    .option('--all', 'list every diagnostic, even those that cost nothing')
    .addOption(new Option('--summary', 'print only the table of codes').conflicts(['all', 'quiet']))
    .option('-q, --quiet', 'print only what makes it fail, and no summary')
    .option('--sending', 'add the checks for mail that is about to go out')
    .addOption(
      new Option('--fail-on <severity>', 'the least that gives status 1; "sender" is what the sender can mend')
        .choices([...SEVERITIES, 'sender'])
        .default('error'),
    )
    .option('--strict', 'the same as --fail-on obsolete')
    .option('--ignore <codes>', 'leave out these codes; may be repeated', commaList)
    .option('--require-crlf', 'make LF line ends an error')
    .option('--no-utf8', 'make UTF-8 in the header an error')
    .addHelpText(
      'after',
      examples('lint mail.eml', 'lint Maildir --summary', 'lint draft.eml --sending --fail-on warning'),
    )
    .action(lint);
}

function failingSeverities({ failOn, strict }: LintFlags): Severity[] {
  return SEVERITIES.slice(0, Math.max(SEVERITIES.indexOf(failOn as Severity), strict ? 1 : 0) + 1);
}

/** The tape gives the line of the file on which each message starts. */
function createLinter(flags: LintFlags, totals: Totals, tape: Tape): MessageHandler {
  const { ignore, requireCrlf, utf8, maxDiagnostics, sending, quiet } = flags;
  const failing = failingSeverities(flags);
  return (message, item) => {
    const validation = validateMessage(message, { ignore, requireCrlf, utf8, maxDiagnostics, sending });
    const { conformance, omitted } = validation;
    const hasAny = validation.diagnostics.length + omitted > 0;
    const sendersFaults =
      flags.failOn === 'sender' ? triage(message.toBytes(), validation.diagnostics, failing).toMend : undefined;
    const breaksGrammar =
      conformance === 'invalid' || failing.includes(conformance as Severity) || (hasAny && failing.includes('warning'));
    if (sendersFaults ? sendersFaults.length : breaksGrammar) fail(1);
    const isFailing = ({ code, severity }: MessageDiagnostic): boolean =>
      sendersFaults ? sendersFaults.some(({ first }) => first.code === code) : failing.includes(severity);

    const linesBefore = tape.lineAt(item.messageOffset) - 1;
    const diagnostics = validation.diagnostics
      .filter((found) => !quiet || isFailing(found))
      .map((found) => ({ ...found, line: found.line + linesBefore }));
    const { source, offset } = item;
    const { dialect } = message;
    if (flags.format === 'json') {
      const listed = diagnostics.map(withImpact);
      return print(toJsonLine({ source, offset, dialect, conformance, diagnostics: listed, omitted }));
    }

    const bytes = message.toBytes();
    const findings = triage(bytes, diagnostics, failing);
    totals.add(conformance, findings);
    if (flags.summary) return undefined;
    const label = isNumbered(item) ? `${source} (item ${offset})` : source;
    const faults =
      flags.all || quiet
        ? diagnostics.map((found) => describeFault(label, bytes, found))
        : findings.shown.map((finding) => describeFinding(label, bytes, finding));
    const place = oneLine(placeOf(item));
    if (omitted && faults.length) faults.push(`${place}: ${omitted} more; raise --max-diagnostics to see them\n`);
    if (flags.dialect === 'auto' && (!quiet || faults.length)) faults.unshift(`${place}: read as ${dialect}\n`);
    return print(faults.join(''));
  };
}

function ending(totals: Totals, { summary, all }: LintFlags): string {
  const table = summary || totals.messages > 1 ? totals.table() : '';
  if (summary) return table || totals.sentence();
  const gap = all || totals.hasShownFaults ? '\n' : '';
  return `${gap}${table && `${table}\n`}${all ? '' : totals.restLine()}${totals.sentence()}`;
}

async function lint(inputs: string[], given: LintFlags): Promise<void> {
  // Guessing charsets is slow, and only a search reads the text.
  const flags = given.search === undefined ? { charset: 'windows-1252', ...given } : given;
  const unknown = flags.ignore?.find((code) => !explainDiagnostic(code));
  if (unknown) throw new Error(`--ignore: ${describeUnknownCode(unknown)}`);
  if (flags.summary && flags.format === 'json')
    throw new Error('--summary is text, so it cannot go with --format json');
  if (flags.shard && flags.format === 'text' && !flags.quiet) {
    throw new Error('--shard needs --format json or --quiet, since the summary is of all the input');
  }
  outliveReader();
  const totals = new Totals();
  await eachFile(inputs, flags, async (file) => {
    const tape = new Tape({ position: positionOf(file), line: await firstLineOf(file) });
    const pass: MessageHandler = (_, item) => void tape.lineAt(item.messageOffset);
    const skip = file.format === 'sqlite' ? undefined : pass;
    return eachInFile({ ...file, chunks: tape.record(file.chunks) }, flags, createLinter(flags, totals, tape), skip);
  });
  if (!flags.quiet && totals.messages) await print(ending(totals, flags));
}
