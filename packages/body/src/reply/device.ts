// Tells "Sent from my iPhone" from a sentence that starts the same way: the line names a device, and says nothing else.
import {
  APOLOGY,
  FIXED_LINES,
  LINKING_WORD,
  NAMES_DEVICE,
  SENT_FROM_LINES,
  STARTS_WITH_MY,
  UNSPACED_DEVICE,
  UNSPACED_LINES,
} from './device-phrases.js';

const MAX_DEVICE_LINE = 100;

/** `Verizon`, `eM`, `4G` */
const NAME = /[\p{Lu}\d]/u;
/** `Flash2`, `TI-85`, `4G` */
const MODEL = /\p{Lu}\p{L}*-?\d|\d\p{Lu}/u;
const STARTS_AFTERTHOUGHT = /[.,;:!–—-] | (?=(?:so|please) )/;

/** `my work phone`, or `my Alcatel Flash2`, but not `my warehouse` or `my phone this morning`. */
function isDeviceName(text: string): boolean {
  const isOwnModel = STARTS_WITH_MY.test(text) && MODEL.test(text);
  if (/[.;:?!] |\?$/.test(text) || !(NAMES_DEVICE.test(text) || isOwnModel)) return false;
  const words = text.split(/,? /);
  const describesDevice = (index: number): boolean => !text.includes(',') && NAMES_DEVICE.test(words[index + 1] ?? '');
  return words.every(
    (word, index) => NAME.test(word) || NAMES_DEVICE.test(word) || LINKING_WORD.test(word) || describesDevice(index),
  );
}

function withoutApology(text: string): string {
  const start = text.search(STARTS_AFTERTHOUGHT);
  return start >= 0 && APOLOGY.test(text.slice(start)) ? text.slice(0, start) : text;
}

export function isDeviceLine(line: string): boolean {
  if (line.length > 3 * MAX_DEVICE_LINE) return false;
  const text = line
    .replace(/[<([]?https?:\/\/\S*/g, '')
    .replace(/[[\]()<>*_]|^\s*[-—–]+/g, '')
    .replace(/\s+/g, ' ')
    .trim();
  if (text.length > MAX_DEVICE_LINE) return false;
  const statement = withoutApology(text).replace(/ ?[.!]?$/, '');
  const sourceIn = (pattern: RegExp): string => pattern.exec(statement)?.[1] ?? '';
  return (
    FIXED_LINES.some((pattern) => pattern.test(statement)) ||
    SENT_FROM_LINES.map(sourceIn).some(isDeviceName) ||
    UNSPACED_LINES.map(sourceIn).some((source) => UNSPACED_DEVICE.test(source))
  );
}
