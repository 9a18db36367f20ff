import stringWidth from 'string-width';
import { oneLine } from './safe.js';

/** Text from a message, cut or padded to a number of columns. */
export function fitTo(width: number, text: string): string {
  const chars = [...oneLine(text.slice(0, width * 4))];
  let fitted = chars.join('');
  while (stringWidth(fitted) > width) {
    chars.length = Math.min(chars.length - 1, width - 1);
    fitted = `${chars.join('')}…`;
  }
  return fitted + ' '.repeat(width - stringWidth(fitted));
}

const BAR_WIDTH = 20;

export const bar = (value: number, largest: number): string => '█'.repeat(Math.ceil((value / largest) * BAR_WIDTH));
