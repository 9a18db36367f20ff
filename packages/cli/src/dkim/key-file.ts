// Key records from a file: a zone file's TXT records, `NAME RECORD` on each line, or a JSON object by name.
import { readFileSync } from 'node:fs';
import type { ResolveTxt } from '@imf/dkim';
import { decodeText } from '@imf/message';
import { detectUtf16 } from '@imf/message/internal';
import { UsageError } from '../output/failure.js';

/** A file as an editor may have saved it. */
export function readTextFile(path: string): string {
  const bytes = readFileSync(path);
  return decodeText(bytes, detectUtf16(bytes) ?? 'utf-8')
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n');
}

/** Parentheses let a record go on over several lines (RFC 1035 §5.1). */
const ZONE_ENTRY = /^[ \t]*([\w.-]+)\s[^"(\n]*(\((?:"[^"\n]*"|[^")])*\)|.*)/gm;

function readLines(text: string): [string, string][] {
  return Array.from(text.matchAll(ZONE_ENTRY), ([entry, name, data]): [string, string] => {
    const strings = data.includes('"') ? Array.from(data.matchAll(/"([^"\n]*)"/g), ([, inner]) => inner) : undefined;
    const bare = entry
      .trim()
      .slice(name.length)
      .replace(/^\s+(\d+\s+)?(IN\s+)?(TXT\s+)?/i, '');
    return [name, (strings?.join('') ?? bare).replaceAll('\\;', ';')];
  }).filter(([name]) => /\._domainkey/i.test(name));
}

function readEntries(path: string): [string, unknown][] {
  const text = readTextFile(path);
  try {
    return text.trimStart().startsWith('{') ? Object.entries(JSON.parse(text)) : readLines(text);
  } catch (error) {
    throw new UsageError(`${path} is not valid JSON: ${(error as Error).message}`);
  }
}

export function resolverFromFile(path: string): ResolveTxt {
  const entries = readEntries(path).map(
    ([name, value]) => [name.toLowerCase().replace(/\.$/, ''), [value].flat(2).map(String)] as const,
  );
  const short = entries.find(([name]) => name.endsWith('._domainkey'))?.[0];
  if (short) throw new UsageError(`${path} has the name ${short} without its domain; write ${short}.example.org`);
  if (!entries.length)
    throw new UsageError(`${path} has no key; a line is: mail._domainkey.example.org TXT "v=DKIM1; p=…"`);
  const records = new Map(entries);
  return async (name) => {
    const strings = records.get(name);
    return strings ? [strings] : [];
  };
}
