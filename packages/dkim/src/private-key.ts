import { FormatError, fromBinaryString, toBinaryString } from '@imf/message';
import { bitsOf, ED25519, ED25519_IDENTIFIER, MAX_RSA_BITS, MIN_RSA_BITS, pkcs1ToPkcs8, RSA } from './algorithms.js';
import { decodeBase64 } from './bytes.js';

export type PrivateKey = string | Uint8Array | CryptoKey;

function refuseKey(problem: string): never {
  throw new FormatError('invalid-value', 'privateKey', problem);
}

async function importPem(pem: string): Promise<CryptoKey> {
  if (pem.includes('ENCRYPTED')) refuseKey('is encrypted; decrypt it first');
  // A key in an environment variable often has its line ends escaped.
  const [, isPkcs1, base64] =
    /-----BEGIN (RSA )?PRIVATE KEY-----([^-]+)-----END/.exec(pem.replace(/\\[rn]/g, '\n')) ?? [];
  const der =
    (base64 && decodeBase64(base64)) ||
    refuseKey(
      'must be a whole RSA or Ed25519 key in PEM, from BEGIN PRIVATE KEY or BEGIN RSA PRIVATE KEY to its END line',
    );
  const algorithm = der.slice(0, 20).includes(ED25519_IDENTIFIER) ? ED25519 : RSA;
  return crypto.subtle
    .importKey('pkcs8', fromBinaryString(isPkcs1 ? pkcs1ToPkcs8(der) : der), algorithm, false, ['sign'])
    .catch(() => refuseKey('is damaged, or is neither RSA nor Ed25519'));
}

export async function openPrivateKey(given: PrivateKey): Promise<CryptoKey> {
  const source = ArrayBuffer.isView(given) ? toBinaryString(given) : given;
  const key = typeof source === 'string' ? await importPem(source) : source;
  const { name, hash } = Object(key?.algorithm) as Partial<RsaHashedKeyAlgorithm>;
  const isSuitable = name === ED25519.name || (name === RSA.name && hash?.name === RSA.hash);
  if (!isSuitable || key.type !== 'private')
    refuseKey(`must be PEM, or a private CryptoKey for Ed25519 or for ${RSA.name} with ${RSA.hash}`);
  const bits = bitsOf(key) ?? MIN_RSA_BITS;
  if (bits < MIN_RSA_BITS || bits > MAX_RSA_BITS)
    refuseKey(`has ${bits} bits, and must have from ${MIN_RSA_BITS} to ${MAX_RSA_BITS} (RFC 8301); 2048 is usual`);
  return key;
}
