// A file of one message: .eml, .emlx, .msg, winmail.dat, or a file of a Maildir.

import { readFileSync, statSync } from 'node:fs';
import type { Dialect, Message } from '@imf/message';
import { limitError, settingsOf } from '@imf/message/internal';
import { close, type OpenFile } from '../../input/open.js';
import { parseByFlags } from '../../input/options.js';
import { outlookOptions } from '../../input/outlook.js';
import { loadOutlook } from '../../load.js';
import type { ReadingFlags } from '../../reading-flags.js';
import { type Item, sourceOf } from '../item.js';
import { flagsOfName, isInMaildir } from '../maildir/names.js';
import { findEmlxMessage, readPropertyList, restoreAttachments } from './emlx.js';

async function readWhole({ path, chunks, verbatim }: OpenFile, flags: ReadingFlags): Promise<Buffer> {
  const settings = settingsOf({ maxMessageSize: flags.maxMessageSize });
  const { maxMessageSize } = settings;
  // Joining the chunks of a large file would hold it twice.
  const fileSize = path !== '-' && verbatim ? statSync(path).size : 0;
  if (fileSize > 2 ** 20 && fileSize <= maxMessageSize) return close(chunks).then(() => readFileSync(path));
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > maxMessageSize) throw limitError(settings, 'maxMessageSize');
    pieces.push(chunk);
  }
  return Buffer.concat(pieces);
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

/** A file in a .zip or .tar has only its name and time. */
function stateOfMember({ path, packedTime }: OpenFile): Item['stored'] {
  if (packedTime === undefined) return undefined;
  return isInMaildir(path) ? { flags: flagsOfName(path), arrival: packedTime } : {};
}

export async function* itemOfMessageFile(file: OpenFile, flags: ReadingFlags): AsyncIterable<Item> {
  const { message, ...content } = readContent(await readWhole(file, flags), file, flags);
  if (!message.fields.length && !flags.inputFormat) {
    throw new Error('has no header field, so it is not mail; --input-format eml reads it all the same');
  }
  const { folder, mode, format, isOnlyInput: isAlone } = file;
  const place = { source: sourceOf(file), format, offset: 0, fromLine: '', inArchive: false, isAlone };
  const stored = content.stored ?? stateOfMember(file);
  yield { ...content, ...place, stored, folder, mode, read: () => message };
}
