// The database that a conversion writes to. It changes only by whole transactions, and never waits inside one.
import { existsSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { publish, restrictMode } from '../../files/save.js';
import { temporaryIn } from '../../files/unfinished.js';
import { Connection, openDatabase, type Value } from './connection.js';
import { damageError } from './header.js';
import { noteEnd, noteStart } from './notes.js';
import { type Columns, SCHEMA } from './schema.js';

export interface NewRow {
  columns: Columns;
  bytes: Uint8Array;
  /** For the table `words`. */
  text: string | undefined;
  /** Who may read its source. */
  mode: number;
}

const COLUMNS: (keyof Columns)[] = [
  'id',
  'date',
  'from_name',
  'from_address',
  'subject',
  'message_id',
  'size',
  'folder',
  'labels',
  'flags',
  'arrival',
  'place',
  'identity',
  'indexed',
];

/** A call to the library costs more than a row does. */
const ROWS_PER_INSERT = 32;

/** Gives the number of the last row. */
function insert(database: Connection, table: string, rows: Value[][]): number {
  const marks = `(${rows[0].map(() => '?')})`;
  return database.run(`INSERT INTO ${table} VALUES ${rows.map(() => marks)}`, rows.flat());
}

/** Gives the number of the first row. */
function insertMessages(database: Connection, rows: NewRow[]): number {
  const values = rows.map(({ columns }) => COLUMNS.map((name) => columns[name] ?? null));
  const first = insert(database, `messages (${COLUMNS})`, values) - rows.length + 1;
  insert(
    database,
    'contents',
    rows.map(({ bytes }, index) => [first + index, bytes]),
  );
  return first;
}

/** The words go last, since an insert of several rows makes FTS5 write out the terms that it has gathered so far. */
function insertAll(database: Connection, rows: NewRow[]): void {
  let first: number | undefined;
  for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
    const number = insertMessages(database, rows.slice(start, start + ROWS_PER_INSERT));
    first ??= number;
  }
  for (const [index, { text }] of rows.entries())
    if (text) insert(database, 'words (rowid, text)', [[Number(first) + index, text]]);
}

/** In KiB. While a transaction fits in the cache, readers wait only for its commit. */
const CACHE_SIZE = 24 * 1024;

/** It gets its name only when it has its tables, so that a kill leaves a database or nothing. */
function create(path: string, temporary: string, mode: number): void {
  writeFileSync(temporary, '', { flag: 'wx', mode });
  const database = new Connection(temporary);
  database.execute(`PRAGMA journal_mode = MEMORY; BEGIN; ${SCHEMA} COMMIT`);
  database.close();
  // If another conversion has just made the file, that one is used.
  if (publish(temporary, path) || existsSync(path)) return;
  throw new Error('is a link to a file that does not exist');
}

function checkWhole(database: Connection): void {
  // This fails if a table is missing.
  database.all('SELECT 1 FROM messages, contents, words, notes LIMIT 0');
  const [problem] = database.first('SELECT CAST(quick_check AS BLOB) FROM pragma_quick_check(1)') ?? [];
  if (String(problem) !== 'ok') throw damageError(String(problem).replace(/^\*\*\*.*\n/, ''));
}

export class DatabaseFile {
  readonly connection: Connection;
  readonly #path: string;
  /** It changes when another connection writes. */
  readonly #dataVersion: unknown;

  /** `mode` is for a file that is not there yet. */
  constructor(path: string, mode: number) {
    const isNew = !existsSync(path);
    // This also removes the one that a killed conversion may have left.
    const temporary = temporaryIn(dirname(path));
    if (isNew) create(path, temporary, mode);
    this.#path = path;
    this.connection = openDatabase(path);
    this.connection.execute(`PRAGMA cache_size = -${CACHE_SIZE}`);
    if (!isNew) checkWhole(this.connection);
    this.#dataVersion = this.#readDataVersion();
  }

  /** With `isLast`, the conversion of the inputs is marked as finished. */
  write(rows: NewRow[], { inputs, isLast }: { inputs: string[]; isLast: boolean }): void {
    const { connection } = this;
    const commonMode = rows.reduce((mode, row) => mode & row.mode, 0o777);
    // SQLite gives its journal the mode of the database.
    restrictMode(this.#path, commonMode);
    connection.inTransaction(() => {
      if (this.#readDataVersion() !== this.#dataVersion) {
        throw new Error('was changed by another program meanwhile; run the command again to finish');
      }
      insertAll(connection, rows);
      (isLast ? noteEnd : noteStart)(connection, inputs);
    });
  }

  #readDataVersion(): unknown {
    return this.connection.first('PRAGMA data_version')?.[0];
  }
}
