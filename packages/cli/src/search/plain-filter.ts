// Rules out a message by its bytes, where they are the very text that would be searched: one part of plain ASCII.
import { isAscii } from 'node:buffer';
import type { Dialect, Message } from '@imf/message';
import { normalise } from '@imf/pages/search/text';

const ESCAPE = 0x1b;
const READS_AS_ASCII = /^(us-ascii|utf-8|iso-8859-\d+|windows-125\d)?$/i;

function hasLiteralBody({ root }: Message<Dialect>): boolean {
  if (root.contentType !== 'text/plain' || !/^[78]bit$/.test(root.transferEncoding)) return false;
  const { parameters } = root;
  return (
    READS_AS_ASCII.test(parameters.get('charset') ?? '') && !parameters.has('delsp') && root.filename === undefined
  );
}

/** More of a name or address follows a comment, as in `in(x)voice@example.org`. */
const INNER_COMMENT = /\)[^a-z\d,)]*[a-z\d]/i;

const hasInnerComment = (message: Message<Dialect>): boolean =>
  ['from', 'to', 'cc', 'bcc'].some((name) => message.getAll(name).some(({ value }) => INNER_COMMENT.test(value)));

/** It says `false` only of a message that cannot have the words of a query's term. */
export function plainFilterFor(term: string): (message: Message<Dialect>) => boolean {
  const [word] = (normalise(term).match(/[a-z\d]+/g) ?? []).sort((a, b) => b.length - a.length);
  if (!word) return () => true;
  const pattern = new RegExp(word, 'i');
  // Reading a name or address takes out quotes, backslashes and white space, as in `Mc"Donald"`.
  const splitPattern = new RegExp([...word].join('[^a-z\\d]*'), 'i');
  return (message) => {
    if (!hasLiteralBody(message)) return true;
    const { raw, body } = message.root;
    const bytes = Buffer.from(raw.buffer, raw.byteOffset, raw.length);
    if (!isAscii(bytes) || bytes.includes(ESCAPE)) return true;
    const text = bytes.toString('latin1');
    const header = text.slice(0, raw.length - body.length);
    // Encoded words and uuencoded files read otherwise than they are written.
    const mayReadOtherwise = header.includes('=?') || text.includes('begin ');
    return mayReadOtherwise || pattern.test(text) || splitPattern.test(header) || hasInnerComment(message);
  };
}
