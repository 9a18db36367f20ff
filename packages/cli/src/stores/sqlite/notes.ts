// The table `notes`, which says whether a conversion has not finished, and of which inputs.
import { basename, resolve } from 'node:path';
import type { Connection } from './connection.js';
import { UNFINISHED } from './schema.js';

const READING = 'reading ';

/** By its name alone, so that the job can be finished after the files have moved. */
const noteOf = (input: string): string => READING + (input === '-' ? 'stdin' : basename(resolve(input)));

const notesIn = (database: Connection): string[] =>
  database.all('SELECT CAST(name AS BLOB) FROM notes').map(([name]) => String(name));

export function noteStart(database: Connection, inputs: string[]): void {
  const names = JSON.stringify([UNFINISHED, ...inputs.map(noteOf)]);
  database.run('INSERT OR IGNORE INTO notes SELECT value FROM json_each(?)', [names]);
}

/** The database stays unfinished while the conversion of any other input is. */
export function noteEnd(database: Connection, inputs: string[]): void {
  database.run('DELETE FROM notes WHERE name IN (SELECT value FROM json_each(?))', [
    JSON.stringify(inputs.map(noteOf)),
  ]);
  if (!notesIn(database).some((name) => name.startsWith(READING)))
    database.run('DELETE FROM notes WHERE name = ?', [UNFINISHED]);
}

/** A warning, or `undefined` if every conversion has finished. */
export function describeUnfinished(database: Connection): string | undefined {
  const notes = notesIn(database);
  if (!notes.includes(UNFINISHED)) return undefined;
  const [first, ...others] = notes.flatMap((name) => (name.startsWith(READING) ? name.slice(READING.length) : []));
  const inputs = first === undefined ? '' : ` of ${first}${others.length ? ` and ${others.length} more` : ''}`;
  return `the conversion${inputs} has not finished, so mail may be missing; if it has stopped, run it again`;
}
