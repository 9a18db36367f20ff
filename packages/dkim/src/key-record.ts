// A public key from its record in the DNS (RFC 6376 §3.6.1, §6.1.2).
import { fromBinaryString } from '@imf/message';
import { bitsOf, ED25519, MAX_RSA_BITS, MIN_RSA_BITS, RSA, toSpki } from './algorithms.js';
import { decodeBase64 } from './bytes.js';
import type { Signature } from './signature.js';
import { listOf, readTags, type Tags } from './tags.js';
import { type ResolveTxt, refuse, Verdict } from './types.js';

export interface PublicKey {
  key: CryptoKey;
  testing: boolean;
}

/** Several times what the largest key takes. */
const MAX_RECORD_LENGTH = 8192;
const MAX_KEYS_AT_NAME = 16;
const MAX_CACHED_KEYS = 256;

/** Importing a key costs more than checking a signature with it. */
const imported = new Map<string, CryptoKey>();

/** A wildcard may answer with records of other kinds, such as `v=DMARC1; p=reject` or `v=spf1 -all`. */
const OTHER_KIND = /^\s*v\s*=\s*(?!dkim)[a-z]/i;

/** The records at a name that may be keys, of which there is at least one. */
export async function lookUpRecords(name: string, resolveTxt: ResolveTxt): Promise<string[]> {
  let answer: Awaited<ReturnType<ResolveTxt>> = [];
  try {
    answer = await resolveTxt(name);
  } catch (error) {
    const isAbsent = /^(ENOTFOUND|ENODATA|NXDOMAIN)$/.test(Object(error).code);
    if (!isAbsent) throw new Verdict('temperror', `The DNS lookup of ${name} failed temporarily`);
  }
  const records = [answer ?? []]
    .flat()
    .map((strings) => [strings].flat().join(''))
    .filter((record) => !OTHER_KIND.test(record))
    .sort();
  if (!records.length) refuse(`There is no key at ${name}`);
  const keys = records.filter((record) => /(^|;)\s*p\s*=/.test(record.slice(0, MAX_RECORD_LENGTH)));
  if (keys.length > MAX_KEYS_AT_NAME) throw new Verdict('policy', `There are over ${MAX_KEYS_AT_NAME} keys at ${name}`);
  return keys.length ? keys : [records[0]];
}

function checkUse(tags: Tags, signature: Signature): void {
  const allows = (name: string, ...values: string[]): boolean =>
    listOf(tags.get(name) ?? values[0]).some((value) => values.includes(value));
  const [firstTag] = tags.keys();
  if (tags.has('v') && (tags.get('v') !== 'DKIM1' || firstTag !== 'v'))
    refuse('The key record does not start with "v=DKIM1;"');
  if (!tags.has('p')) refuse('The key record has no p= tag');
  if (!tags.get('p')) refuse('The key is revoked');
  if (!allows('s', 'email', '*')) refuse('The key is not for email');
  if (!allows('h', signature.hash)) refuse(`The key may not be used with ${signature.hash}`);
  if ((tags.get('k') ?? 'rsa').toLowerCase() !== signature.keyType) refuse(`The key is not for ${signature.keyType}`);
}

async function importKey(base64: string, keyType: string): Promise<CryptoKey> {
  const der = decodeBase64(base64) ?? refuse('The key is not base64');
  const importing =
    keyType === 'rsa'
      ? crypto.subtle.importKey('spki', fromBinaryString(toSpki(der)), RSA, false, ['verify'])
      : crypto.subtle.importKey('raw', fromBinaryString(der), ED25519, false, ['verify']);
  return importing.catch((error) => {
    if (error?.name === 'NotSupportedError') throw new Verdict('neutral', `This runtime cannot check ${keyType}`);
    return refuse('The key is damaged');
  });
}

export async function readKey(record: string, signature: Signature): Promise<PublicKey> {
  if (record.length > MAX_RECORD_LENGTH)
    throw new Verdict('policy', `The key record is over ${MAX_RECORD_LENGTH} characters`);
  const tags = readTags(record, 'The key record');
  checkUse(tags, signature);
  const flags = listOf(tags.get('t') ?? '');
  if (flags.includes('s') && signature.identityDomain !== signature.domain)
    refuse('The key may not sign for a subdomain');
  const key = imported.get(record) ?? (await importKey(tags.get('p') ?? '', signature.keyType));
  if (imported.size >= MAX_CACHED_KEYS) imported.clear();
  imported.set(record, key);
  const bits = bitsOf(key) ?? MIN_RSA_BITS;
  if (bits < MIN_RSA_BITS || bits > MAX_RSA_BITS) {
    throw new Verdict('policy', `The key has ${bits} bits, and must have from ${MIN_RSA_BITS} to ${MAX_RSA_BITS}`);
  }
  return { key, testing: flags.includes('y') };
}
