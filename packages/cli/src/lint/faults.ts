// One fault, for a person.
import type { MessageDiagnostic } from '@imf/message';
import { describeImpact, type Finding } from '@imf/message/internal';
import { colours, SEVERITY_COLOURS } from '../output/colours.js';
import { excerpt } from '../output/excerpt.js';
import { oneLine } from '../output/safe.js';
import { wrap } from '../output/wrap.js';

export function describeFault(source: string, bytes: Uint8Array, found: MessageDiagnostic, count = 1): string {
  const { code, severity, message, reference, line, column } = found;
  const paint = SEVERITY_COLOURS[severity];
  const place = colours.bold(`${oneLine(source)}:${line}:${column}`);
  const repeats = count > 1 ? `, ${count} times` : '';
  const heading = wrap(`${place}: ${paint(severity)} ${code}: ${message}${repeats} ${colours.dim(`(${reference})`)}\n`);
  // What is missing has no place to underline.
  if (found.end === found.start && column === 1) return heading;
  const { text, marks } = excerpt(bytes, found.start, found.end);
  const margin = (label: string): string => colours.dim(`  ${label.padStart(String(line).length)} |`);
  return `${heading}${margin(String(line))} ${text}\n${margin('')} ${paint(marks)}\n`;
}

export function describeFinding(source: string, bytes: Uint8Array, finding: Finding): string {
  const { first, count, remedy } = finding;
  const advice = wrap(`${colours.dim(describeImpact(finding))} ${remedy}`, { indent: 2 });
  return `${describeFault(source, bytes, first, count)}${advice}\n`;
}
