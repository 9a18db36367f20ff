// The tags of a DKIM-Signature field (RFC 6376 §3.5), checked as §6.1.1 says.
import { decodeBase64 } from './bytes.js';
import type { Form } from './canonical.js';
import { isWithin, toDnsName } from './domain.js';
import { listOf, type Tags } from './tags.js';
import { refuse } from './types.js';

export interface Signature {
  keyType: string;
  hash: string;
  domain: string;
  /** The domain of `i=`. */
  identityDomain: string;
  keyName: string;
  headerForm: Form;
  bodyForm: Form;
  names: string[];
  bodyLength: number | undefined;
  /** These two are binary text. */
  bodyHash: string;
  value: string;
}

const ALGORITHMS = ['rsa-sha256', 'ed25519-sha256', 'rsa-sha1'];

function readNumber(tags: Tags, name: string): number | undefined {
  const text = tags.get(name);
  if (text !== undefined && !/^\d+$/.test(text)) refuse(`The signature's ${name}= is not a number`);
  return text === undefined ? undefined : Number(text);
}

function readForms(text = 'simple'): Pick<Signature, 'headerForm' | 'bodyForm'> {
  const [, header, body = 'simple'] = /^(simple|relaxed)(?:\/(simple|relaxed))?$/.exec(text.toLowerCase()) ?? [];
  if (!header) refuse("The signature's canonicalisation is not known");
  return { headerForm: header as Form, bodyForm: body as Form };
}

function checkTimes(tags: Tags, now: number): void {
  const signed = readNumber(tags, 't') ?? -Infinity;
  const expires = readNumber(tags, 'x') ?? Infinity;
  if (expires <= signed) refuse('The signature expires before it was made');
  if (expires * 1000 < now) refuse(`The signature expired at ${new Date(expires * 1000).toISOString()}`);
}

/** `i=` is in dkim-quoted-printable (§2.11). */
function readIdentityDomain(identity: string | undefined, domain: string): string {
  if (identity === undefined) return domain;
  const text = identity
    .replace(/\s+/g, '')
    .replace(/=([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  const name = text.includes('@') ? toDnsName(text.slice(text.lastIndexOf('@') + 1)) : undefined;
  return name && isWithin(name, domain) ? name : refuse("The signature's i= is not within its domain");
}

/** `now` is in milliseconds since 1970. */
export function readSignature(tags: Tags, now: number): Signature {
  const required = (name: string): string => tags.get(name) || refuse(`The signature has no ${name}= tag`);
  const base64 = (name: string): string =>
    decodeBase64(required(name)) ?? refuse(`The signature's ${name}= is not base64`);
  if (required('v') !== '1') refuse("The signature's version is not 1");
  const algorithm = required('a').toLowerCase();
  if (!ALGORITHMS.includes(algorithm)) refuse("The signature's algorithm is not known");
  if (!listOf(tags.get('q') ?? 'dns/txt').includes('dns/txt')) refuse("The signature's q= does not name dns/txt");
  const domain = toDnsName(required('d')) ?? refuse("The signature's d= is not a domain");
  const keyName = toDnsName(`${required('s')}._domainkey.${domain}`) ?? refuse("The signature's s= is not a selector");
  const names = listOf(required('h'));
  if (!names.includes('from')) refuse('The signature does not cover the From header');
  const [keyType, hash] = algorithm.split('-');
  const { headerForm, bodyForm } = readForms(tags.get('c'));
  const identityDomain = readIdentityDomain(tags.get('i'), domain);
  const values = { bodyLength: readNumber(tags, 'l'), bodyHash: base64('bh'), value: base64('b') };
  checkTimes(tags, now);
  return { keyType, hash, domain, identityDomain, keyName, headerForm, bodyForm, names, ...values };
}
