// Both parsers show an inline enclosed message within the text of the one around it.
import type { Message, Part } from '@imf/message';

export interface Leaf {
  part: Part;
  /** Its number as IMAP counts, such as `1.2`. It is `''` for a message that is no multipart. */
  id: string;
  /** The nearest multipart/alternative around it. */
  alternative: Part | undefined;
  isRelated: boolean;
  /** Set if the part is an enclosed message that is shown. Its own leaves follow. */
  opened?: Message;
}

/** `opens` is asked of each message/rfc822 part, with the number of opened ones around it. */
export function listLeaves(message: Message, opens: (part: Part, depth: number) => boolean): Leaf[] {
  const leaves: Leaf[] = [];
  const stack = [
    { part: message.root, id: '', alternative: undefined as Part | undefined, isRelated: false, depth: 0 },
  ];
  for (let node = stack.pop(); node; node = stack.pop()) {
    const { part, id, depth } = node;
    const isEncoded = part.transferEncoding === 'base64' || part.transferEncoding === 'quoted-printable';
    const opened = part.contentType === 'message/rfc822' && !isEncoded && opens(part, depth) ? part.message : undefined;
    if (!part.parts.length) leaves.push({ ...node, opened });
    if (opened) stack.push({ ...node, part: opened.root, depth: depth + 1 });
    const alternative = part.contentType === 'multipart/alternative' ? part : node.alternative;
    const isRelated = node.isRelated || part.contentType === 'multipart/related';
    for (let number = part.parts.length; number > 0; number--) {
      stack.push({
        part: part.parts[number - 1],
        id: id ? `${id}.${number}` : `${number}`,
        alternative,
        isRelated,
        depth,
      });
    }
  }
  return leaves;
}
