// Key records from a file: a zone file's TXT records, `NAME RECORD` on each line, or a JSON object by name.
import { readFileSync } from 'node:fs';
import type { ResolveTxt } from '@imf/dkim';
import { decodeSavedText } from '../input/saved-text.js';
import { UsageError } from '../output/failure.js';

// The parts of an entry in a zone file (RFC 1035 §5.1).
/** With none, the entry has the name of the one before. */
const OWNER = /(?<owner>[\w.$@-]*)[ \t]+/.source;
const TTL = /(?:\d+\s+)?/.source;
const CLASS = /(?:IN\s+)?/.source;
const TYPE = /(?:(?<type>TXT|CNAME)\s+)?/.source;
/** Parentheses let the data go on over several lines. */
const DATA_IN_PARENTHESES = /\((?:"[^"\n]*"|[^")])*\)/.source;
const DATA_ON_ONE_LINE = /[^;\s].*/.source;
const DATA = `(?<data>${DATA_IN_PARENTHESES}|${DATA_ON_ONE_LINE})`;
/** The TTL may come before the class or after it. */
const ZONE_ENTRY = new RegExp(`^${OWNER}${TTL}${CLASS}${TTL}${TYPE}${DATA}`, 'gim');

const MAX_ALIASES = 8;

interface Keys {
  records: Map<string, string[][]>;
  aliases: Map<string, string>;
}

const bare = (name: string): string => name.toLowerCase().replace(/\.$/, '');

function readZone(text: string): Keys {
  const keys: Keys = { records: new Map(), aliases: new Map() };
  let [origin, name] = ['', ''];
  const inFull = (written: string): string => bare(written.endsWith('.') || !origin ? written : `${written}.${origin}`);
  // A line that was indented by hand still starts with its name.
  const unindented = text.replace(/^[ \t]+(?=\S+\._domainkey)/gm, '');
  for (const { groups = {} } of unindented.matchAll(ZONE_ENTRY)) {
    const { owner, type = '', data } = groups;
    const [word] = data.split(/[\s;]/);
    if (owner.toUpperCase() === '$ORIGIN') origin = bare(word);
    if (owner) name = inFull(owner);
    const strings = data.includes('"') ? Array.from(data.matchAll(/"([^"\n]*)"/g), ([, inner]) => inner) : [data];
    if (type.toUpperCase() === 'CNAME') keys.aliases.set(name, inFull(word));
    else if (type || name.includes('._domainkey')) {
      keys.records.set(name, [...(keys.records.get(name) ?? []), strings.map((one) => one.replaceAll('\\;', ';'))]);
    }
  }
  return keys;
}

function readJson(text: string): Keys {
  const entries = Object.entries(JSON.parse(text)).map(([name, value]): [string, string[][]] => {
    const strings = [value].flat(2);
    if (!strings.every((one) => typeof one === 'string')) throw new Error(`the record of ${name} is not a string`);
    return [bare(name), [strings]];
  });
  return { records: new Map(entries), aliases: new Map() };
}

function readKeys(path: string): Keys {
  const text = decodeSavedText(readFileSync(path));
  try {
    return text.trimStart().startsWith('{') ? readJson(text) : readZone(text);
  } catch (error) {
    throw new UsageError(`${path}: ${(error as Error).message}`);
  }
}

export function resolverFromFile(path: string): ResolveTxt {
  const { records, aliases } = readKeys(path);
  const short = [...records.keys()].find((name) => name.endsWith('._domainkey'));
  if (short)
    throw new UsageError(
      `${path} has the name ${short} without its domain; put a line "$ORIGIN example.org." above it`,
    );
  if (!records.size)
    throw new UsageError(`${path} has no key; a line is: mail._domainkey.example.org TXT "v=DKIM1; p=…"`);
  return async (asked) => {
    let name = asked;
    for (let count = 0; count < MAX_ALIASES; count++) name = aliases.get(name) ?? name;
    return records.get(name) ?? [];
  };
}
