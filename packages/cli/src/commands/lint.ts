import { listDiagnostics, type MessageDiagnostic, validateMessage } from '@imf/message';
import type { ReadingFlags } from '../flags.js';
import { eachFile, eachInFile } from '../input/each.js';
import { placeOf } from '../input/items.js';
import { Tape } from '../input/tape.js';
import { colours, SEVERITY_COLOURS } from '../output/colours.js';
import { excerpt } from '../output/excerpt.js';
import { fail } from '../output/failure.js';
import { oneLine, toJsonLine } from '../output/safe.js';
import { print } from '../output/stdout.js';
import { plural } from '../output/words.js';

interface LintFlags extends ReadingFlags {
  format: 'text' | 'json';
  ignore?: string[];
  quiet?: boolean;
  strict?: boolean;
  requireCrlf?: boolean;
}

function describe(source: string, bytes: Uint8Array, found: MessageDiagnostic): string {
  const { code, severity, message, reference, line, column } = found;
  const paint = SEVERITY_COLOURS[severity];
  const heading = `${colours.bold(`${oneLine(source)}:${line}:${column}`)}: ${paint(severity)} ${code}: ${message} ${colours.dim(`(${reference})`)}\n`;
  // What is missing has no place to underline.
  if (found.end === found.start && column === 1) return heading;
  const [text, marks] = excerpt(bytes, found.start, found.end);
  return `${heading}${colours.dim(`  ${line} |`)} ${text}\n${colours.dim(`  ${' '.repeat(String(line).length)} |`)} ${paint(marks)}\n`;
}

export async function lint(inputs: string[], flags: LintFlags): Promise<void> {
  const { ignore, requireCrlf, utf8, maxDiagnostics, strict, quiet } = flags;
  const unknown = ignore?.find((code) => !listDiagnostics().some((info) => info.code === code));
  if (unknown) throw new Error(`--ignore: there is no code "${unknown}"; imf explain lists them`);
  const verdicts = { strict: 0, obsolete: 0, invalid: 0 };
  const counts = { error: 0, obsolete: 0, warning: 0 };
  const fails = ({ severity }: MessageDiagnostic): boolean =>
    severity === 'error' || (!!strict && severity === 'obsolete');

  await eachFile(inputs, flags, (path, opened, alone) => {
    const tape = new Tape();
    return eachInFile(path, { ...opened, chunks: tape.record(opened.chunks) }, flags, alone, async (message, item) => {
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
      verdicts[conformance]++;
      for (const { severity } of diagnostics) counts[severity]++;
      if (conformance === 'invalid' || (strict && conformance === 'obsolete')) fail(1);
      const { source, offset } = item;
      if (flags.format === 'json')
        return print(toJsonLine({ source, offset, dialect: message.dialect, conformance, diagnostics, omitted }));
      if (flags.dialect === 'auto' && (!quiet || diagnostics.length))
        await print(`${oneLine(placeOf(item))}: read as ${message.dialect}\n`);
      await print(diagnostics.map((found) => describe(source, message.toBytes(), found)).join(''));
      if (omitted && diagnostics.length)
        await print(`${oneLine(placeOf(item))}: ${omitted} more; raise --max-diagnostics to see them\n`);
    });
  });

  const total = verdicts.strict + verdicts.obsolete + verdicts.invalid;
  if (quiet || flags.format === 'json' || !total) return;
  const shares = Object.entries(verdicts).flatMap(([verdict, count]) =>
    count ? (total > 1 ? `${count} ${verdict}` : verdict) : [],
  );
  const faults = `${plural(counts.error, 'error')}, ${plural(counts.obsolete, 'obsolete form')}, ${plural(counts.warning, 'warning')}`;
  await print(
    `${counts.error + counts.obsolete + counts.warning ? '\n' : ''}${plural(total, 'message')}: ${shares.join(', ')} (${faults})\n`,
  );
}
