// Word and Outlook write a list as paragraphs. Each has its level in `mso-list`, and starts with its own bullet or number.
import { Element } from '../tree/nodes.js';
import { type Block, GAP, type Item } from './blocks.js';
import { textIn } from './form-values.js';

export interface WordItem {
  level: number;
  number: number | undefined;
  /** The bullet or number, unless it must stay in the text, as `a)`, `2.1` and `☑` do. */
  marker: Element | undefined;
}

const LEVEL = /mso-list:\s*l\d+\s+level(\d)/i;
const IS_MARKER = /mso-list:\s*ignore/i;
/** The marker lies in a few spans that set its font. */
const MAX_MARKER_DEPTH = 6;

const PLAIN_NUMBER = /^(\d{1,9})[.)]?$/;
/** Word's own bullets, as letters of Symbol, Courier and Wingdings. Another mark, such as `☑` or `+`, may say something. */
const isBullet = (text: string): boolean => /^[-–·•◦▪o§Øv\uf0b7\uf0a7]?$/.test(text);

function findMarker(parent: Element, depth = 0): Element | undefined {
  if (depth === MAX_MARKER_DEPTH) return undefined;
  for (let child = parent.first; child; child = child.next) {
    if (!(child instanceof Element)) continue;
    const marker = IS_MARKER.test(child.get('style') ?? '') ? child : findMarker(child, depth + 1);
    if (marker) return marker;
  }
  return undefined;
}

export function wordItemOf(paragraph: Element): WordItem | undefined {
  const style = paragraph.get('style');
  const level = style?.includes('mso-list') ? LEVEL.exec(style)?.[1] : undefined;
  const marker = level === undefined ? undefined : findMarker(paragraph);
  if (!marker) return undefined;
  const text = textIn(marker).trim();
  const digits = PLAIN_NUMBER.exec(text)?.[1];
  const number = digits === undefined ? undefined : Number(digits);
  return { level: Number(level), number, marker: digits !== undefined || isBullet(text) ? marker : undefined };
}

/** Puts each item below the nearest earlier one of a lesser level. */
export class WordLists {
  readonly #levels = new Map<Block, number>();

  add(blocks: Block[], item: Item, level: number): void {
    // The margins of the paragraphs do not interrupt the list.
    if (blocks.at(-1) === GAP && this.#levels.has(blocks[blocks.length - 2])) blocks.pop();
    const last = blocks.at(-1);
    const isBelowLast = last?.type === 'item' && (this.#levels.get(last) ?? Infinity) < level;
    if (isBelowLast) this.add(last.blocks, item, level);
    else blocks.push(item);
    this.#levels.set(item, level);
  }
}
