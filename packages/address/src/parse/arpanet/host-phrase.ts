// One addressee of RFC 724 §II.B.3 and RFC 733 §III.D.
import { isWord, readPhrase, type Span } from '@imf/lexer/internal';
import { createMailbox } from '../../mailbox.js';
import * as rules from '../../rules.js';
import type { ArpanetAddress, Mailbox } from '../../types.js';
import { isAtWord } from '../addr-spec.js';

/** at = "at" / "@", after at least one word. */
const isAt = (tokens: Span, offset: number): boolean =>
  offset > 0 && (tokens.kind(offset) === '@' || isAtWord(tokens.token(offset)));

/** host-phrase = phrase 1*(at node), or words with no host. */
export function readHostPhrase(tokens: Span): ArpanetAddress {
  let at = tokens.length - 2;
  while (at > 0 && !isAt(tokens, at)) at--;
  if (at <= 0) return recoverItsList(tokens) ?? readWithoutHost(tokens);
  const domain = readNode(tokens, at);
  const hosts: string[] = [];
  // RFC 724 has no chains, so there an earlier "at" is a fault, and is read as a word of the name.
  const continuesChain = (offset: number): boolean =>
    isAt(tokens, offset) && (tokens.report.dialect === 'rfc733' || tokens.kind(offset) === '@');
  for (; continuesChain(at - 2); at -= 2) hosts.push(tokens.token(at - 1).value);
  hosts.reverse();
  if (tokens.slice(0, at).some((_, offset) => isAt(tokens, offset)) && !hosts.length) tokens.flag(rules.onlyIn733);
  const mailbox = createMailbox([readPhrase(tokens.slice(0, at)), ...hosts].join('@'), domain);
  if (hosts.length) {
    tokens.slice(at).flag(rules.onlyIn733);
    mailbox.hosts = [...hosts, domain];
  }
  return mailbox;
}

/** node = word, after the last "at". */
function readNode(tokens: Span, at: number): string {
  const node = tokens.slice(at + 1);
  if (node.length > 1) node.flag(rules.spaceInHost);
  else if (!isWord(node.token(0))) tokens.flag(rules.missingDomain);
  else if (node.has('quoted')) node.flag(rules.quotedHost);
  return node.join(' ');
}

/** A lone atom is a local mailbox. Anything else is text for a person, such as a street address. */
function readWithoutHost(tokens: Span): ArpanetAddress {
  const text = readPhrase(tokens);
  if (tokens.length === 1 && tokens.kind(0) === 'atom') {
    tokens.flag(rules.missingDomain);
    return createMailbox(text, '');
  }
  if (tokens.length > 1) tokens.flag(rules.unquotedName);
  return { type: 'text', text };
}

/** `(BUG MIDAS) at MIT-MC`: ITS names a list in parentheses, which the grammar takes for a comment. */
function recoverItsList(tokens: Span): Mailbox | undefined {
  const [listName] = tokens.token(0).comments;
  if (!listName || tokens.length < 2 || !isAtWord(tokens.token(0))) return undefined;
  tokens.flag(rules.invalidLocal);
  return createMailbox(`(${listName.value})`, tokens.token(1).value);
}
