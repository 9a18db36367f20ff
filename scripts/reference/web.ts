import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import type { WebSource } from './manifest.js';

const TIMEOUT_MS = 60_000;

export const sha256 = (content: Buffer): string => createHash('sha256').update(content).digest('hex');

async function download(url: URL): Promise<Buffer> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) }).catch((error) => {
    throw new Error(`cannot get ${url} (${error.cause?.message ?? error.message})`);
  });
  if (!response.ok) throw new Error(`cannot get ${url} (status ${response.status})`);
  return Buffer.from(await response.arrayBuffer());
}

/** Returns the content of each file by its path in the reference folder. */
export async function fetchFromWeb(source: WebSource): Promise<Map<string, Buffer>> {
  const contents = new Map<string, Buffer>();
  for (const [path, pinned] of Object.entries(source.files)) {
    const url = new URL(basename(path), source.url);
    const content = await download(url);
    if (sha256(content) !== pinned) throw new Error(`${url} has the SHA-256 ${sha256(content)}, and not ${pinned}`);
    contents.set(path, content);
  }
  return contents;
}
