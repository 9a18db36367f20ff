// Compares values, diagnostics and written bytes between two builds.
import { seeded } from '../../test/support/random.js';
import { type Build, type Library, runCommand } from './builds.js';
import { archiveFiles, generateField, generateMessage, messageFiles, readBinary } from './inputs.js';
import { applicationProbes, archiveProbes, fieldProbes, messageProbes, type Probes } from './probes.js';

const COMMANDS = [
  'parse',
  'parse --format csv',
  'show',
  'lint',
  'lint --format json',
  'fix --diff',
  'thread',
  'trace',
  'list',
  'stats',
];

/** The order of keys is no promise. */
function withSortedKeys(_: string, value: unknown): unknown {
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The result as plain data. An error is a result too. */
async function outcomeOf(probe: () => unknown): Promise<string> {
  try {
    return JSON.stringify((await probe()) ?? null, withSortedKeys);
  } catch (error) {
    return JSON.stringify(String(error));
  }
}

/** Two texts from a little before the place where they part. */
function showChange(before: string, after: string): string {
  let same = 0;
  while (before[same] === after[same]) same++;
  const excerpt = (text: string): string => text.slice(Math.max(0, same - 60), same + 100);
  return `  - ${excerpt(before)}\n  + ${excerpt(after)}`;
}

/** Two results, narrowed to the keys in which they differ. */
function showChanges(before: string, after: string): string {
  const [old, current] = [JSON.parse(before), JSON.parse(after)];
  if (old?.constructor !== Object || current?.constructor !== Object) return showChange(before, after);
  const changes = Object.keys({ ...old, ...current }).flatMap((key) => {
    const [oldValue, newValue] = [old, current].map((result) => JSON.stringify(result[key] ?? null));
    return oldValue === newValue ? [] : `  ${key}\n${showChange(oldValue, newValue)}`;
  });
  return changes.join('\n');
}

/** Prints each difference, and gives how many there are. `runs` is the number of generated fields. */
export async function compareValues(release: Build, current: Build, runs: number): Promise<number> {
  let compared = 0;
  let differences = 0;
  async function compare(input: string, probesOf: (imf: Library, folder: string) => Probes): Promise<void> {
    const [oldProbes, newProbes] = [release, current].map(({ library, folder }) => probesOf(library, folder));
    for (const name of Object.keys(oldProbes)) {
      const [before, after] = [await outcomeOf(oldProbes[name]), await outcomeOf(newProbes[name])];
      compared++;
      if (before === after) continue;
      differences++;
      console.log(`${name} of ${input}\n${showChanges(before, after)}`);
    }
  }

  const random = seeded(1);
  const dialects = [...release.library.DIALECTS, 'rfc5322', 'rfc5322'] as const;
  const shortMessages: string[] = [];
  for (const path of messageFiles()) {
    const text = readBinary(path);
    if (text.length < 2500) shortMessages.push(text);
    await compare(path, (imf) => messageProbes(imf, Buffer.from(text, 'latin1'), 'rfc5322'));
    await compare(path, (imf) => applicationProbes(imf, Buffer.from(text, 'latin1')));
  }
  for (const path of archiveFiles()) {
    await compare(path, (imf) => archiveProbes(imf, Buffer.from(readBinary(path), 'latin1'), 4096));
    for (const command of COMMANDS) {
      const args = [...command.split(' '), '--dialect', 'auto', path];
      await compare(path, (_, folder) => ({ [`imf ${command}`]: () => runCommand(folder, args) }));
    }
  }
  for (let run = 0; run < runs; run++) {
    const dialect = random.pick(dialects);
    const field = generateField(random);
    await compare(`${JSON.stringify(field)} in ${dialect}`, (imf) => fieldProbes(imf, field, dialect));
    if (run % 4) continue;
    const text = generateMessage(random, shortMessages);
    await compare(`${JSON.stringify(text)} in ${dialect}`, (imf) =>
      messageProbes(imf, Buffer.from(text, 'latin1'), dialect),
    );
    if (run % 40) continue;
    const archive = text + generateMessage(random, shortMessages);
    const chunkSize = 1 + random.below(200);
    await compare(JSON.stringify(archive), (imf) => archiveProbes(imf, Buffer.from(archive, 'latin1'), chunkSize));
  }
  console.log(`${differences} differences in ${compared} results.`);
  return differences;
}
