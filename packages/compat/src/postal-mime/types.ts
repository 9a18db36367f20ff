// The shapes of postal-mime's results, under its names.
import type { Message } from '@imf/message';
import type { HeaderLine, PlainAddress, PlainGroup, PlainMailbox } from '../fields.js';
import type { Otp } from '../otp.js';

export type { HeaderLine, Otp };
export type Mailbox = PlainMailbox;
export type AddressGroup = PlainGroup;
export type Address = PlainAddress;
export type RawEmail = string | ArrayBuffer | ArrayBufferView | Blob | ReadableStream<Uint8Array>;
export type AttachmentDisposition = 'attachment' | 'inline' | (string & {});
export type AttachmentEncoding = 'base64' | 'utf8' | 'arraybuffer';

export type ErrorCode =
  | 'EINVALIDOPTION'
  | 'EINVALIDINPUT'
  | 'EPARSERREUSED'
  | 'EMAXNESTINGDEPTH'
  | 'EMAXHEADERSIZE'
  | 'EMAXPARTCOUNT'
  | 'EMAXFORWARDEDADDRESSES';

export type PostalMimeError = Error & { code: ErrorCode };

export interface AddressParserOptions {
  /** Replaces each group with its members. @default false */
  flatten?: boolean | undefined;
}

export interface Header {
  key: string;
  originalKey: string;
  value: string;
}

export interface Attachment {
  filename: string | null;
  mimeType: string;
  disposition: AttachmentDisposition | null;
  related?: boolean | undefined;
  description?: string | undefined;
  contentId?: string | undefined;
  method?: string | undefined;
  rfc822DepthExceeded?: boolean | undefined;
  content: ArrayBuffer | Uint8Array | string;
  encoding?: 'base64' | 'utf8' | undefined;
}

export interface Email {
  headers: Header[];
  headerLines: HeaderLine[];
  from?: Address | undefined;
  sender?: Address | undefined;
  replyTo?: Address[] | undefined;
  deliveredTo?: string | undefined;
  returnPath?: string | undefined;
  to?: Address[] | undefined;
  cc?: Address[] | undefined;
  bcc?: Address[] | undefined;
  subject?: string | undefined;
  messageId?: string | undefined;
  inReplyTo?: string | undefined;
  references?: string | undefined;
  date?: string | undefined;
  otp?: Otp | undefined;
  html?: string | undefined;
  text?: string | undefined;
  attachments: Attachment[];
}

export interface LinkedEmail extends Email {
  /** The same mail as imf reads it. It is not enumerable. */
  readonly message: Message;
}

export interface PostalMimeOptions {
  /** Returns an attached email with no disposition as an attachment. @default false */
  rfc822Attachments?: boolean | undefined;
  /** Returns every attached email as an attachment. @default false */
  forceRfc822Attachments?: boolean | undefined;
  /** The form of each attachment's `content`. @default 'arraybuffer' */
  attachmentEncoding?: AttachmentEncoding | undefined;
  /** How deeply MIME parts may be nested. @default 256 */
  maxNestingDepth?: number | undefined;
  /** The most bytes of headers in all parts together. @default 2 MiB */
  maxHeadersSize?: number | undefined;
  /** The most MIME parts in total. @default 10000 */
  maxPartCount?: number | undefined;
  /** An attached email deeper than this is an attachment. @default 10 */
  maxRfc822NestingDepth?: number | undefined;
  /** The most addresses in the headers of attached emails that are shown in the text. @default 10000 */
  maxForwardedAddresses?: number | undefined;
}
