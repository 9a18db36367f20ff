// Opaque-signed S/MIME (RFC 8551 §3.5.2), in which the content is inside the signature but is not encrypted.
import { concatBytes, hasAt } from '../bytes/native.js';
import { type Message, parseMessage } from '../message.js';
import type { MessageOptions } from '../options.js';
import { type Element, flatten, readElement } from './ber.js';

export interface SignedContent {
  /** What was signed: a MIME entity, which has a body and attachments but seldom a From or a Subject. */
  message: Message;
  /** The signature is not checked, so anyone may have written this. */
  verified: false;
}

const TAGS = { integer: 0x02, identifier: 0x06, sequence: 0x30, set: 0x31, explicit: 0xa0 };

/** 1.2.840.113549.1.7.2, with its tag and length. */
const SIGNED_DATA = '\x06\x09\x2a\x86\x48\x86\xf7\x0d\x01\x07\x02';

/** RFC 5652 §3 and §5: from ContentInfo, through SignedData and EncapsulatedContentInfo, to eContent. */
const PATH_TO_CONTENT = [
  { tag: TAGS.sequence, step: 'enter' },
  { tag: TAGS.identifier, step: 'skip' },
  { tag: TAGS.explicit, step: 'enter' },
  { tag: TAGS.sequence, step: 'enter' },
  { tag: TAGS.integer, step: 'skip' },
  { tag: TAGS.set, step: 'skip' },
  { tag: TAGS.sequence, step: 'enter' },
  { tag: TAGS.identifier, step: 'skip' },
];

function findContent(bytes: Uint8Array): Element | undefined {
  let element = readElement(bytes, 0);
  if (!element || !hasAt(bytes, element.start, SIGNED_DATA)) return undefined;
  let contentInfoEnd: number | undefined;
  for (const { tag, step } of PATH_TO_CONTENT) {
    if (element?.tag !== tag) return undefined;
    if (step === 'enter') contentInfoEnd = element.end;
    const next: number | undefined = step === 'enter' ? element.start : flatten(bytes, element)?.next;
    // In a detached signature EncapsulatedContentInfo ends here, and the certificates follow under the same tag.
    element = next === undefined || next === contentInfoEnd ? undefined : readElement(bytes, next);
  }
  return element?.tag === TAGS.explicit ? element : undefined;
}

/**
 * The content of an attachment such as smime.p7m, or `undefined` if it is not signed data that holds any.
 * @throws LimitError if a limit is exceeded.
 * @example const inner = openSigned(message.attachments[0])?.message;
 */
export function openSigned(
  { content }: { content: Uint8Array },
  options?: Omit<MessageOptions, 'dialect'>,
): SignedContent | undefined {
  const element = findContent(content);
  const pieces = element && flatten(content, element)?.pieces;
  return pieces && { message: parseMessage(concatBytes(pieces), { ...options, dialect: 'rfc5322' }), verified: false };
}
