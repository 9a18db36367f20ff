// RFC 6376 §5
import { type Dialect, FormatError, type Message, toBinaryString } from '@imf/message';
import { bitsOf, inputFor } from './algorithms.js';
import { sha256 } from './bytes.js';
import { canonicalBody, type FieldsByName, groupFields, selectFields, signedData } from './canonical.js';
import { toDnsName } from './domain.js';
import { hasMalformedHeader, type MailInput, timeOf, toMessage } from './input.js';
import { openPrivateKey, type PrivateKey } from './private-key.js';

export interface SignDkimOptions {
  /** The signer. For the signature to vouch for From, it is that field's domain or a parent of it. */
  domain: string;
  /** The public key is published at `SELECTOR._domainkey.DOMAIN`. */
  selector: string;
  /** RSA or Ed25519: PEM in PKCS#8 or PKCS#1, or a CryptoKey, which saves importing it for each message. */
  privateKey: PrivateKey;
  /** The names of the headers to sign. From is always signed. @default those that a reader sees or that shape the body */
  fields?: readonly string[];
  /** The time of signing. @default the present */
  now?: Date | number | (() => Date);
  /** Allows signing a message that has a Bcc header, as the copies from `bcc: 'separate'` do. @default false */
  allowBcc?: boolean;
}

/** §8.15: these are named once more than they occur, so that one which is added breaks the signature. */
const OVERSIGNED = [
  'from',
  'sender',
  'reply-to',
  'to',
  'cc',
  'subject',
  'date',
  'message-id',
  'mime-version',
  'content-type',
  'content-transfer-encoding',
  'content-disposition',
];

/** These are signed where they occur. RFC 8058 §4 requires it of the two for unsubscribing. */
const SIGNED =
  /^(in-reply-to|references|list-.*|resent-(date|from|sender|to|cc|message-id)|feedback-id|auto-submitted)$/;

/** Visible ASCII without the colon and semicolon that part `h=`, and short enough for a line. */
const WRITABLE_NAME = /^(?:(?![:;])[!-~]){1,900}$/;

const LINE_WIDTH = 76;

function refuseValue(path: string, problem: string): never {
  throw new FormatError('invalid-value', path, problem);
}

function checkFields(fields: FieldsByName, allowBcc: boolean | undefined): void {
  if (fields.get('from')?.length !== 1) refuseValue('message', 'must have one From header');
  const namesBlind = ['bcc', 'resent-bcc'].some((name) => fields.get(name)?.some(({ value }) => value));
  if (namesBlind && !allowBcc) refuseValue('message', 'still has its Bcc header; sign each result of createDeliveries');
}

function chooseNames(fields: FieldsByName, given: readonly string[] | undefined): string[] {
  if (given && !Array.isArray(given)) refuseValue('fields', 'must be a list of names');
  const wanted = given?.map((name) => name.toLowerCase()) ?? [
    ...OVERSIGNED,
    ...[...fields.keys()].filter((name) => SIGNED.test(name)),
  ];
  const isWritable = (name: string): boolean => WRITABLE_NAME.test(name);
  if (given && !wanted.every(isWritable))
    refuseValue('fields', 'must be a list of names, with no colon or semicolon in any');
  return [...new Set(['from', ...wanted.filter(isWritable)])].flatMap((name) => {
    const count = (fields.get(name)?.length ?? 0) + Number(OVERSIGNED.includes(name));
    // A name that the caller gave is signed even if it is absent. A second signature must stay free to go on top.
    return new Array<string>(name === 'dkim-signature' ? count : Math.max(count, 1)).fill(name);
  });
}

/** Each piece goes on the line before it if it fits. A piece that starts with a space may start a line with it. */
function foldPieces(pieces: string[]): string {
  const lines = ['DKIM-Signature:'];
  for (const piece of pieces) {
    const last = lines[lines.length - 1];
    if (last.length + piece.length <= LINE_WIDTH) lines[lines.length - 1] += piece;
    else lines.push(` ${piece.trimStart()}`);
  }
  return lines.join('\r\n');
}

/**
 * Puts a DKIM-Signature header, in the relaxed forms, on top of a message. No other byte changes.
 * @throws FormatError for a weak or unreadable key, a bad name, or a message that still has its Bcc header.
 * @example const signed = await signDkim(bytes, { domain: 'example.org', selector: 'mail', privateKey });
 */
export function signDkim<D extends Dialect>(input: Message<D>, options: SignDkimOptions): Promise<Message<D>>;
export function signDkim(input: MailInput, options: SignDkimOptions): Promise<Message>;
export async function signDkim(input: MailInput, options: SignDkimOptions): Promise<Message<Dialect>> {
  const [domain, selector] = (['domain', 'selector'] as const).map(
    (name) => toDnsName(String(options[name] ?? '')) ?? refuseValue(name, 'must be a valid DNS name'),
  );
  if (selector.includes('_domainkey')) refuseValue('selector', 'must be only the part before ._domainkey');
  const message = toMessage(input);
  const fields = groupFields(message.fields);
  if (hasMalformedHeader(message)) refuseValue('message', 'has a malformed header; fix it first with repairMessage');
  checkFields(fields, options.allowBcc);
  const key = await openPrivateKey(options.privateKey);
  const names = chooseNames(fields, options.fields);
  const tags = {
    v: 1,
    a: bitsOf(key) ? 'rsa-sha256' : 'ed25519-sha256',
    c: 'relaxed/relaxed',
    d: domain,
    s: selector,
    t: Math.floor(timeOf(options.now) / 1000),
  };
  const bodyHash = btoa(toBinaryString(await sha256(canonicalBody(message.root.body, 'relaxed'))));
  const start = foldPieces([
    ...Object.entries(tags).map(([name, value]) => ` ${name}=${value};`),
    ...` h=${names.join(':')};`.split(/(?<=:)/),
    ` bh=${bodyHash};`,
  ]);
  const unsigned = `${start}\r\n b=`;
  const data = await inputFor(key, signedData(selectFields(fields, names), unsigned, 'relaxed'));
  const value = btoa(toBinaryString(new Uint8Array(await crypto.subtle.sign(key.algorithm.name, key, data))));
  const field = unsigned + value.replace(/.{72}(?=.)/g, '$&\r\n ');
  return message.prependField('DKIM-Signature', field.slice('DKIM-Signature: '.length));
}
