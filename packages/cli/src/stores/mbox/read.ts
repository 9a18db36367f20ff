import type { Dialect, Message } from '@imf/message';
import { type ArchiveVariant, readMbox } from '@imf/message/mbox';
import type { OpenFile } from '../../input/open.js';
import { parseByFlags } from '../../input/options.js';
import { positionOf } from '../../input/pieces.js';
import { note } from '../../output/failure.js';
import type { ReadingFlags } from '../../reading-flags.js';
import { folderOfArchive, type Item, sourceOf } from '../item.js';

const BYTE_ORDER_MARK = Buffer.from('\ufeff');

export async function* itemsOfArchive(file: OpenFile, flags: ReadingFlags): AsyncIterable<Item> {
  const source = sourceOf(file);
  const folder = folderOfArchive(file);
  const { format, mode, origin, packed } = file;
  const variant = format as ArchiveVariant;
  if (!flags.dialect && (variant === 'its' || variant === 'tenex')) {
    note(`imf: ${source}: is a mail file of ${variant.toUpperCase()}, whose headers need --dialect auto`);
  }
  let firstByte: number | undefined;
  async function* chunks(): AsyncIterable<Uint8Array> {
    for await (const chunk of file.chunks) {
      firstByte ??=
        chunk[BYTE_ORDER_MARK.equals(chunk.subarray(0, BYTE_ORDER_MARK.length)) ? BYTE_ORDER_MARK.length : 0];
      yield chunk;
    }
  }
  let isFirst = !file.range?.start;
  const position = positionOf(file);
  const piece = { range: file.range, position, firstLine: position ? file.firstLine : undefined };
  for await (const entry of readMbox(chunks(), { ...piece, variant, maxMessageSize: flags.maxMessageSize })) {
    const { offset, messageOffset, fromLine } = entry;
    for (const { code, message, start } of entry.diagnostics) {
      note(`imf: ${source} at byte ${start}: warning: the archive may be misread: ${message} (${code})`);
    }
    const hasPreface = isFirst && fromLine.startsWith('From') && firstByte !== fromLine.charCodeAt(0);
    isFirst = false;
    const read = (): Message<Dialect> => parseByFlags(entry.bytes, flags);
    yield {
      source,
      format,
      offset,
      messageOffset,
      fromLine,
      inArchive: true,
      isRepaired: file.isConverted || hasPreface,
      isAlone: false,
      folder,
      origin,
      packed,
      mode,
      read,
    };
  }
}
