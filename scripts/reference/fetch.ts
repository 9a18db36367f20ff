// Gets the RFCs and corpora that the tests read through IMF_REFERENCE_DIR.
import { resolve } from 'node:path';
import { fillFolder } from './fill.js';
import { readManifest } from './manifest.js';

const [name, ...rest] = process.argv.slice(2);
if (!name || name.startsWith('-') || rest.length) {
  console.error('Usage: npm run reference -- FOLDER');
  process.exit(2);
}

// npm runs a script in the project's root, and INIT_CWD is where the user was.
const folder = resolve(process.env.INIT_CWD ?? '.', name);
const failed = await fillFolder(folder, readManifest(), console.log);
console.log(`\nSet IMF_REFERENCE_DIR to ${folder}. Keep that folder out of the repository.`);
if (failed.length) {
  console.error(`These could not be fetched, so their tests will be skipped: ${failed.join(', ')}`);
  process.exitCode = 1;
}
