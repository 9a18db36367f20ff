import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { State } from '../state.js';
import { flagsOfName, keywordLettersOf } from './names.js';

const letterFor = (number: number): string => String.fromCharCode('a'.charCodeAt(0) + number);

/** Each line of dovecot-keywords is a number, where 0 is the letter `a`, and a keyword. */
function readKeywords(path: string): string[] {
  const letters = keywordLettersOf(path);
  const table = join(dirname(path), '..', 'dovecot-keywords');
  if (!letters || !existsSync(table)) return [];
  const rows = [...readFileSync(table, 'utf8').matchAll(/^(\d+) (.+)/gm)];
  return rows.flatMap(([, number, keyword]) => (letters.includes(letterFor(Number(number))) ? keyword : []));
}

export function stateInMaildir(path: string): Partial<State> {
  return { flags: flagsOfName(path), labels: readKeywords(path), arrival: statSync(path).mtimeMs };
}
