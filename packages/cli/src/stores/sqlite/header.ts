// What the first bytes of an SQLite file say. They are read without SQLite, which may change a file that it opens.
import { isDatabase } from '@imf/pages/mail/sniff';

/** "imf" and a zero, as `PRAGMA application_id`. */
export const APPLICATION_ID = 0x696d6600;
/** Of the tables, as `PRAGMA user_version`. */
export const FORMAT_VERSION = 1;

/** The file format of SQLite, §1.3. */
export const HEADER_SIZE = 100;
const USER_VERSION_OFFSET = 60;
const APPLICATION_ID_OFFSET = 68;

export const isOurDatabase = (head: Buffer): boolean =>
  isDatabase(head) && head.length >= HEADER_SIZE && head.readUInt32BE(APPLICATION_ID_OFFSET) === APPLICATION_ID;

export const OF_ANOTHER_PROGRAM = "is another program's SQLite database, not one that imf convert wrote";

export const damageError = (cause: string): Error => new Error(`is a damaged database (${cause})`);

/** @throws Error unless it is a database that this version can use. */
export function checkHeader(head: Buffer): void {
  if (!isDatabase(head)) throw new Error('is not an SQLite database');
  if (head.length < HEADER_SIZE) throw damageError('it is cut off');
  if (!isOurDatabase(head)) throw new Error(OF_ANOTHER_PROGRAM);
  const version = head.readUInt32BE(USER_VERSION_OFFSET);
  if (version === 0) throw damageError('it has no format version');
  if (version > FORMAT_VERSION) {
    throw new Error(
      `has format ${version}, from a later version of imf; this one reads format ${FORMAT_VERSION}, so update imf`,
    );
  }
}
