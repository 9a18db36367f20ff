import type { Mailbox } from '@imf/address';
import { type DateTime, toISOString } from '@imf/datetime';
import type { Dialect } from '@imf/lexer';
import type { AuthenticationResults } from './fields/authentication-results.js';
import type { DeliveryStatus } from './fields/delivery-status.js';
import type { MailingList } from './fields/mailing-list.js';
import type { Received } from './fields/received.js';
import type { ResentBlock } from './fields/resent.js';
import type { Message } from './message.js';
import type { Attachment } from './mime/bodies.js';

export interface MessageJSON {
  from: Mailbox[];
  sender?: Mailbox;
  replyTo: Mailbox[];
  to: Mailbox[];
  cc: Mailbox[];
  bcc: Mailbox[];
  subject?: string;
  date?: DateTime & { iso: string };
  messageId?: string;
  inReplyTo: string[];
  references: string[];
  keywords: string[];
  comments: string[];
  returnPath?: string;
  received: Received[];
  resent: ResentBlock[];
  list?: MailingList;
  authenticationResults: AuthenticationResults[];
  deliveryStatus: DeliveryStatus[];
  fields: { name: string; value: string }[];
  text?: string;
  html?: string;
  attachments: (Omit<Attachment, 'content'> & { size: number })[];
}

export function toJSON(message: Message<Dialect>): MessageJSON {
  const { from, sender, replyTo, to, cc, bcc, subject, date, messageId, inReplyTo, references, keywords, comments } =
    message;
  const { returnPath, received, resent, list, authenticationResults, deliveryStatus, text, html } = message;
  return {
    ...{ from, sender, replyTo, to, cc, bcc, subject },
    date: date && { ...date, iso: toISOString(date) },
    ...{ messageId, inReplyTo, references, keywords, comments, returnPath, received, resent },
    ...{ list, authenticationResults, deliveryStatus },
    fields: message.fields.map(({ name, value }) => ({ name, value })),
    text,
    html,
    attachments: message.attachments.map(({ content, ...rest }) => ({ ...rest, size: content.length })),
  };
}
