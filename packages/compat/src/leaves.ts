// Both parsers show an inline enclosed message within the text of the one around it.
import type { Message, MessageOptions, Part } from '@imf/message';
import { withFirstType } from './first-type.js';

/** Where a part stands in the tree. */
export interface Place {
  /** Its number as IMAP counts, such as `1.2`. It is `''` for a message that is no multipart. */
  id: string;
  isRelated: boolean;
}

export interface Leaf extends Place {
  part: Part;
  /** The nearest multipart/alternative around it. */
  alternative: Part | undefined;
  /** The message that it belongs to, which may be an enclosed one. */
  owner: Message;
  /** Whether it is all of that message. */
  isRoot: boolean;
  /** The number of opened messages around it. */
  depth: number;
  /** Set if the part is an enclosed message that is shown. Its own leaves follow. */
  opened?: Message;
}

export const childId = (id: string, index: number): string => (id ? `${id}.${index + 1}` : `${index + 1}`);

/** Neither parser opens an enclosed message that is transfer-encoded. */
export const canOpen = ({ contentType, transferEncoding }: Pick<Part, 'contentType' | 'transferEncoding'>): boolean =>
  contentType === 'message/rfc822' && transferEncoding !== 'base64' && transferEncoding !== 'quoted-printable';

/** `opens` is asked of each enclosed message. */
export function listLeaves(message: Message, opens: (leaf: Leaf) => boolean, options: MessageOptions = {}): Leaf[] {
  const leaves: Leaf[] = [];
  const stack: Leaf[] = [
    { part: message.root, owner: message, isRoot: true, id: '', alternative: undefined, isRelated: false, depth: 0 },
  ];
  for (let node = stack.pop(); node; node = stack.pop()) {
    const part = withFirstType(node.part, options);
    const opened = canOpen(part) && opens(node) ? part.message : undefined;
    if (!part.parts.length) leaves.push({ ...node, part, opened });
    if (opened) stack.push({ ...node, part: opened.root, owner: opened, isRoot: true, depth: node.depth + 1 });
    const alternative = part.contentType === 'multipart/alternative' ? part : node.alternative;
    const isRelated = node.isRelated || part.contentType === 'multipart/related';
    for (let index = part.parts.length - 1; index >= 0; index--) {
      const id = childId(node.id, index);
      stack.push({ ...node, part: part.parts[index], isRoot: false, id, alternative, isRelated });
    }
  }
  return leaves;
}
