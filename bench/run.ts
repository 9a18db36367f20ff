// `npm run bench -- NAME [ARGUMENTS]`: runs one of the measurements in this folder.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

interface Measurement {
  description: string;
  nodeFlags?: string[];
}

/** By the name of the file. */
const MEASUREMENTS = new Map<string, Measurement>([
  ['speed', { description: 'the libraries beside their peers', nodeFlags: ['--expose-gc'] }],
  ['release', { description: 'the libraries beside the latest release', nodeFlags: ['--expose-gc'] }],
  ['html', { description: 'the speed of @imf/body', nodeFlags: ['--expose-gc'] }],
  ['command', { description: 'the command on a large mbox' }],
  ['database', { description: 'building and searching a database, beside notmuch' }],
  ['stream', { description: 'time and memory of streamMessage' }],
  ['dkim', { description: 'verifyDkim beside mailauth' }],
  ['browser', { description: 'base64 in Chromium' }],
  ['pages', { description: 'an archive of 50,000 pages in Chromium' }],
  ['scale', { description: 'peak memory, and growth on hostile input', nodeFlags: ['--max-semi-space-size=1'] }],
  ['applications', { description: 'growth of @imf/body and @imf/bounce on hostile input' }],
  ['compare', { description: 'our values where postal-mime and mailparser agree' }],
  ['compat', { description: '@imf/compat beside the real parsers' }],
  ['writing', { description: 'what we write, as the peers read it' }],
  ['replies', { description: 'splitReply on the public sets' }],
  ['bounces', { description: 'classifyMessage on the public sets' }],
]);

const [name, ...args] = process.argv.slice(2);
const measurement = MEASUREMENTS.get(name);

if (measurement) {
  const file = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
  const nodeArgs = ['--import', 'tsx', ...(measurement.nodeFlags ?? []), file, ...args];
  process.exitCode = spawnSync(process.execPath, nodeArgs, { stdio: 'inherit' }).status ?? 1;
} else {
  console.error('Usage: npm run bench -- NAME\n');
  for (const [known, { description }] of MEASUREMENTS) console.error(`  ${known.padEnd(14)}${description}`);
  if (name !== undefined) process.exitCode = 2;
}
