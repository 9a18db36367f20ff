import { explainDiagnostic, type MessageDiagnostic, validateMessage } from '@imf/message';
import type { Command } from 'commander';
import { commaList, examples, formatOption, type ReadingFlags, readsMail } from '../flags.js';
import { eachFile, eachInFile, type MessageHandler } from '../input/each.js';
import { placeOf } from '../input/items.js';
import { Tape } from '../input/tape.js';
import { colours, SEVERITY_COLOURS } from '../output/colours.js';
import { excerpt } from '../output/excerpt.js';
import { fail } from '../output/failure.js';
import { oneLine, toJsonLine } from '../output/safe.js';
import { outliveReader, print } from '../output/stdout.js';
import { plural } from '../output/words.js';

interface LintFlags extends ReadingFlags {
  format: 'text' | 'json';
  ignore?: string[];
  quiet?: boolean;
  strict?: boolean;
  requireCrlf?: boolean;
}

class Totals {
  readonly verdicts = { strict: 0, obsolete: 0, invalid: 0 };
  readonly faults = { error: 0, obsolete: 0, warning: 0 };
}

export function define(command: Command): void {
  readsMail(command)
    .description('list every fault, with its place and its rule')
    .addOption(formatOption('text', 'json'))
    .option('--ignore <codes>', 'leave out these codes; may be repeated', commaList)
    .option('-q, --quiet', 'print only what makes it fail, and no summary')
    .option('--strict', 'fail on obsolete syntax too')
    .option('--require-crlf', 'make LF line ends an error')
    .option('--no-utf8', 'make UTF-8 in the header an error')
    .addHelpText('after', examples('lint mail.eml', 'lint Maildir --strict --ignore line-over-78'))
    .action(lint);
}

function describe(source: string, bytes: Uint8Array, found: MessageDiagnostic): string {
  const { code, severity, message, reference, line, column } = found;
  const paint = SEVERITY_COLOURS[severity];
  const place = colours.bold(`${oneLine(source)}:${line}:${column}`);
  const heading = `${place}: ${paint(severity)} ${code}: ${message} ${colours.dim(`(${reference})`)}\n`;
  // What is missing has no place to underline.
  if (found.end === found.start && column === 1) return heading;
  const { text, marks } = excerpt(bytes, found.start, found.end);
  const margin = (label: string): string => colours.dim(`  ${label.padStart(String(line).length)} |`);
  return `${heading}${margin(String(line))} ${text}\n${margin('')} ${paint(marks)}\n`;
}

function summarise({ verdicts, faults }: Totals): string {
  const total = verdicts.strict + verdicts.obsolete + verdicts.invalid;
  if (!total) return '';
  const met = Object.entries(verdicts).filter(([, count]) => count);
  const shares = met.map(([verdict, count]) => (total > 1 ? `${count} ${verdict}` : verdict));
  const counts = [
    plural(faults.error, 'error'),
    plural(faults.obsolete, 'obsolete form'),
    plural(faults.warning, 'warning'),
  ];
  const gap = Object.values(faults).some(Boolean) ? '\n' : '';
  return `${gap}${plural(total, 'message')}: ${shares.join(', ')} (${counts.join(', ')})\n`;
}

/** The tape gives the line of the file on which each message starts. */
function createLinter(flags: LintFlags, totals: Totals, tape: Tape): MessageHandler {
  const { ignore, requireCrlf, utf8, maxDiagnostics, strict, quiet } = flags;
  const fails = ({ severity }: MessageDiagnostic): boolean =>
    severity === 'error' || (strict === true && severity === 'obsolete');
  return async (message, item) => {
    const {
      conformance,
      diagnostics: all,
      omitted,
    } = validateMessage(message, { ignore, requireCrlf, utf8, maxDiagnostics });
    const linesBefore = tape.lineAt(item.messageOffset) - 1;
    const diagnostics = (quiet ? all.filter(fails) : all).map((found) => ({
      ...found,
      line: found.line + linesBefore,
    }));
    totals.verdicts[conformance]++;
    for (const { severity } of diagnostics) totals.faults[severity]++;
    if (conformance === 'invalid' || (strict && conformance === 'obsolete')) fail(1);

    const { source, offset } = item;
    const { dialect } = message;
    if (flags.format === 'json')
      return print(toJsonLine({ source, offset, dialect, conformance, diagnostics, omitted }));
    const place = oneLine(placeOf(item));
    if (flags.dialect === 'auto' && (!quiet || diagnostics.length)) await print(`${place}: read as ${dialect}\n`);
    await print(diagnostics.map((found) => describe(source, message.toBytes(), found)).join(''));
    if (omitted && diagnostics.length) await print(`${place}: ${omitted} more; raise --max-diagnostics to see them\n`);
  };
}

async function lint(inputs: string[], flags: LintFlags): Promise<void> {
  const unknown = flags.ignore?.find((code) => !explainDiagnostic(code));
  if (unknown) throw new Error(`--ignore: there is no code "${unknown}"; imf explain lists them`);
  outliveReader();
  const totals = new Totals();
  await eachFile(inputs, flags, (file) => {
    const tape = new Tape();
    const skip: MessageHandler = (_, item) => void tape.lineAt(item.messageOffset);
    return eachInFile({ ...file, chunks: tape.record(file.chunks) }, flags, createLinter(flags, totals, tape), skip);
  });
  if (!flags.quiet && flags.format === 'text') await print(summarise(totals));
}
