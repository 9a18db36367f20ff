// Tells which messages a database has from an earlier conversion.
import { createHash } from 'node:crypto';
import { CR, LF } from '@imf/lexer/internal';
import { rolesOf } from '../roles.js';
import type { Copy } from '../target.js';
import type { Connection } from './connection.js';
import { soundBytesOf } from './contents.js';

/** Mail programs keep a message's state in these, so they differ between two exports of it. */
const STATE_FIELDS = [
  'X-Gmail-Labels',
  'Status',
  'X-Status',
  'X-Keywords',
  'X-Mailbox-Folder',
  'X-UID',
  'X-Mozilla-Status',
  'X-Mozilla-Status2',
  'X-Mozilla-Keys',
];
const IDENTITY_BYTES = 16;

/** Gmail has a message once, whatever its labels. Elsewhere a copy in another folder is another message. */
function whereIs({ message, item, state: { folder } }: Copy): string[] {
  if (message.get('X-Gmail-Labels')) return [];
  // A file such as Trash.mbox has no folder, but its name gives it a role.
  return folder.length ? folder : [...rolesOf(message, item)].filter((role) => role !== 'inbox');
}

/** An mbox adds a line end to a message that lacks one. */
function withoutLastLineEnds(bytes: Uint8Array): Uint8Array {
  let end = bytes.length;
  while (bytes[end - 1] === LF || bytes[end - 1] === CR) end--;
  return bytes.subarray(0, end);
}

export function identityOf(copy: Copy): Buffer {
  const bare = STATE_FIELDS.reduce((rest, name) => (rest.get(name) ? rest.withoutField(name) : rest), copy.message);
  const hash = createHash('sha256')
    .update(JSON.stringify(whereIs(copy)))
    .update(withoutLastLineEnds(bare.toBytes()));
  return hash.digest().subarray(0, IDENTITY_BYTES);
}

export interface EarlierCopy {
  number: number;
  isDamaged: boolean;
  labels: string;
  flags: string;
}

/** Each earlier row stands for one message of the input, so an input that has a message twice keeps it twice. */
export class EarlierRows {
  readonly #database: Connection;
  readonly #lastNumber: number;
  /** By a row's number. */
  readonly #isTaken: Uint8Array;
  /** The last row that was taken, for each identity that has come more than once. */
  readonly #lastOfRepeated = new Map<string, number>();

  constructor(database: Connection) {
    this.#database = database;
    this.#lastNumber = Number(database.first('SELECT max(number) FROM messages')?.[0] ?? 0);
    this.#isTaken = new Uint8Array(this.#lastNumber + 1);
  }

  take(identity: Buffer): EarlierCopy | undefined {
    if (!this.#lastNumber) return undefined;
    const key = identity.toString('latin1');
    for (;;) {
      const row = this.#database.first(
        `SELECT number, CAST(labels AS BLOB), CAST(flags AS BLOB), CAST(id AS BLOB) FROM messages
         WHERE identity = ? AND number > ? AND number <= ? ORDER BY number LIMIT 1`,
        [identity, this.#lastOfRepeated.get(key) ?? 0, this.#lastNumber],
      );
      if (!row) return undefined;
      const number = Number(row[0]);
      if (!this.#isTaken[number]) {
        this.#isTaken[number] = 1;
        const isDamaged = !soundBytesOf(this.#database, number, String(row[3]));
        return { number, isDamaged, labels: String(row[1]), flags: String(row[2]) };
      }
      this.#lastOfRepeated.set(key, number);
    }
  }
}
