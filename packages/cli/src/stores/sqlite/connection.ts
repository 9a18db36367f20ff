// An open database. This is the only file that calls the SQLite library.
import { closeSync, openSync, readSync } from 'node:fs';
import { resolve } from 'node:path';
import type Library from 'libsql';
import { loadSqlite } from '../../load.js';
import { checkHeader, damageError, HEADER_SIZE } from './header.js';

export type Value = string | number | Uint8Array | null;

/** Select text with `CAST(… AS BLOB)`: libsql ends the process on text that is not UTF-8, which a damaged file may have. */
export type Row = (number | Buffer | null)[];

/** A reader waits this long for a writer to commit, and a writer for another. */
const BUSY_MS = 60_000;

/** By SQLite's primary result code. */
const PROBLEMS = new Map([
  [5, 'is locked by another program'],
  [8, 'is read-only, or in a read-only folder'],
  [10, 'could not be read or written: the disk may be full or failing, or the file is at a size limit'],
  [13, 'the disk is full'],
  [14, 'cannot be opened, or its folder is read-only'],
]);
/** An error in a statement, corruption, and a file that is no database. Our statements are right for our tables. */
const CODES_OF_DAMAGE = [1, 11, 26];
/** SQLITE_READONLY_ROLLBACK */
const CANNOT_UNDO = 776;

function explain(error: unknown): unknown {
  const { rawCode, message } = error as Error & { rawCode?: number };
  if (rawCode === undefined) return error;
  if (rawCode === CANNOT_UNDO)
    return new Error('has an interrupted write, which can be undone only where it may be changed');
  const code = rawCode & 0xff;
  return CODES_OF_DAMAGE.includes(code) ? damageError(message) : new Error(PROBLEMS.get(code) ?? message);
}

function explained<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw explain(error);
  }
}

export function sqliteLibrary(): typeof Library {
  try {
    return loadSqlite();
  } catch (error) {
    const [cause] = (error as Error).message.split('\n');
    throw new Error(
      `a database needs the package libsql, which did not load on ${process.platform} ${process.arch} (${cause}); install imf with its optional dependencies, or use another format`,
    );
  }
}

export class Connection {
  readonly #database: Library.Database;
  readonly #statements = new Map<string, Library.Statement>();

  constructor(path: string) {
    const Database = sqliteLibrary();
    // The library takes some relative names for URLs.
    this.#database = explained(() => new Database(resolve(path)));
    this.execute(`PRAGMA busy_timeout = ${BUSY_MS}; PRAGMA trusted_schema = OFF`);
  }

  execute(statements: string): void {
    explained(() => this.#database.exec(statements));
  }

  /** Gives the number of the row that it inserted. */
  run(sql: string, values: Value[] = []): number {
    return Number(explained(() => this.#prepare(sql).run(values)).lastInsertRowid);
  }

  first(sql: string, values: Value[] = []): Row | undefined {
    return this.all(sql, values)[0];
  }

  all(sql: string, values: Value[] = []): Row[] {
    return explained(() => this.#prepare(sql).raw().all(values)) as Row[];
  }

  /** All of the work is stored, or none of it. */
  inTransaction(work: () => void): void {
    this.execute('BEGIN IMMEDIATE');
    try {
      work();
      this.execute('COMMIT');
    } catch (error) {
      if (this.#database.inTransaction) this.execute('ROLLBACK');
      throw error;
    }
  }

  close(): void {
    this.#database.close();
  }

  #prepare(sql: string): Library.Statement {
    const statement = this.#statements.get(sql) ?? this.#database.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}

function readHeader(path: string): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const head = Buffer.alloc(HEADER_SIZE);
    return head.subarray(0, readSync(descriptor, head));
  } finally {
    closeSync(descriptor);
  }
}

/** @throws Error, and leaves the file alone, unless it is one of ours. */
export function openDatabase(path: string): Connection {
  checkHeader(readHeader(path));
  return new Connection(path);
}
