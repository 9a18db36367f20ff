// All that a mail program would show of a message, with what is wrapped inside its text and attachments opened.
import {
  type Attachment,
  type Dialect,
  type Message,
  openSigned,
  type Part,
  parseMessage,
  splitUuencoded,
} from '@imf/message';
import type { ReadingFlags } from '../reading-flags.js';
import { isDetached } from '../stores/eml/emlx.js';
import { messageOptions } from './options.js';
import { withTnefUnpacked } from './outlook.js';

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

const leavesOf = (part: Part): Part[] => (part.parts.length ? part.parts.flatMap(leavesOf) : [part]);

export function contentsOf(message: Message<Dialect>, flags: ReadingFlags): Contents {
  const bodies = [withTnefUnpacked(message, flags)];
  const attachments: Attachment[] = [];
  for (const body of bodies) {
    // What Apple Mail took out and has lost is not an empty file. It was reported when the message was read.
    const lost = new Set(
      leavesOf(body.root)
        .filter(isDetached)
        .map(({ filename }) => filename),
    );
    for (const attachment of body.attachments) {
      if (lost.has(attachment.filename) && attachment.content.every((byte) => byte <= 0x20)) continue;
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

export const isMessage = ({ contentType, filename }: Attachment): boolean =>
  /^message\/(rfc822|global)$/.test(contentType) || /\.eml$/i.test(filename ?? '');

/** Forwarded messages in one another. Deeper ones stay shut. */
export const MAX_FORWARDS = 10;

/** With the contents of forwarded messages too. */
export function withEnclosed(contents: Contents, flags: ReadingFlags, depth = 0): Contents {
  const inner = (depth < MAX_FORWARDS ? contents.attachments.filter(isMessage) : []).map(({ content }) =>
    withEnclosed(contentsOf(parseMessage(content, messageOptions(flags)), flags), flags, depth + 1),
  );
  const all = [contents, ...inner];
  return {
    bodies: all.flatMap(({ bodies }) => bodies),
    attachments: all.flatMap(({ attachments }) => attachments),
    wasSigned: contents.wasSigned,
  };
}
