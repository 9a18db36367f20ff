import type { Dialect, Message } from '@imf/message';
import { detectUtf16 } from '@imf/message/internal';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { colours } from './colours.js';
import { oneLine, safe } from './safe.js';

function asText(message: Message<Dialect>): string {
  const bytes = message.toBytes();
  return new TextDecoder(detectUtf16(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
}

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
