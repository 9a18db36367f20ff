// All that a mail program would show of a message, with what is wrapped inside its text and attachments opened.

import {
  type Attachment,
  type Dialect,
  leavesOf,
  type Message,
  type MessageOptions,
  openSigned,
  type Part,
  parseMessage,
  splitUuencoded,
} from '@imf/message';

/** How what is wrapped is opened. The command loads the code for Outlook's formats only when a message needs it. */
export interface Opener {
  options(): Omit<MessageOptions, 'dialect'>;
  unpackTnef(message: Message<Dialect>): Message<Dialect>;
  /** A damaged .msg gives `undefined`, and stays a file. */
  readMsg(attachment: Attachment): Message<Dialect> | undefined;
}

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

/** Apple Mail keeps the content of such a part in a file of its own. */
export const isDetached = (part: Part): boolean =>
  Number(part.get('X-Apple-Content-Length')?.value) > 0 && part.body.every((byte) => byte <= 0x20);

export function contentsOf(message: Message<Dialect>, opener: Opener): Contents {
  const bodies = [opener.unpackTnef(message)];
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
      const signed = isWorthOpening ? openSigned(attachment, opener.options()) : undefined;
      // A signed document, such as invoice.pdf.p7m, holds a file and no MIME entity.
      if (signed?.message.get('Content-Type')) bodies.push(signed.message);
      else attachments.push(attachment);
    }
    for (const file of splitUuencoded(body.text ?? '').attachments) attachments.push(file);
  }
  return { bodies, attachments, wasSigned: bodies.length > 1 };
}

const COMPOUND_FILE_START = [0xd0, 0xcf];

/** A Word file starts as a .msg does, so the name or the type must say so too. */
function isMsgFile({ contentType, filename = '', content }: Attachment): boolean {
  const isCalledMsg = contentType === 'application/vnd.ms-outlook' || /\.msg$/i.test(filename);
  return isCalledMsg && COMPOUND_FILE_START.every((byte, index) => content[index] === byte);
}

export const isMessage = (attachment: Attachment): boolean =>
  /^message\/(rfc822|global)$/.test(attachment.contentType) ||
  /\.eml$/i.test(attachment.filename ?? '') ||
  isMsgFile(attachment);

/** The body.rtf that stands for the rich text of an Outlook item. Outlook shows no paper clip for it. */
export const isOutlookBody = ({ parameters }: Attachment): boolean => parameters.has('x-outlook-body');

const openEnclosed = (attachment: Attachment, opener: Opener): Message<Dialect> | undefined =>
  isMsgFile(attachment) ? opener.readMsg(attachment) : parseMessage(attachment.content, opener.options());

/** Forwarded messages in one another. Deeper ones stay shut. */
export const MAX_FORWARDS = 10;

/** With the contents of forwarded messages too. */
export function withEnclosed(contents: Contents, opener: Opener, depth = 0): Contents {
  const inner = (depth < MAX_FORWARDS ? contents.attachments.filter(isMessage) : [])
    .flatMap((attachment) => openEnclosed(attachment, opener) ?? [])
    .map((message) => withEnclosed(contentsOf(message, opener), opener, depth + 1));
  const all = [contents, ...inner];
  return {
    bodies: all.flatMap(({ bodies }) => bodies),
    attachments: all.flatMap(({ attachments }) => attachments),
    wasSigned: contents.wasSigned,
  };
}

const isPictureInHtml = ({ inline, contentId, contentType }: Attachment): boolean =>
  inline && Boolean(contentId) && contentType.startsWith('image/');

/** A picture within the HTML, or a signature, is not what people mean by an attachment. */
export const isFile = (one: Attachment): boolean =>
  !isPictureInHtml(one) && !one.contentType.endsWith('-signature') && !isOutlookBody(one);
