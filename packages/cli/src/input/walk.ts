import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { reportFailure } from '../output/failure.js';

/** What mail programs keep beside the mail. */
const NOT_MAIL = /^\.|\.(msf|plist|emlxpart)$|^(table_of_contents|thumbs\.db|desktop\.ini|dovecot[.-].*)$/i;

/** In the order of a file manager: 2 before 10. */
function byName(names: string[]): string[] {
  const key = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
  return names
    .map((name) => [key(name), name])
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, name]) => name);
}

function collect(folder: string, files: string[], seen: Set<string>): void {
  const real = realpathSync(folder);
  if (seen.has(real)) return;
  seen.add(real);
  const names = byName(readdirSync(folder));
  const isMaildir = ['cur', 'new', 'tmp'].filter((name) => names.includes(name)).length > 1;
  for (const name of names) {
    const path = join(folder, name);
    try {
      // A Maildir has its mail in cur and new, and folders such as .Sent. What is in tmp has not arrived.
      if (isMaildir ? name === 'tmp' : NOT_MAIL.test(name)) continue;
      const stats = statSync(path);
      if (stats.isDirectory()) collect(path, files, seen);
      else if (stats.isFile() && !isMaildir) files.push(path);
    } catch (error) {
      reportFailure(error, path);
    }
  }
}

/** The files in a folder and below it, in order, or `undefined` if the path is no folder. */
export function listFolder(path: string): string[] | undefined {
  if (path === '-' || !statSync(path).isDirectory()) return undefined;
  const files: string[] = [];
  collect(path, files, new Set());
  return files;
}
