import { closeSync, openSync, readSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { type Entry, getFileNameLowLevel, openPromise, type ZipFile } from 'yauzl';
import { UnopenedError } from '../../input/account.js';
import type { Chunks } from '../../input/open.js';
import type { Archive, Member } from './member.js';
import { joinChunks } from './storage.js';

const NAME_IS_UTF8 = 0x800;

/** macOS writes names in UTF-8 and does not say so. */
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const isUtf8 = Buffer.from(fileNameRaw.toString()).equals(fileNameRaw);
  return getFileNameLowLevel(generalPurposeBitFlag | (isUtf8 ? NAME_IS_UTF8 : 0), fileNameRaw, extraFields, false);
}

/** The top bits of a Unix mode. A link holds only the path that it points to. */
const isLink = ({ externalFileAttributes }: Entry): boolean => externalFileAttributes >>> 28 === 0o12;

/** yauzl checks the size of what it unpacks, and leaves the checksum to us. */
async function* contentOf(zip: ZipFile, entry: Entry, onDamage: (error: Error) => void): Chunks {
  if (entry.isEncrypted()) throw new UnopenedError('is encrypted; unpack it with its password first');
  if (!entry.canDecodeFileData()) throw new UnopenedError('is packed in a way that is not supported; unpack it first');
  let checksum = 0;
  for await (const chunk of await zip.openReadStreamPromise(entry)) {
    checksum = crc32(chunk, checksum);
    yield chunk;
  }
  if (checksum !== entry.crc32) onDamage(new Error('has a wrong checksum, so some of it is wrong'));
}

/** Some programs let the count of entries wrap at 65,536, and yauzl stops at that count. */
function hasEntryAt(path: string, position: number): boolean {
  const [descriptor, signature] = [openSync(path, 'r'), Buffer.alloc(4)];
  readSync(descriptor, signature, 0, signature.length, position);
  closeSync(descriptor);
  return signature.toString('latin1') === 'PK\x01\x02';
}

/** No real path is longer. */
const MAX_LINK_SIZE = 4096;

async function memberOf(zip: ZipFile, entry: Entry): Promise<Member> {
  const member: Member = {
    name: nameOf(entry),
    size: entry.uncompressedSize,
    time: entry.getLastModDate().getTime(),
    read: (onDamage) => contentOf(zip, entry, onDamage),
  };
  if (!isLink(entry)) return member;
  const target = member.size > MAX_LINK_SIZE ? '' : await joinChunks(member.read(() => {})).catch(() => '');
  return { ...member, link: { kind: 'symbolic', target: String(target) } };
}

export async function openZip(path: string): Promise<Archive> {
  // Its own decoding would refuse the whole archive for one name such as `../x`.
  const zip = await openPromise(path, { decodeStrings: false, autoClose: false }).catch((error) => {
    throw new Error(`is a damaged or incomplete .zip file (${error.message})`);
  });
  const archive: Archive = { members: [], size: zip.fileSize, keep: async () => {}, close: async () => zip.close() };
  try {
    for await (const entry of zip.eachEntry()) {
      if (!nameOf(entry).endsWith('/')) archive.members.push(await memberOf(zip, entry));
    }
    if (hasEntryAt(path, Number(zip.readEntryCursor)))
      throw new Error('has more files than it counts; unpack it first');
  } catch (error) {
    archive.damage = error;
  }
  return archive;
}
