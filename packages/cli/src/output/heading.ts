import { type Item, placeOf } from '../stores/item.js';
import { colours } from './colours.js';
import { oneLine } from './safe.js';

/** What is printed of a message, under a line that says where it is if there may be others. */
export function underHeading(item: Item, text: string): string {
  return item.isAlone ? text : `${colours.dim(`── ${oneLine(placeOf(item))}`)}\n${text}\n`;
}
