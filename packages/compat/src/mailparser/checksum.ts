import { md5, sha1 } from '@noble/hashes/legacy';
import { sha256, sha512 } from '@noble/hashes/sha2';
import type { MailParserOptions } from './types.js';

const PORTABLE = /* @__PURE__ */ new Map(Object.entries({ md5, sha1, sha256, sha512 }));

export interface Checksum {
  update(content: Uint8Array): unknown;
  digest(): Uint8Array;
}

/** Node's hashes are faster, and other runtimes lack them. */
export function startChecksum({ checksumAlgo }: MailParserOptions): Checksum | undefined {
  if (checksumAlgo === false) return undefined;
  const algorithm = checksumAlgo || 'md5';
  const crypto = globalThis.process?.getBuiltinModule?.('node:crypto');
  try {
    if (crypto) return crypto.createHash(algorithm);
  } catch (cause) {
    throw new Error(`checksumAlgo ${JSON.stringify(algorithm)} is not available: ${(cause as Error).message}`, {
      cause,
    });
  }
  const hash = PORTABLE.get(algorithm);
  if (!hash) throw new TypeError(`checksumAlgo must be one of ${[...PORTABLE.keys()].join(', ')} in this runtime`);
  return hash.create();
}

/** The keys that an attachment gets once all its content is known. */
export function measuresOf(checksum: Checksum | undefined, size: number): { checksum?: string; size: number } {
  return checksum ? { checksum: Buffer.from(checksum.digest()).toString('hex'), size } : { size };
}
