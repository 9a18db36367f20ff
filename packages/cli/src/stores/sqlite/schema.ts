// The tables of format 1. docs/database.md describes them, and the sqlite3 shell of Debian 12 must be able to read them.
import { APPLICATION_ID, FORMAT_VERSION } from './header.js';

/** It is a row of `notes` from when a conversion first has something to add until its last write. */
export const UNFINISHED = 'unfinished';

/** A row of `messages`, without its number. */
export interface Columns {
  id: string;
  date?: number;
  from_name?: string;
  from_address?: string;
  subject?: string;
  message_id?: string;
  size: number;
  folder: string;
  labels: string;
  flags: string;
  arrival?: number;
  place: string;
  identity: Uint8Array;
  indexed: string;
}

/** FTS5 holds this much in memory, which is the terms of a whole transaction, so that it writes and merges fewer pieces. */
const PENDING_TERMS_BYTES = 16 * 2 ** 20;

export const SCHEMA = `
PRAGMA application_id = ${APPLICATION_ID};
PRAGMA user_version = ${FORMAT_VERSION};

CREATE TABLE messages (
  number INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL,
  date INTEGER,
  from_name TEXT,
  from_address TEXT,
  subject TEXT,
  message_id TEXT,
  size INTEGER NOT NULL,
  folder TEXT NOT NULL,
  labels TEXT NOT NULL,
  flags TEXT NOT NULL,
  arrival INTEGER,
  place TEXT NOT NULL,
  identity BLOB NOT NULL,
  indexed TEXT NOT NULL
);
CREATE INDEX messages_by_id ON messages (id);
CREATE INDEX messages_by_date ON messages (date);
CREATE INDEX messages_by_identity ON messages (identity);
CREATE INDEX messages_by_indexed ON messages (indexed);

CREATE TABLE contents (number INTEGER PRIMARY KEY, bytes BLOB NOT NULL);
CREATE TRIGGER delete_content AFTER DELETE ON messages BEGIN DELETE FROM contents WHERE number = old.number; END;

CREATE VIRTUAL TABLE words USING fts5 (text, content = '', detail = none, columnsize = 0, tokenize = 'ascii');
INSERT INTO words (words, rank) VALUES ('hashsize', ${PENDING_TERMS_BYTES});

CREATE TABLE notes (name TEXT PRIMARY KEY) WITHOUT ROWID;
INSERT INTO notes VALUES ('${UNFINISHED}');
`;
