import type { Severity } from '@imf/lexer';
import { explainDiagnostic, type MessageDiagnostic, validateMessage } from '@imf/message';
import { triage } from '@imf/message/internal';
import { type Command, Option } from 'commander';
import { examples, formatOption, ListOption, type ReadingFlags, readsMail } from '../flags.js';
import { eachFile, eachInFile, type MessageHandler } from '../input/each.js';
import { firstLineOf } from '../input/lines.js';
import { positionOf } from '../input/pieces.js';
import { Tape } from '../input/tape.js';
import { describeUnknownCode, listCodes } from '../lint/codes.js';
import { describeFault, describeFinding } from '../lint/faults.js';
import { Totals } from '../lint/totals.js';
import { fail } from '../output/failure.js';
import { oneLine, toJsonLine } from '../output/safe.js';
import { outliveReader, print } from '../output/stdout.js';
import { wrap } from '../output/wrap.js';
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
    .description('check that mail follows the standard, and say how to fix each problem')
    .addOption(formatOption('text', 'json'))
    .option('--all', 'list every problem, even the harmless ones')
    .addOption(
      new Option('--summary', 'print only a table that counts each kind of problem').conflicts(['all', 'quiet']),
    )
    .option('-q, --quiet', 'print only the problems that make the exit status 1')
    .option('--sending', 'add warnings for mail that you are about to send, such as a Bcc header left in')
    .addOption(
      new Option(
        '--fail-on <severity>',
        'exit with 1 for a problem of this severity or worse; "sender" counts only harmful problems that the sender can fix',
      )
        .choices([...SEVERITIES, 'sender'])
        .default('error'),
    )
    .option('--strict', 'also exit with 1 for obsolete syntax, like --fail-on obsolete')
    .addOption(
      new ListOption(
        '--ignore <codes>',
        'ignore the problems with these codes, separated by commas; may be repeated',
        listCodes,
      ),
    )
    .option('--require-crlf', 'treat LF line endings as an error')
    .option('--no-utf8', 'treat raw UTF-8 in a header as an error')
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
    const hasFailed = sendersFaults ? sendersFaults.length > 0 : breaksGrammar;
    if (hasFailed) fail(1);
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
    totals.add(conformance, findings, hasFailed && !findings.toMend.some(({ first }) => isFailing(first)));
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

function ending(totals: Totals, flags: LintFlags): string {
  const { summary, all } = flags;
  const table = summary || totals.messages > 1 ? totals.table() : '';
  if (summary) return table || wrap(totals.sentence());
  const gap = all || totals.hasShownFaults ? '\n' : '';
  // An input that could not be read makes the status 2, and has had its own line.
  const status = process.exitCode === 1 ? totals.statusLine(failingSeverities(flags).at(-1) as Severity) : '';
  return `${gap}${table && `${table}\n`}${wrap(`${all ? '' : totals.restLine()}${totals.sentence()}${status}`)}`;
}

async function lint(inputs: string[], given: LintFlags): Promise<void> {
  // Guessing charsets is slow, and only a search reads the text.
  const flags = given.search === undefined ? { charset: 'windows-1252', ...given } : given;
  const unknown = flags.ignore?.find((code) => !explainDiagnostic(code));
  if (unknown) throw new Error(`--ignore: ${describeUnknownCode(unknown)}`);
  if (flags.summary && flags.format === 'json')
    throw new Error('--summary prints text, so it cannot be used with --format json');
  if (flags.shard && flags.format === 'text' && !flags.quiet) {
    throw new Error('--shard needs --format json or --quiet, because the summary covers all the input');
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
