// Opens a file by what its first bytes say it is.
import { parseMessage } from '@imf/message';
import { detectUtf16 } from '@imf/message/internal';
import { readMsg, readTnef } from '@imf/outlook';
import {
  HAS_NO_HEADER,
  headText,
  isDatabase,
  isGzip,
  NotMailError,
  sniff,
  sniffOutlook,
  sniffPackingByMagic,
} from '@imf/pages/mail/sniff';
import { type Mailbox, mailboxOf, splitArchive } from './archive.js';
import { decode } from './dom.js';

const HEAD_SIZE = 64 * 1024;

/** A file that may hold mail, in a format that this page does not read. */
function describeContainer(head: Uint8Array): string | undefined {
  if (isGzip(head)) return 'a gzip file';
  if (isDatabase(head)) return 'an SQLite database';
  if (sniffOutlook(head) === 'pst') return 'an Outlook .pst or .ost file';
  const packing = sniffPackingByMagic(head);
  return packing && `a .${packing} archive`;
}

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

/** @throws NotMailError, DamagedFileError or LimitError */
export async function openFile(file: File): Promise<Mailbox> {
  const head = await bytesOf(file.slice(0, HEAD_SIZE));
  const container = describeContainer(head);
  if (container) throw new NotMailError(`is ${container}, which this page cannot open. Try the imf command`);
  const format = sniffOutlook(head) ?? sniff(headText(head));
  const bytes = await bytesOf(file);
  if (format === 'mboxrd' || format === 'tenex' || format === 'its') {
    return splitArchive(detectUtf16(head) ? new TextEncoder().encode(decode(bytes)) : bytes, format, file.name);
  }
  const message = format === 'msg' || format === 'tnef' ? { msg: readMsg, tnef: readTnef }[format](bytes) : undefined;
  if (!message && !parseMessage(bytes).fields.length) throw new NotMailError(HAS_NO_HEADER);
  return mailboxOf([message?.toBytes() ?? bytes], file.name);
}
