import { decodeText, type Message } from '@imf/message';
import { settingsOf } from '@imf/message/internal';
import { close, type OpenFile } from '../../input/open.js';
import { outlookOptions } from '../../input/outlook.js';
import { loadCharsetDetector, loadOutlook } from '../../load.js';
import { fail, note } from '../../output/failure.js';
import type { ReadingFlags } from '../../reading-flags.js';
import { folderOfArchive, type Item } from '../item.js';

/** In bytes. A detector needs no more. */
const MAX_SAMPLE = 4096;

/** One name is too short for a guess at its charset, so the names before it count too. */
function createNameDecoder(flags: ReadingFlags): (bytes: Uint8Array) => string {
  let sample = Buffer.alloc(0);
  return (bytes) => {
    sample = Buffer.concat([sample, bytes, Buffer.from('\n')]).subarray(-MAX_SAMPLE);
    return decodeText(bytes, '', {
      fallbackCharset: () => flags.charset ?? loadCharsetDetector().detectCharset(sample),
    });
  };
}

export async function* itemsOfPst(file: OpenFile, flags: ReadingFlags): AsyncIterable<Item> {
  const { path: source, format, mode } = file;
  await close(file.chunks);
  if (source === '-' || !file.verbatim) throw new Error('is a .pst, which must be a file of its own: unpack it first');
  const { readPst } = await import('./store.js');
  function onLoss(where: string, problem: string): void {
    note(`imf: ${source} at ${where}: ${problem}`);
    fail(1);
  }
  const { maxMessageSize } = settingsOf({ maxMessageSize: flags.maxMessageSize });
  const account = folderOfArchive(file);
  const origin = { ...file.origin, accounts: [...file.origin.accounts, account.length] };
  const decodeName = createNameDecoder(flags);
  for await (const entry of readPst(source, { maxMessageSize, decodeName, onLoss })) {
    const folder = [...account, ...entry.folder];
    const options = outlookOptions(flags, `${source} at item ${entry.id}`);
    const read = (): Message => loadOutlook().readMapiItem(entry.read(), options);
    const place = { source, format, offset: entry.id, messageOffset: 0, fromLine: '', inArchive: true, isAlone: false };
    yield { ...place, folder, origin, mode, stored: entry.state, read };
  }
}
