import { Help } from 'commander';
import { screenWidth } from './width.js';

const layout = Object.assign(new Help(), { minWidthToWrap: 0 });

/** Breaks lines between words. Colours take no room, and by default only a terminal gets the breaks. */
export function wrap(text: string, { width = screenWidth, indent = 0 } = {}): string {
  const lines = width === Infinity ? text : layout.boxWrap(text, width - indent);
  return indent ? lines.replace(/^(?=.)/gm, ' '.repeat(indent)) : lines;
}
