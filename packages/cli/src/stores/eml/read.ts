// A file of one message: .eml, .emlx, .msg, winmail.dat, or a file of a Maildir.

import { readFileSync, statSync } from 'node:fs';
import type { Dialect, Message } from '@imf/message';
import { limitError, settingsOf } from '@imf/message/internal';
import { close, joined, type OpenFile } from '../../input/open.js';
import { parseByFlags } from '../../input/options.js';
import { outlookOptions } from '../../input/outlook.js';
import { findLaterSeparator, isMaildirFile } from '../../input/recognise.js';
import { HAS_NO_HEADER, NotMailError } from '../../input/sniff.js';
import { loadOutlook } from '../../load.js';
import { note } from '../../output/failure.js';
import type { ReadingFlags } from '../../reading-flags.js';
import { type Item, sourceOf } from '../item.js';
import { findEmlxMessage, readPropertyList, restoreAttachments } from './emlx.js';

async function readWhole({ path, chunks, verbatim, size: listedSize }: OpenFile, flags: ReadingFlags): Promise<Buffer> {
  const settings = settingsOf({ maxMessageSize: flags.maxMessageSize });
  const { maxMessageSize } = settings;
  // Joining the chunks of a large file would hold it twice.
  const fileSize = verbatim && listedSize > 2 ** 20 ? statSync(path).size : 0;
  if (fileSize && fileSize <= maxMessageSize) return close(chunks).then(() => readFileSync(path));
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > maxMessageSize) throw limitError(settings, 'maxMessageSize');
    pieces.push(chunk);
  }
  return joined(pieces);
}

type Content = Pick<Item, 'messageOffset' | 'stored'> & { message: Message<Dialect> };

function readEmlx(bytes: Buffer, file: OpenFile, flags: ReadingFlags): Content {
  const { start, end } = findEmlxMessage(bytes);
  const partial = parseByFlags(bytes.subarray(start, end), flags);
  const restored = restoreAttachments(partial, file);
  const message = restored ? parseByFlags(restored, flags) : partial;
  return { message, messageOffset: start, stored: readPropertyList(bytes.toString('utf8', end)) };
}

function readContent(bytes: Buffer, file: OpenFile, flags: ReadingFlags): Content {
  const { format } = file;
  if (format === 'emlx') return readEmlx(bytes, file, flags);
  if (format === 'eml') return { message: parseByFlags(bytes, flags), messageOffset: 0 };
  const read = format === 'msg' ? loadOutlook().readMsg : loadOutlook().readTnef;
  return { message: read(bytes, outlookOptions(flags, sourceOf(file))), messageOffset: 0 };
}

/** A message on stdin or with the name of one is not split, so the user is told how to have it split. */
function warnOfSeparator(bytes: Buffer, file: OpenFile): void {
  if (isMaildirFile(file) || !bytes.includes('\nFrom ')) return;
  const offset = findLaterSeparator(bytes.toString('latin1'));
  if (offset < 0) return;
  const problem = 'another message may start here; --input-format mboxrd reads the file as an mbox';
  note(`imf: ${sourceOf(file)} at byte ${offset}: warning: ${problem}`);
}

export async function* itemOfMessageFile(file: OpenFile, flags: ReadingFlags): AsyncIterable<Item> {
  const bytes = await readWhole(file, flags);
  const { message, ...content } = readContent(bytes, file, flags);
  if (!message.fields.length && !flags.inputFormat) {
    throw new NotMailError(`${HAS_NO_HEADER}; --input-format eml reads it anyway`);
  }
  const { folder, origin, packed, mode, time, format, isOnlyInput: isAlone } = file;
  if (format === 'eml' && !flags.inputFormat) warnOfSeparator(bytes, file);
  const place = { source: sourceOf(file), format, offset: 0, fromLine: '', inArchive: false, isAlone };
  yield { ...content, ...place, folder, origin, packed, mode, time, read: () => message };
}
