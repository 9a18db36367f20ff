import type { Dialect, Message } from '@imf/message';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { decodeSavedText } from '../input/saved-text.js';
import { colours } from './colours.js';
import { oneLine, safe } from './safe.js';

const asText = (message: Message<Dialect>): string => decodeSavedText(message.toBytes());

function paint(line: string): string {
  if (line.startsWith('+')) return colours.green(line);
  return line.startsWith('-') ? colours.red(line) : line;
}

/** A unified diff of two versions of a message. */
export function describeChanges(place: string, before: Message<Dialect>, after: Message<Dialect>): string {
  const name = oneLine(place);
  const options = { context: 1, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(name, name, asText(before), asText(after), undefined, undefined, options);
  return safe(patch).split('\n').map(paint).join('\n');
}
