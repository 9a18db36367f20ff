import { decodeEncodedWords } from '@imf/lexer';
import type { Span } from '@imf/lexer/internal';
import type { Mailbox } from '../types.js';

/** Gives a mailbox the comments in and around its tokens. Without a name, the one after or before it is the name. */
export function attachComments(mailbox: Mailbox, tokens: Span): void {
  const comments: string[] = [];
  // A token holds the comments before it, so those after the mailbox are with the token that follows.
  for (let offset = 0; offset <= tokens.length; offset++) {
    for (const { value } of tokens.token(offset).comments) comments.push(decodeEncodedWords(value));
  }
  if (!comments.length) return;
  mailbox.comments = comments;
  const countAfter = tokens.token(tokens.length).comments.length;
  if (countAfter) mailbox.name ||= comments[comments.length - countAfter].trim();
  else if (tokens.token(0).comments.length) mailbox.name ||= comments[0].trim();
}
