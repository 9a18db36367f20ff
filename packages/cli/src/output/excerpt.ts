import stringWidth from 'string-width';
import { utf16Encoding } from '../input/sniff.js';
import { oneLine } from './safe.js';

const REACH = 400;
const BEFORE = 50;
const WIDTH = 100;

/** The line that a span starts on, cut to fit a screen, and the marks that underline the span. */
export function excerpt(bytes: Uint8Array, start: number, end: number): [line: string, marks: string] {
  const decoder = new TextDecoder(utf16Encoding(bytes) ?? 'utf-8');
  const decode = (from: number, to: number): string => decoder.decode(bytes.subarray(Math.max(from, 0), to));
  const lead = [
    ...(decode(start - REACH, start)
      .split(/[\r\n]/)
      .at(-1) ?? ''),
  ];
  const rest = [...decode(start, start + REACH).split(/\r?\n|\r(?!^)/)[0]];
  const spanLength = [...decode(start, Math.min(end, start + REACH))].length;
  const isCut = lead.length + Math.min(rest.length, spanLength + 10) > WIDTH && lead.length > BEFORE;
  const before = isCut ? ['…', ...lead.slice(-BEFORE)] : lead;
  const shown = rest.slice(0, WIDTH - before.length);
  const [left, span, right] = [before, shown.slice(0, spanLength), shown.slice(spanLength)].map((chars) =>
    oneLine(chars.join('')),
  );
  return [
    left + span + right + (shown.length < rest.length ? '…' : ''),
    ' '.repeat(stringWidth(left)) + '^'.repeat(Math.max(1, stringWidth(span))),
  ];
}
