import { type Bytes, plainView } from '../bytes/native.js';
import { contentOf } from './content.js';
import type { Entity } from './entity.js';

export interface Attachment {
  /** As the sender wrote it, so it is not safe to use as a path. */
  filename?: string;
  contentType: string;
  /** The parameters of Content-Type, such as `charset`, by name in lower case. They are kept when it is attached again. */
  parameters: ReadonlyMap<string, string>;
  /** Without angle brackets, as a `cid:` URL has it. */
  contentId?: string;
  /** Meant to be shown within the message. */
  inline: boolean;
  content: Bytes;
}

export function isInline(leaf: Entity): boolean {
  // RFC 2183 §2.9. The message itself, which has no multipart around it, is left out.
  for (let outer = leaf.parent; outer?.multipart && outer.parent?.multipart; outer = outer.parent) {
    if (outer.disposition.value === 'attachment') return false;
  }
  const { value } = leaf.disposition;
  return value ? value === 'inline' : leaf.parent?.type === 'multipart/related';
}

export function toAttachment(leaf: Entity): Attachment {
  const { filename, type: contentType, contentId, decodedParameters: parameters } = leaf;
  return { filename, contentType, parameters, contentId, inline: isInline(leaf), content: plainView(contentOf(leaf)) };
}
