// MIME entities: Content-* fields, an empty line and a body. Nothing in them is random.
import { composeMessage, type Part } from '@imf/message';
import { asSingleBytes, concat } from '../bytes.js';
import type { Content } from './content.js';

export const isContentField = ({ name }: { name: string }): boolean => /^content-(?!language|class)/i.test(name);

export function entityOf({ fields, body }: Part): Uint8Array {
  return concat([...fields.filter(isContentField).map(({ raw }) => raw), '\r\n', body]);
}

/** Numbers that depend only on the size of what is around, so that boundaries differ from the ones there. */
function numbersFor(around: string): () => number {
  let state = around.length + 1;
  return () => {
    state = (state * 48_271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}

/** `around` is the message that it will go into. */
export function writeContent(content: Content, around = ''): Uint8Array {
  const draft = { ...content, from: 'unused@example.invalid', date: new Date(0) };
  return entityOf(composeMessage(draft, { random: numbersFor(around) }).root);
}

export function joinEntities(subtype: string, entities: Uint8Array[], around: string): Uint8Array {
  const boundary = `=_${subtype}.${around.length}.`;
  const isEightBit = entities.some((entity) => /[^\0-\x7f]/.test(asSingleBytes(entity)));
  return concat([
    `Content-Type: multipart/${subtype}; boundary="${boundary}"\r\n`,
    isEightBit ? 'Content-Transfer-Encoding: 8bit\r\n' : '',
    ...entities.flatMap((entity) => [`\r\n--${boundary}\r\n`, entity]),
    `\r\n--${boundary}--\r\n`,
  ]);
}
