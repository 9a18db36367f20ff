import type { Dialect, Message } from '@imf/message';

export type AnyMessage = Message<Dialect>;

export type Kind = 'bounce' | 'delay' | 'delivered' | 'complaint' | 'receipt' | 'auto-reply' | 'automatic' | 'ordinary';

/** The first four are those of a hard bounce. The last four are not failures. */
export type Reason =
  | 'unknown-user'
  | 'unknown-host'
  | 'moved'
  | 'no-mail'
  | 'disabled'
  | 'mailbox-full'
  | 'too-large'
  | 'authentication'
  | 'spam'
  | 'content'
  | 'blocked'
  | 'rate-limit'
  | 'network'
  | 'expired'
  | 'server-error'
  | 'other'
  | 'delivered'
  | 'complaint'
  | 'displayed'
  | 'not-displayed';

export interface Recipient {
  address: string;
  /** The address that the mail was sent to, if it was forwarded from there to `address`. */
  originalAddress?: string;
  /** Whether the address is gone for good. It is `false` if that is unclear. */
  hard: boolean;
  reason: Reason;
  /** Such as `5.1.1` (RFC 3463). */
  status?: string;
  /** Such as 550. */
  replyCode?: number;
  /** The server's own words, on one line. */
  diagnostic?: string;
}

export interface Classification {
  kind: Kind;
  recipients: Recipient[];
  /** The Message-ID of the email that it is about, without angle brackets. */
  originalMessageId?: string;
  /** Why it was classified this way, in words for a person. */
  evidence: string;
  /** Whether a program may answer it (RFC 3834 §2). It is `false` for reports, robots, lists and bulk mail, and in doubt. */
  mayAutoReply: boolean;
}

export type Finding = Omit<Classification, 'mayAutoReply'>;
