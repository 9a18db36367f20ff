// Most mail programs show only the folders that Dovecot lists in this file.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Dovecot 2.3 rewrites the file with this line first, and with tabs between the levels. */
const VERSION_2 = 'V\t2\n';

/** `name` is that of the folder's directory. */
export function subscribe(root: string, name: string, mode: number): void {
  const path = join(root, 'subscriptions');
  const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
  const line = text.startsWith(VERSION_2) ? name.slice(1).replaceAll('.', '\t') : name.slice(1);
  if (!text.split('\n').includes(line)) appendFileSync(path, `${/[^\n]$/.test(text) ? '\n' : ''}${line}\n`, { mode });
}
