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
  /** Gives the members of a group in its place. @default false */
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
  /** Gives an enclosed message with no disposition as an attachment. @default false */
  rfc822Attachments?: boolean | undefined;
  /** Gives every enclosed message as an attachment. @default false */
  forceRfc822Attachments?: boolean | undefined;
  /** The form of each attachment's `content`. @default 'arraybuffer' */
  attachmentEncoding?: AttachmentEncoding | undefined;
  /** Of MIME parts in one another. @default 256 */
  maxNestingDepth?: number | undefined;
  /** Of all header sections together, in bytes. @default 2 MiB */
  maxHeadersSize?: number | undefined;
  /** MIME parts in all. @default 10000 */
  maxPartCount?: number | undefined;
  /** An enclosed message deeper than this is an attachment. @default 10 */
  maxRfc822NestingDepth?: number | undefined;
  /** In the headers of the enclosed messages that are shown. @default 10000 */
  maxForwardedAddresses?: number | undefined;
}
