import { idOfBytes } from '../id.js';
import type { Connection } from './connection.js';

/** A message's bytes, or `undefined` if they are lost or changed. SQLite itself does not notice a changed byte. */
export function soundBytesOf(database: Connection, number: number, id: string): Buffer | undefined {
  const [bytes] = database.first('SELECT CAST(bytes AS BLOB) FROM contents WHERE number = ?', [number]) ?? [];
  return Buffer.isBuffer(bytes) && idOfBytes(bytes) === id ? bytes : undefined;
}
