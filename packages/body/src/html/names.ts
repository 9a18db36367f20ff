// The names that a message's classes, anchors and variables get, so that they are no names of the page or of other mail.
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import type { AnyMessage } from '../shown.js';

/** Of the hash. To restyle another message, a sender would have to find one with the same 80 bits. */
const SCOPE_BYTES = 10;

/** Longer names are told apart by their start. */
const MAX_NAME_LENGTH = 256;

/** A name that needs no escape in HTML, CSS or a URL. */
export function plainName(written: string): string {
  const name = written.slice(0, MAX_NAME_LENGTH);
  if (!/[^a-zA-Z\d-]/.test(name)) return name;
  return name.replace(/[^a-zA-Z\d-]/g, (char) => `_${char.charCodeAt(0).toString(16)}_`);
}

interface NodeCrypto {
  createHash(name: string): { update(bytes: Uint8Array): { digest(encoding: 'hex'): string } };
}

/** SHA-256. Node's own is many times as fast, and a browser has none that is synchronous. */
function hashOf(bytes: Uint8Array): string {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): NodeCrypto | undefined } };
  const crypto = process?.getBuiltinModule?.('node:crypto');
  return crypto ? crypto.createHash('sha256').update(bytes).digest('hex') : bytesToHex(sha256(bytes));
}

export class Names {
  readonly #message: AnyMessage;
  #scope: string | undefined;

  constructor(message: AnyMessage) {
    this.#message = message;
  }

  /** It is the same each time, so that a server and a browser make the same HTML. */
  get scope(): string {
    this.#scope ??= `imf-${hashOf(this.#message.toBytes()).slice(0, SCOPE_BYTES * 2)}`;
    return this.#scope;
  }

  rename(name: string): string {
    return `${this.scope}-${plainName(name)}`;
  }
}
