import type { Dialect } from '@imf/lexer';
import { checkParsed } from '../check-parsed.js';
import { refuse } from '../fields/grammar.js';
import type { Message } from '../message.js';
import { withoutBlindFields } from './blind.js';
import { composeMessage, type Draft } from './compose.js';
import type { ComposeOptions } from './origin.js';

export interface ForwardOptions extends ComposeOptions {
  /** Keeps the original's Bcc headers, which reveals who had a blind copy of it. @default false */
  keepBcc?: boolean;
}

const MAX_NAME_LENGTH = 60;

export const forwardSubject = (subject = ''): string => `Fwd: ${subject.replace(/^\s*fwd?\s*:\s*/i, '')}`.trim();

function fileNameOf(subject = ''): string {
  const words = subject.match(/[\p{L}\p{M}\d-]+/gu)?.join(' ') ?? 'message';
  return `${[...words].slice(0, MAX_NAME_LENGTH).join('').trim()}.eml`;
}

/**
 * Writes a message that has the original attached as message/rfc822, whole but for its Bcc headers. One whose lines cannot
 * travel as they are is attached as a file, so that no byte is lost.
 * @throws FormatError, whose `path` names the value that cannot be written.
 * @example createForward(original, { from: 'bob@example.net', to: 'cy@example.net', text: 'See this.' });
 */
export function createForward(original: Message<Dialect>, draft: Draft, options?: ForwardOptions): Message {
  checkParsed(original);
  const { attachments = [], text, html } = draft;
  if (!Array.isArray(attachments)) refuse('attachments', 'must be a list');
  const subject = draft.subject ?? forwardSubject(original.subject);
  const attached = {
    content: (options?.keepBcc ? original : withoutBlindFields(original)).toBytes(),
    filename: fileNameOf(original.subject),
  };
  const body = text ?? (html === undefined ? '' : undefined);
  return composeMessage({ ...draft, subject, text: body, attachments: [...attachments, attached] }, options);
}
