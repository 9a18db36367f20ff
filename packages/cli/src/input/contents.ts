// All that a mail program would show of a message, with what is wrapped inside its text and attachments opened.
import { type Attachment, type Dialect, type Message, openSigned, splitUuencoded } from '@imf/message';
import type { ReadingFlags } from '../flags.js';
import { messageOptions } from './options.js';

export interface Contents {
  /** The message itself, and then what was signed in it. */
  bodies: Message<Dialect>[];
  attachments: Attachment[];
  /** Whether some of it came out of an S/MIME signature, which was not verified. */
  wasSigned: boolean;
}

/** Signatures in signatures. Real mail has one or two. */
const MAX_WRAPPINGS = 8;

const mayBeSigned = ({ contentType, filename }: Attachment): boolean =>
  /pkcs7-mime$/.test(contentType) || /\.p7m$/i.test(filename ?? '');

export function contentsOf(message: Message<Dialect>, flags: ReadingFlags): Contents {
  const bodies = [message];
  const attachments: Attachment[] = [];
  for (const body of bodies) {
    for (const attachment of body.attachments) {
      const isWorthOpening = bodies.length <= MAX_WRAPPINGS && mayBeSigned(attachment);
      const signed = isWorthOpening ? openSigned(attachment, messageOptions(flags)) : undefined;
      // A signed document, such as invoice.pdf.p7m, holds a file and no MIME entity.
      if (signed?.message.get('Content-Type')) bodies.push(signed.message);
      else attachments.push(attachment);
    }
    for (const file of splitUuencoded(body.text ?? '').attachments) attachments.push(file);
  }
  return { bodies, attachments, wasSigned: bodies.length > 1 };
}
