import { md5, sha1 } from '@noble/hashes/legacy';
import { sha256, sha512 } from '@noble/hashes/sha2';

const PORTABLE = /* @__PURE__ */ new Map(Object.entries({ md5, sha1, sha256, sha512 }));

/** In hex. Node's hashes are faster, and other runtimes lack them. */
export function checksumOf(content: Uint8Array, algorithm: string): string {
  const crypto = globalThis.process?.getBuiltinModule?.('node:crypto');
  if (crypto) return crypto.createHash(algorithm).update(content).digest('hex');
  const hash = PORTABLE.get(algorithm);
  if (!hash) throw new TypeError(`checksumAlgo must be one of ${[...PORTABLE.keys()].join(', ')} in this runtime`);
  return Buffer.from(hash(content)).toString('hex');
}
