import { decodeEncodedWords } from '@imf/lexer';
import type { Source } from '@imf/lexer/internal';
import type { Mailbox } from '../types.js';

/** Gives a mailbox the comments in and around its tokens. Without a name, the one after or before it is the name. */
export function attachComments({ tokens }: Source, mailbox: Mailbox, from: number, to: number): void {
  const comments: string[] = [];
  for (let index = from; index <= to; index++) {
    for (const comment of tokens[index].comments) comments.push(decodeEncodedWords(comment.value));
  }
  if (!comments.length) return;
  mailbox.comments = comments;
  const after = tokens[to].comments.length;
  if (after || tokens[from].comments.length) mailbox.name ||= (comments.at(-after) as string).trim();
}
