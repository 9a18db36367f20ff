import type { MimePart } from './part.js';

export interface Attachment {
  /** As the sender wrote it, so it is not safe to use as a path. */
  filename?: string;
  contentType: string;
  /** Without angle brackets, as a `cid:` URL has it. */
  contentId?: string;
  /** Meant to be shown within the message. */
  inline: boolean;
  content: Uint8Array;
}

type Part = MimePart<unknown>;

interface AttachedPart {
  part: Part;
  inline: boolean;
}

/** Every leaf of a message, by its use. */
export interface Bodies {
  text: Part[];
  html: Part[];
  attached: AttachedPart[];
}

/** RFC 2387 §3.2: `start` names the root of a related set. Otherwise, and in any other multipart, the first part leads. */
function leadOf({ contentType, parameters, parts }: Part): Part {
  const start = contentType === 'multipart/related' ? parameters.get('start') : undefined;
  return (start && parts.find(({ contentId }) => `<${contentId}>` === start)) || parts[0];
}

/** Sorts the leaves as RFC 8621 §4.1.4 does, except that text and HTML never stand in for each other. */
export function sortBodies(root: Part): Bodies {
  const bodies: Bodies = { text: [], html: [], attached: [] };
  const stack = [{ part: root, leads: true, isRelated: false }];
  for (let entry = stack.pop(); entry; entry = stack.pop()) {
    const { part, leads, isRelated } = entry;
    const { parts, contentType } = part;
    if (parts.length) {
      const lead = leadOf(part);
      for (const child of parts.toReversed()) {
        stack.push({ part: child, leads: child === lead, isRelated: contentType === 'multipart/related' });
      }
      continue;
    }
    const { disposition } = part;
    const isBody = disposition !== 'attachment' && (leads || !(isRelated || part.filename));
    if (isBody && contentType === 'text/plain') bodies.text.push(part);
    else if (isBody && contentType === 'text/html') bodies.html.push(part);
    else bodies.attached.push({ part, inline: disposition ? disposition === 'inline' : isRelated });
  }
  return bodies;
}

/** The texts of the parts, each starting on a new line. */
export function joinTexts(parts: Part[]): string | undefined {
  return parts.length > 1 ? parts.flatMap((part) => part.text || []).join('\n') : parts[0]?.text;
}

export function toAttachment({ part, inline }: AttachedPart): Attachment {
  const { filename, contentType, contentId, content } = part;
  return { filename, contentType, contentId, inline, content };
}
