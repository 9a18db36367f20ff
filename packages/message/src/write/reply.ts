import type { Dialect } from '@imf/lexer';
import { checkParsed } from '../check-parsed.js';
import { CopiedId, isStrictId } from '../fields/identifiers/write.js';
import type { Message } from '../message.js';
import { anyPrefix, REPLY_PREFIXES } from '../thread/prefixes.js';
import { composeMessage, type Draft } from './compose.js';
import type { ComposeOptions } from './origin.js';
import { chooseRecipients, type ReplyDraft } from './reply-recipients.js';

export type { ReplyDraft };

export interface ReplyOptions extends ComposeOptions {
  /** Leaves out the original's message IDs that are not strictly valid, which may break threading. @default false */
  strictIdentifiers?: boolean;
}

/** `Re: `, `AW[2]: ` */
const replyPrefixPattern = (): RegExp =>
  new RegExp(`[ \\t]*${anyPrefix(REPLY_PREFIXES)}[ \\t]*(?:\\[\\d+\\])?[:：][ \\t]*`, 'giy');

const REPLY_PREFIX = /* @__PURE__ */ replyPrefixPattern();

/** §3.6.5: one "Re: ", in place of any that other languages have. */
function replySubject(subject: string): string {
  let start = 0;
  for (const prefix of subject.matchAll(REPLY_PREFIX)) start += prefix[0].length;
  return start < subject.length ? `Re: ${subject.slice(start)}` : 'Re:';
}

function copyIdentifiers(ids: string[], path: string, { strictIdentifiers, onWarning }: ReplyOptions): CopiedId[] {
  return ids.flatMap((id) => {
    if (CopiedId.canCopy(id) && (!strictIdentifiers || isStrictId(id))) return new CopiedId(id);
    onWarning?.({
      code: 'identifier-left-out',
      path,
      message: `${path}: ${JSON.stringify(id)} cannot be written, and is left out`,
    });
    return [];
  });
}

/**
 * Writes a reply (RFC 5322 §3.6.2 to §3.6.5). Values in the draft override those taken from the original.
 * The original's identifiers are copied even if they are not strict, and the reply is then not strict either.
 * @throws FormatError, whose `path` names the value that cannot be written.
 * @example createReply(original, { from: 'bob@example.net', text: 'Thanks!', replyAll: true });
 */
export function createReply(original: Message<Dialect>, draft: ReplyDraft, options: ReplyOptions = {}): Message {
  checkParsed(original);
  const { subject, messageId, references, inReplyTo } = original;
  const parent = messageId === undefined ? [] : [messageId];
  const ancestors = !references.length && inReplyTo.length === 1 ? inReplyTo : references;
  const reply = {
    ...draft,
    ...chooseRecipients(original, draft, options),
    subject: draft.subject ?? (subject === undefined ? subject : replySubject(subject)),
    inReplyTo: draft.inReplyTo ?? copyIdentifiers(parent, 'inReplyTo', options),
    references: draft.references ?? copyIdentifiers([...ancestors, ...parent], 'references', options),
    replyAll: undefined,
    toList: undefined,
    aliases: undefined,
  };
  // A draft's type has no copied identifiers, since only a reply may write them.
  return composeMessage(reply as Draft, options);
}
