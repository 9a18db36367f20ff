import stringWidth from 'string-width';
import { oneLine } from './safe.js';

const graphemes = new Intl.Segmenter();

/** Text from a message, cut to a number of columns. */
export function cutTo(width: number, text: string): string {
  if (width === Infinity) return oneLine(text);
  const line = oneLine(text.slice(0, width * 8));
  if (stringWidth(line) <= width) return line;
  let cut = '';
  let room = width - '…'.length;
  for (const { segment } of graphemes.segment(line)) {
    room -= stringWidth(segment);
    if (room < 0) break;
    cut += segment;
  }
  return `${cut}…`;
}

/** The same, cut or padded. */
export function fitTo(width: number, text: string): string {
  const cut = cutTo(width, text);
  return cut + ' '.repeat(Math.max(0, width - stringWidth(cut)));
}

const BAR_WIDTH = 20;

export const bar = (value: number, largest: number): string => '█'.repeat(Math.ceil((value / largest) * BAR_WIDTH));
