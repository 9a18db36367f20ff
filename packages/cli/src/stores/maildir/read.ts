import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { State } from '@imf/pages/mail/state';
import { type Neighbours, ON_DISK, type PackedFile } from '../../input/neighbours.js';
import { flagsOfName, keywordLettersOf } from './names.js';

const letterFor = (number: number): string => String.fromCharCode('a'.charCodeAt(0) + number);

/** Each line of dovecot-keywords is a number, where 0 is the letter `a`, and a keyword. */
function readKeywords(path: string, neighbours: Neighbours): string[] {
  const letters = keywordLettersOf(path);
  const table = letters ? neighbours.read(join(dirname(path), '..', 'dovecot-keywords')) : undefined;
  const rows = [...String(table ?? '').matchAll(/^(\d+) (.+)/gm)];
  return rows.flatMap(([, number, keyword]) => (letters.includes(letterFor(Number(number))) ? keyword : []));
}

export function stateInMaildir(path: string, packed: PackedFile | undefined, time: number | undefined): Partial<State> {
  return {
    // Thunderbird's files end in .eml, and have their flags in the header.
    flags: path.endsWith('.eml') ? undefined : flagsOfName(path),
    labels: readKeywords(path, packed?.neighbours ?? ON_DISK),
    arrival: packed?.time ?? time ?? statSync(path).mtimeMs,
  };
}
