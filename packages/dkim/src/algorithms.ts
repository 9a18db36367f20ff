// RSA (RFC 6376 §3.3) and Ed25519 (RFC 8463) on WebCrypto, and the DER that it wants keys in, as binary text.
import { type Bytes, sha256 } from './bytes.js';

export const RSA = { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256' };
export const ED25519 = { name: 'Ed25519' };

/** RFC 8301 §3.2 */
export const MIN_RSA_BITS = 1024;
export const MAX_RSA_BITS = 8192;

export const bitsOf = ({ algorithm }: CryptoKey): number | undefined => (algorithm as RsaKeyAlgorithm).modulusLength;

/** RFC 8463 §3: Ed25519 signs the hash. RSA hashes by itself. */
export const inputFor = async (key: CryptoKey, data: Bytes): Promise<Bytes> => (bitsOf(key) ? data : sha256(data));

const [INTEGER, BIT_STRING, OCTET_STRING, SEQUENCE] = ['\x02', '\x03', '\x04', '\x30'];

/** AlgorithmIdentifier of rsaEncryption (RFC 3279 §2.3.1) */
const RSA_IDENTIFIER = '\x30\x0d\x06\x09\x2a\x86\x48\x86\xf7\x0d\x01\x01\x01\x05\x00';
/** The same of id-Ed25519 (RFC 8410 §3) */
export const ED25519_IDENTIFIER = '\x30\x05\x06\x03\x2b\x65\x70';

function element(tag: string, content: string): string {
  const { length } = content;
  const longForm = length < 256 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return tag + String.fromCharCode(...(length < 128 ? [length] : longForm)) + content;
}

/** A PKCS#1 key starts with its modulus, and is put in a SubjectPublicKeyInfo. Anything else is left as it is. */
export function toSpki(der: string): string {
  const lengthBytes = Math.max(der.charCodeAt(1) - 0x80, 0);
  return der[2 + lengthBytes] === INTEGER ? element(SEQUENCE, RSA_IDENTIFIER + element(BIT_STRING, `\0${der}`)) : der;
}

/** PrivateKeyInfo of version 0 (RFC 5208 §5) */
export const pkcs1ToPkcs8 = (der: string): string =>
  element(SEQUENCE, element(INTEGER, '\0') + RSA_IDENTIFIER + element(OCTET_STRING, der));
