// For the tests of `--to sqlite`.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'vitest';
import { imf, ROOT } from './command.js';

const Database = createRequire(join(ROOT, 'packages/cli/package.json'))('libsql');

/** Runs one statement as another program would, and gives its rows. */
export function sql(path, statement) {
  const database = new Database(path);
  try {
    database.exec('PRAGMA busy_timeout = 10000');
    if (/^SELECT/.test(statement)) return database.prepare(statement).raw().all();
    database.exec(statement);
  } finally {
    database.close();
  }
}

/** Converts into mail.db, which must succeed. Gives what the command said. */
export function toDatabase(cwd, ...args) {
  const { status, err } = imf(['convert', ...args, '--to', 'sqlite', '-o', 'mail.db'], { cwd });
  expect(status, err).toBe(0);
  return err;
}

/** The values of each message, without where it lies. */
export function recordsOf(cwd, input, fields, ...args) {
  const { status, out, err } = imf(['parse', input, '--fields', fields, ...args], { cwd });
  expect(status, err).toBe(0);
  return out
    .split('\n')
    .filter(Boolean)
    .map((line) => {
      const { source: _source, offset: _offset, ...values } = JSON.parse(line);
      return values;
    });
}
