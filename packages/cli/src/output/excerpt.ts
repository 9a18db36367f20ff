import { detectUtf16 } from '@imf/message/internal';
import stringWidth from 'string-width';
import { oneLine } from './safe.js';

/** How many bytes are decoded on each side of a fault. */
const REACH = 400;
/** In characters: the most that is shown, and of a cut line the most before the fault. */
const WIDTH = 100;
const BEFORE = 50;

const UTF8 = new TextDecoder();

const widthOf = (text: string): number => (/^[ -~…]*$/.test(text) ? text.length : stringWidth(text));

/** The line that a span starts on, cut to fit a screen, and the marks that underline the span. */
export function excerpt(bytes: Uint8Array, start: number, end: number): { text: string; marks: string } {
  const utf16 = detectUtf16(bytes);
  const decoder = utf16 ? new TextDecoder(utf16) : UTF8;
  const decode = (from: number, to: number): string => decoder.decode(bytes.subarray(Math.max(from, 0), to));
  const linesBefore = decode(start - REACH, start).split(/[\r\n]/);
  const lead = [...linesBefore[linesBefore.length - 1]];
  const rest = [...decode(start, start + REACH).split(/\r?\n|\r/)[0]];
  const spanLength = [...decode(start, Math.min(end, start + REACH))].length;
  const isCut = lead.length + Math.min(rest.length, spanLength + 10) > WIDTH && lead.length > BEFORE;
  const before = isCut ? ['…', ...lead.slice(-BEFORE)] : lead;
  const shown = rest.slice(0, WIDTH - before.length);
  const [left, span, right] = [before, shown.slice(0, spanLength), shown.slice(spanLength)].map((chars) =>
    oneLine(chars.join('')),
  );
  return {
    text: left + span + right + (shown.length < rest.length ? '…' : ''),
    marks: ' '.repeat(widthOf(left)) + '^'.repeat(Math.max(1, widthOf(span))),
  };
}
