import type { Part } from './part.js';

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

/** Every leaf of a message, by its use. */
export interface Bodies {
  text: Part[];
  html: Part[];
  attached: [part: Part, inline: boolean][];
}

/** Sorts the leaves as RFC 8621 §4.1.4 does, except that text and HTML never stand in for each other. */
export function sortBodies(root: Part): Bodies {
  const bodies: Bodies = { text: [], html: [], attached: [] };
  const stack: [part: Part, first: boolean, related: boolean][] = [[root, true, false]];
  for (let entry = stack.pop(); entry; entry = stack.pop()) {
    const [part, first, related] = entry;
    const { parts, contentType } = part;
    if (parts.length) {
      const isRelated = contentType === 'multipart/related';
      const start = isRelated ? part.parameters.get('start') : undefined;
      // RFC 2387 §3.2: `start` names the root of a related set, which is otherwise its first part.
      const lead = start
        ? Math.max(
            0,
            parts.findIndex((child) => `<${child.contentId}>` === start),
          )
        : 0;
      for (let index = parts.length - 1; index >= 0; index--) stack.push([parts[index], index === lead, isRelated]);
      continue;
    }
    const { disposition } = part;
    const list = contentType === 'text/plain' ? bodies.text : contentType === 'text/html' ? bodies.html : undefined;
    if (list && disposition !== 'attachment' && (first || !(related || part.filename))) list.push(part);
    else bodies.attached.push([part, disposition ? disposition === 'inline' : related]);
  }
  return bodies;
}

/** The texts of the parts, each starting on a new line. */
export function joinTexts(parts: Part[]): string | undefined {
  return parts.length > 1 ? parts.flatMap((part) => part.text || []).join('\n') : parts[0]?.text;
}

export function toAttachment([part, inline]: Bodies['attached'][number]): Attachment {
  const { filename, contentType, contentId, content } = part;
  return { filename, contentType, contentId, inline, content };
}
