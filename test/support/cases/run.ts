// Runs the *.cases.json files, which lie beside the code of each feature. Their inputs are modelled on faults that users
// reported, and their right values are model-labelled. A case has these keys:
//
//   id           what the case shows, which is the name of its test
//   why          the reason for the right value (`kind` and `area` are notes too)
//   call         a name in calls.ts, with `options` and for createReply `draft`; or `cli`
//   input        the input as UTF-8, or `input_latin1` with one byte a character
//   args         for `cli`, run in a folder where the input is `file` or in.eml, beside `files`; `saved` lists out/
//   expect       the right result, compared as match.ts says; `alsoAccept` lists other right results
//   wire         rules in wire.ts for a composed message
//   scale        a full-size input, prefix + unit × count + suffix, with its own `expect` if the result differs
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, imf, ROOT } from '../command.js';
import { LIBRARY_CALLS } from './calls.js';
import { expectMatch } from './match.js';
import { expectWire } from './wire.js';

const NOTES = ['id', 'why', 'kind', 'area'];
const COMMON_KEYS = [...NOTES, 'call', 'input', 'input_latin1', 'expect', 'alsoAccept'];
const LIBRARY_KEYS = ['options', 'scale'];
const KEYS_BY_CALL = {
  cli: ['args', 'file', 'files'],
  createReply: [...LIBRARY_KEYS, 'draft'],
  composeMessage: [...LIBRARY_KEYS, 'wire'],
};

const HEAP_MEGABYTES = 128;

function cli(bytes, { args, file = 'in.eml', files }) {
  const cwd = folderWith({ [file]: bytes, ...files });
  const { status, out, err } = imf(args, { cwd });
  const names = existsSync(join(cwd, 'out')) ? readdirSync(join(cwd, 'out'), { recursive: true }) : [];
  const saved = names
    .filter((name) => statSync(join(cwd, 'out', name)).isFile())
    .map((name) => ({ name, size: statSync(join(cwd, 'out', name)).size }));
  return { status, stdout: out, stderr: err, saved };
}

const CALLS = { ...LIBRARY_CALLS, cli };

/** A key that nothing reads would look like a check, and be none. */
function expectKnownKeys(item) {
  const known = [...COMMON_KEYS, ...(KEYS_BY_CALL[item.call] ?? LIBRARY_KEYS)];
  const unknown = Object.keys(item).filter((key) => !known.includes(key));
  expect(Object.keys(CALLS), 'the known calls').toContain(item.call);
  expect(unknown, `keys that ${item.call} does not use`).toEqual([]);
}

function expectOneOf(result, rightResults) {
  const failures = [];
  for (const expected of rightResults) {
    expect(expected, 'a case must expect something').not.toEqual({});
    try {
      return expectMatch(result, expected);
    } catch (failure) {
      failures.push(failure);
    }
  }
  throw failures[0];
}

const rightResultsOf = (item) => [item.expect, ...(item.alsoAccept ?? [])];

export async function checkCase(item) {
  expectKnownKeys(item);
  const bytes = item.input_latin1 ? Buffer.from(item.input_latin1, 'latin1') : Buffer.from(item.input);
  const result = await CALLS[item.call](bytes, item);
  expectOneOf(result, rightResultsOf(item));
  if (item.wire) expectWire(result.raw, item.wire, JSON.parse(item.input));
}

/** The full-size input must give the right result in a process of its own, whose heap is capped. */
export function checkScaledCase(item) {
  const args = [`--max-old-space-size=${HEAP_MEGABYTES}`, '--import', 'tsx', 'test/support/cases/scaled.ts'];
  const options = { cwd: ROOT, input: JSON.stringify(item), encoding: 'utf8', maxBuffer: 1 << 28 };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  expect(status, stderr).toBe(0);
  expectOneOf(JSON.parse(stdout), item.scale.expect ? [item.scale.expect] : rightResultsOf(item));
}

/** Each function below takes what `import.meta.glob` finds: the lists of cases, by their paths. */
function describeFiles(files, select, check) {
  const lists = Object.entries(files)
    .map(([path, module]) => [path, module.default.filter(select)])
    .filter(([, cases]) => cases.length > 0);
  if (lists.length === 0) throw new Error('No case was found');
  describe.each(lists)('%s', (_, cases) => {
    for (const item of cases) test(item.id, () => check(item));
  });
}

export const describeCases = (files) => describeFiles(files, () => true, checkCase);

export const describeScaledCases = (files) => describeFiles(files, (item) => item.scale, checkScaledCase);
