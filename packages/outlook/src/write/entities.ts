// MIME entities: Content-* fields, an empty line and a body. Nothing in them is random.
import { composeMessage, type Part } from '@imf/message';
import { concat, hasEightBitBytes } from '../bytes.js';
import type { Content } from './content.js';

export const isContentField = ({ name }: { name: string }): boolean => /^content-(?!language|class)/i.test(name);

export function entityOf({ fields, body }: Part): Uint8Array {
  return concat([...fields.filter(isContentField).map(({ raw }) => raw), '\r\n', body]);
}

/** Numbers that depend only on the size of what is around, so that boundaries differ from the ones there. */
function numbersFor(around: number): () => number {
  let state = around + 1;
  return () => {
    state = (state * 48_271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}

/** `around` is the size of the message that it will go into, or of the files that will go into it. */
export function writeContent({ text, html, attachments }: Content, around: number): Uint8Array {
  const draft = { text, html, attachments, from: 'unused@example.invalid', date: new Date(0) };
  return entityOf(composeMessage(draft, { random: numbersFor(around) }).root);
}

export function joinEntities(subtype: string, entities: Uint8Array[], around: number): Uint8Array {
  const boundary = `=_${subtype}.${around}.`;
  const isEightBit = entities.some(hasEightBitBytes);
  return concat([
    `Content-Type: multipart/${subtype}; boundary="${boundary}"\r\n`,
    isEightBit ? 'Content-Transfer-Encoding: 8bit\r\n' : '',
    ...entities.flatMap((entity) => [`\r\n--${boundary}\r\n`, entity]),
    `\r\n--${boundary}--\r\n`,
  ]);
}
