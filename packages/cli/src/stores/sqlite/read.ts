import { setImmediate } from 'node:timers/promises';
import type { Dialect, Message } from '@imf/message';
import { limitError, settingsOf } from '@imf/message/internal';
import { close, type OpenFile } from '../../input/open.js';
import { parseByFlags } from '../../input/options.js';
import { note, reportFailure } from '../../output/failure.js';
import { isTerminal } from '../../output/stdout.js';
import type { ReadingFlags } from '../../reading-flags.js';
import { countRuledOut } from '../../search/outcomes.js';
import type { Item } from '../item.js';
import { type Connection, openDatabase, type Row } from './connection.js';
import { soundBytesOf } from './contents.js';
import { damageError } from './header.js';
import { describeUnfinished } from './notes.js';
import { itemOfRow, readFlags, readPlace } from './place.js';

/** Rows are read this many at a time, so that no lock is held while a pager waits. */
const PAGE = 256;

const SELECT = `SELECT number, CAST(id AS BLOB), CAST(place AS BLOB), CAST(flags AS BLOB), arrival + 0, size + 0 FROM messages`;

function* allRows(database: Connection): Iterable<Row[]> {
  for (let last = 0; ; ) {
    const rows = database.all(`${SELECT} WHERE number > ? ORDER BY number LIMIT ${PAGE}`, [last]);
    if (!rows.length) return;
    const end = Number(rows[rows.length - 1][0]);
    if (end <= last) throw damageError('its messages are out of order');
    last = end;
    yield rows;
  }
}

function* rowsOf(database: Connection, numbers: number[]): Iterable<Row[]> {
  for (let start = 0; start < numbers.length; start += PAGE) {
    const list = JSON.stringify(numbers.slice(start, start + PAGE));
    yield database.all(`${SELECT} WHERE number IN (SELECT value FROM json_each(?)) ORDER BY number`, [list]);
  }
}

function itemOf(row: Row, database: Connection, { path, mode }: OpenFile, flags: ReadingFlags): Item {
  const [number, storedId, place, storedFlags, arrival, size] = row;
  const id = String(storedId);
  function read(): Message<Dialect> {
    const settings = settingsOf({ maxMessageSize: flags.maxMessageSize });
    if (Number(size) > settings.maxMessageSize) throw limitError(settings, 'maxMessageSize');
    const bytes = soundBytesOf(database, Number(number), id);
    if (!bytes) throw damageError('this message has changed since it was stored');
    return parseByFlags(bytes, flags);
  }
  const state = { flags: readFlags(String(storedFlags)), arrival: arrival === null ? undefined : Number(arrival) };
  return itemOfRow({ source: path, offset: Number(number), mode, id, read }, readPlace(String(place)), state);
}

async function pagesOf(database: Connection, path: string, flags: ReadingFlags): Promise<Iterable<Row[]>> {
  if (flags.search === undefined && !flags.id) return allRows(database);
  const numbers = (await import('./narrow.js')).findCandidates(database, path, flags);
  if (!numbers) return allRows(database);
  // Only a terminal is told how many messages were searched, and counting them takes time.
  if (isTerminal) countRuledOut(Number(database.first('SELECT count(*) FROM messages')?.[0]) - numbers.length);
  return rowsOf(database, numbers);
}

export async function* itemsOfDatabase(file: OpenFile, flags: ReadingFlags): AsyncIterable<Item> {
  const { path } = file;
  await close(file.chunks);
  if (!file.size || !file.verbatim || file.packed)
    throw new Error('is a database, which must be a file of its own: unpack it first, and name it');
  // It is not opened as read-only, since SQLite must be able to undo the last write of a process that was killed.
  const database = openDatabase(path);
  try {
    database.execute('PRAGMA query_only = ON');
    const unfinished = describeUnfinished(database);
    if (unfinished) note(`imf: ${path}: warning: ${unfinished}`);
    for (const rows of await pagesOf(database, path, flags)) {
      for (const row of rows) {
        let item: Item | undefined;
        try {
          item = itemOf(row, database, file, flags);
        } catch (error) {
          reportFailure(error, `${path} at item ${row[0]}`, 1);
        }
        if (item) yield item;
      }
      // The library frees what it has read only between turns of the event loop.
      await setImmediate();
    }
  } finally {
    database.close();
  }
}
