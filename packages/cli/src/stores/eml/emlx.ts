// Apple Mail's .emlx: a line with a length, the message and a property list.

import { basename, dirname, join } from 'node:path';
import type { Dialect, Message, Part } from '@imf/message';
import { isDetached } from '@imf/pages/mail/contents';
import { flagsWhere, type State } from '@imf/pages/mail/state';
import { type Neighbours, ON_DISK } from '../../input/neighbours.js';
import type { OpenFile } from '../../input/open.js';
import { fail, note } from '../../output/failure.js';

/** Where the message lies in the file. The list is believed before a wrong length. */
export function findEmlxMessage(file: Buffer): { start: number; end: number } {
  const start = file.indexOf('\n') + 1;
  const declaredEnd = start + Number(/\d+/.exec(file.toString('latin1', 0, start))?.[0] ?? 0);
  const list = file.lastIndexOf('<?xml');
  const lengthIsRight = list >= declaredEnd && !/\S/.test(file.toString('latin1', declaredEnd, list));
  if (lengthIsRight) return { start, end: declaredEnd };
  const endsInList = list > start && /<\/plist>\s*$/.test(file.toString('latin1', file.length - 32));
  return { start, end: endsInList ? list : file.length };
}

const BITS = { seen: 0x1, deleted: 0x2, replied: 0x4, flagged: 0x10, draft: 0x40, forwarded: 0x100 };

export function readPropertyList(list: string): Partial<State> {
  const numberAt = (key: string): number =>
    Number(new RegExp(`<key>${key}</key>\\s*<(?:integer|real)>([\\d.]{1,20})<`).exec(list)?.[1]);
  const [bits, seconds] = [numberAt('flags'), numberAt('date-received')];
  const flags = flagsWhere(Object.fromEntries(Object.entries(BITS).map(([flag, bit]) => [flag, bits & bit])));
  return { flags: Number.isNaN(bits) ? undefined : flags, arrival: seconds ? seconds * 1000 : undefined };
}

/** The leaves with their numbers as in IMAP (RFC 3501 §6.4.5), by which Apple names their folders. */
function* numberedLeaves(part: Part, number: string): Iterable<[Part, string]> {
  const enclosed = part.body.length && part.transferEncoding !== 'base64' ? part.message?.root : undefined;
  const parts = enclosed && !enclosed.parts.length ? [enclosed] : (enclosed ?? part).parts;
  if (!parts.length) yield [part, number || '1'];
  for (const [index, inner] of parts.entries()) yield* numberedLeaves(inner, `${number}${number && '.'}${index + 1}`);
}

function encodeFor({ transferEncoding }: Part, content: Buffer): Buffer {
  if (transferEncoding === 'base64') return Buffer.from(content.toString('base64').replace(/.{1,76}/g, '$&\n'));
  if (transferEncoding !== 'quoted-printable') return content;
  const toEscape = (char: string): string => `=${Buffer.from(char, 'latin1').toString('hex').toUpperCase()}`;
  // 25 bytes fit in a line even if each is escaped.
  const lines = content.toString('latin1').match(/.{1,25}/gs) ?? [];
  return Buffer.from(lines.map((line) => line.replace(/[^!-,.-<>-~]/g, toEscape)).join('=\n'));
}

/** The body that was taken out: decoded in the Attachments folder, or by old versions as it was in an .emlxpart. */
function findBody(path: string, part: Part, number: string, neighbours: Neighbours): Buffer | undefined {
  const [id] = basename(path).split('.');
  const asWritten = neighbours.read(join(dirname(path), `${id}.${number}.emlxpart`));
  if (asWritten) return asWritten;
  const folder = join(dirname(path), '..', 'Attachments', id, number);
  const names = neighbours.list(folder).filter((name) => name !== '.DS_Store');
  const name = names.find((one) => one === part.filename) ?? names[0];
  const content = name === undefined ? undefined : neighbours.read(join(folder, name));
  return content && encodeFor(part, content);
}

/** The bytes of a .partial.emlx's message with its attachments put back, or `undefined` if it lacks none. */
export function restoreAttachments(message: Message<Dialect>, { path, packed }: OpenFile): Buffer | undefined {
  const bytes = message.toBytes();
  const pieces: Uint8Array[] = [];
  let copied = 0;
  for (const [part, number] of numberedLeaves(message.root, '')) {
    if (!isDetached(part)) continue;
    const body =
      part.body.buffer === bytes.buffer ? findBody(path, part, number, packed?.neighbours ?? ON_DISK) : undefined;
    if (!body) {
      note(`imf: ${path}: the attachment ${part.filename ?? number} is missing from Apple Mail's Attachments folder`);
      fail(1);
      continue;
    }
    const start = part.body.byteOffset - bytes.byteOffset;
    const before = Buffer.from(bytes.subarray(copied, start));
    // With no body, the empty line after the header may be the delimiter's own line end.
    const lacksEmptyLine = !/\n\r?\n$/.test(before.toString('latin1', before.length - 3));
    pieces.push(before, Buffer.from(lacksEmptyLine ? '\n' : ''), body);
    copied = start + part.body.length;
  }
  return pieces.length ? Buffer.concat([...pieces, bytes.subarray(copied)]) : undefined;
}
