// RFC 6376 §6
import { type Dialect, type Field, fromBinaryString, LimitError, type Message, toBinaryString } from '@imf/message';
import { inputFor } from './algorithms.js';
import { hasAmbiguousHeader, isFromWithin } from './ambiguity.js';
import { BodyHashes, remember } from './body-hashes.js';
import { type FieldsByName, groupFields, selectFields, signedData } from './canonical.js';
import { hasMalformedHeader, type MailInput, timeOf, toMessage } from './input.js';
import { lookUpRecords, readKey } from './key-record.js';
import { readSignature, type Signature } from './signature.js';
import { readTags, withoutSignatureValue } from './tags.js';
import { type DkimResult, type DkimVerdict, type ResolveTxt, Verdict } from './types.js';

export interface VerifyDkimOptions {
  /** Returns the TXT records of a name, as `resolveTxt` of node:dns/promises does. Nothing else reaches the network. */
  resolveTxt: ResolveTxt;
  /** The time to judge `x=` by. For old mail, give the time when it arrived. @default the present */
  now?: Date | number | (() => Date);
  /** How many signatures are checked, from the top, and so the most look-ups. The others get `policy`. @default 16 */
  maxSignatures?: number;
}

/** What the signatures of one message share. */
interface Context {
  message: Message<Dialect>;
  fields: FieldsByName;
  body: BodyHashes;
  now: number;
  isMalformed: boolean;
  recordsAt(name: string): Promise<string[]>;
}

type Findings = Partial<DkimResult> & Pick<DkimResult, 'result' | 'reason'>;

function toResult({ result, reason, ...findings }: Findings, tags = new Map<string, string>()): DkimResult {
  const [domain, selector, algorithm] = ['d', 's', 'a'].map((name) => tags.get(name) ?? '');
  const names = { domain: domain.toLowerCase(), selector, algorithm: algorithm.toLowerCase() };
  return {
    result,
    reason,
    ...names,
    signedFields: [],
    unsignedBodyBytes: 0,
    matchesFrom: false,
    testing: false,
    ...findings,
  };
}

/** A reader is shown the top field of a name, and a signature counts from the bottom. */
function sortNames(fields: FieldsByName, selected: Field[]): { whole: string[]; partly: string[] } {
  const groups = [...groupFields(selected)];
  const namesWhere = (isWhole: boolean): string[] =>
    groups.filter(([name, { length }]) => (length === fields.get(name)?.length) === isWhole).map(([name]) => name);
  return { whole: namesWhere(true), partly: namesWhere(false) };
}

function matchesFrom({ message, isMalformed }: Context, { domain }: Signature): boolean {
  const isTopLevelDomain = !domain.includes('.');
  return !isMalformed && !isTopLevelDomain && isFromWithin(message, domain);
}

/** What a valid signature may still leave open. */
interface Doubts {
  /** The names of which only some fields are signed. */
  partly: string[];
  unsignedBodyBytes: number;
  testing: boolean;
  isMalformed: boolean;
}

function describePass({ partly, unsignedBodyBytes, testing, isMalformed }: Doubts): string {
  // Servers add these on the way.
  const added = partly.filter((name) => !/^(received|dkim-signature|x-.*)$/.test(name));
  const doubts = [
    added.length > 0 && `an unsigned header was added above the signed ${added.join(', ')}`,
    unsignedBodyBytes > 0 && `the last ${unsignedBodyBytes} bytes of the body are not signed`,
    isMalformed && 'the header is malformed, so programs may show something else',
    testing && 'the key is only for testing',
  ].filter(Boolean);
  return `The signature is valid${doubts.length ? `, but ${doubts.join(', and ')}` : ''}`;
}

async function check(field: Field, signature: Signature, record: string, context: Context): Promise<Findings> {
  const { key, testing } = await readKey(record, signature);
  if (signature.hash === 'sha1')
    throw new Verdict('policy', 'The signature uses SHA-1, which can be forged (RFC 8301)');
  const selected = selectFields(context.fields, signature.names, field);
  const data = signedData(selected, withoutSignatureValue(toBinaryString(field.raw)), signature.headerForm);
  const verifying = crypto.subtle.verify(
    key.algorithm.name,
    key,
    fromBinaryString(signature.value),
    await inputFor(key, data),
  );
  const [isValid, unsignedBodyBytes] = await Promise.all([verifying.catch(() => false), context.body.check(signature)]);
  if (!isValid) throw new Verdict('fail', 'A signed header has changed, or another key made the signature');
  const { whole, partly } = sortNames(context.fields, selected);
  const { isMalformed } = context;
  const reason = describePass({ partly, unsignedBodyBytes, testing, isMalformed });
  return {
    result: 'pass',
    reason,
    signedFields: whole,
    unsignedBodyBytes,
    // §3.6.1: mail under a key for testing is treated as unsigned.
    matchesFrom: !testing && matchesFrom(context, signature),
    testing,
  };
}

function toFindings(error: unknown): Findings {
  if (!(error instanceof Verdict)) throw error;
  return { result: error.result, reason: error.message };
}

/** §6.1.2 lets a verifier try each record. Their order in the DNS is random, so it must not decide the result. */
async function checkWithEachKey(field: Field, signature: Signature, context: Context): Promise<Findings> {
  const records = await context.recordsAt(signature.keyName);
  const all = await Promise.all(records.map((record) => check(field, signature, record, context).catch(toFindings)));
  const firstWith = (verdict: DkimVerdict): Findings | undefined => all.find(({ result }) => result === verdict);
  return all.find(({ testing }) => testing) ?? firstWith('pass') ?? firstWith('fail') ?? all[0];
}

async function verifyField(field: Field, context: Context): Promise<DkimResult> {
  const tags = new Map<string, string>();
  try {
    readTags(field.value, 'The signature', tags);
    return toResult(await checkWithEachKey(field, readSignature(tags, context.now), context), tags);
  } catch (error) {
    return toResult(toFindings(error), tags);
  }
}

/**
 * Checks each DKIM-Signature header, and returns the results top first, or none for unsigned mail. Bad mail and bad records
 * never throw.
 * @example const isFromBelieved = (await verifyDkim(message, { resolveTxt })).some(({ matchesFrom }) => matchesFrom);
 */
export async function verifyDkim(input: MailInput, options: VerifyDkimOptions): Promise<DkimResult[]> {
  if (typeof options?.resolveTxt !== 'function') {
    throw new TypeError("verifyDkim needs resolveTxt, such as that of 'node:dns/promises'");
  }
  let message: Message<Dialect>;
  try {
    message = toMessage(input);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return [toResult({ result: 'policy', reason: error.message })];
  }
  const { maxSignatures = 16 } = options;
  if (!(maxSignatures >= 0)) throw new TypeError('maxSignatures must be a number from 0 up');
  const records = new Map<string, Promise<string[]>>();
  const fields = groupFields(message.fields);
  const signatures = fields.get('dkim-signature') ?? [];
  const context: Context = {
    message,
    fields,
    body: new BodyHashes(message),
    now: timeOf(options.now),
    isMalformed: signatures.length > 0 && (hasMalformedHeader(message) || hasAmbiguousHeader(message)),
    recordsAt: (name) => remember(records, name, () => lookUpRecords(name, (asked) => options.resolveTxt(asked))),
  };
  const checked = await Promise.all(signatures.slice(0, maxSignatures).map((field) => verifyField(field, context)));
  const reason = `Only the first ${maxSignatures} signatures are checked`;
  return checked.concat(signatures.slice(maxSignatures).map(() => toResult({ result: 'policy', reason })));
}
