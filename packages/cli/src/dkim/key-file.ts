// Key records from a file: a zone file's TXT records, `NAME RECORD` on each line, or a JSON object by name.
import { readFileSync } from 'node:fs';
import type { ResolveTxt } from '@imf/dkim';
import { decodeSavedText } from '../input/saved-text.js';
import { UsageError } from '../output/failure.js';
import { readZone, type Zone } from './zone.js';

const MAX_ALIASES = 8;

/** A value is a record, the strings of one, or a list of records as `resolveTxt` gives it. */
function readJson(text: string): Zone {
  const entries = Object.entries(JSON.parse(text)).map(([name, value]): [string, string[][]] => {
    const isList = Array.isArray(value) && value.every(Array.isArray);
    const records = isList ? value : [[value].flat(2)];
    if (!records.flat().every((one) => typeof one === 'string'))
      throw new Error(`the record of ${name} is not a string`);
    return [name.toLowerCase().replace(/\.$/, ''), records];
  });
  return { records: new Map(entries), aliases: new Map() };
}

function readKeys(path: string): Zone {
  const text = decodeSavedText(readFileSync(path));
  try {
    return text.trimStart().startsWith('{') ? readJson(text) : readZone(text);
  } catch (error) {
    throw new UsageError(`${path}: ${(error as Error).message}`);
  }
}

/** The name itself, and then each name above it. */
const selfAndParents = (name: string): string[] =>
  name.split('.').map((_, index, labels) => labels.slice(index).join('.'));

/** RFC 1035 §2.3.4. Anything longer is other text in the file. */
const MAX_NAME_LENGTH = 255;

export function resolverFromFile(path: string): ResolveTxt {
  const { records, aliases } = readKeys(path);
  const withText = [...records.keys()].filter((name) => records.get(name)?.length);
  const short = withText.find((name) => name.endsWith('._domainkey'));
  if (short)
    throw new UsageError(
      `${path} has the name ${short} without its domain; put a line "$ORIGIN example.org." above it`,
    );
  if (!withText.length)
    throw new UsageError(`${path} has no key; a line is: mail._domainkey.example.org TXT "v=DKIM1; p=…"`);
  const existing = new Set(
    [...records.keys()].filter(({ length }) => length <= MAX_NAME_LENGTH).flatMap(selfAndParents),
  );
  /** RFC 4592 §3.3.1: a name that does not exist gets the wildcard of the nearest one above it that does. */
  const ownerOf = (name: string): string =>
    existing.has(name)
      ? name
      : `*.${selfAndParents(name.slice(-MAX_NAME_LENGTH)).find((parent) => existing.has(parent))}`;
  return async (asked) => {
    let owner = ownerOf(asked);
    for (let count = 0; count < MAX_ALIASES; count++) owner = ownerOf(aliases.get(owner) ?? owner);
    return records.get(owner) ?? [];
  };
}
