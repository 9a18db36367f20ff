// The shapes of mailparser's results, under the names of @types/mailparser.
import type { Buffer } from 'node:buffer';
import type { Readable, Stream, TransformOptions } from 'node:stream';
import type { Message } from '@imf/message';
import type { HeaderLine } from '../fields.js';
import type { Otp } from '../otp.js';

export interface StructuredHeader {
  value: string;
  params: { [key: string]: string };
}

export interface EmailAddress {
  address?: string | undefined;
  name: string;
  group?: EmailAddress[] | undefined;
}

export interface AddressObject {
  value: EmailAddress[];
  html: string;
  text: string;
}

export type HeaderValue = string | string[] | AddressObject | Date | StructuredHeader | StructuredHeader[];
export type Headers = Map<string, HeaderValue>;
export type HeaderLines = ReadonlyArray<HeaderLine>;
export type Source = Buffer | Stream | string;

export interface AttachmentCommon {
  type: 'attachment';
  // biome-ignore lint/suspicious/noExplicitAny: programs are typed against this.
  content: any;
  contentType: string;
  contentDisposition?: string | undefined;
  filename?: string | undefined;
  headers: Headers;
  headerLines: HeaderLines;
  checksum: string;
  size: number;
  contentId?: string | undefined;
  cid?: string | undefined;
  related?: boolean | undefined;
  partId?: string | undefined;
}

export interface Attachment extends AttachmentCommon {
  content: Buffer;
  related: boolean;
}

/** An attachment from `MailParser`. It has `size` and `checksum` once its content has ended. */
export interface AttachmentStream extends AttachmentCommon {
  content: Readable;
  /** Lets the parser go on to the next part. It is `null` once it has been called. */
  release(): void;
}

/** The last thing that `MailParser` returns. */
export interface MessageText {
  type: 'text';
  html?: string | undefined;
  text?: string | undefined;
  textAsHtml?: string | undefined;
  /** Why HTML was not turned into text. */
  textConversionError?: Error | undefined;
}

export interface ParseAddressHeaderOptions {
  /** Replaces each group with its members. @default false */
  flatten?: boolean | undefined;
  /** Returns an `xn--` domain in Unicode. @default true */
  decodePunycode?: boolean | undefined;
}

export interface ListHeaderEntry {
  url?: string;
  name?: string;
  mail?: string;
  id?: string;
}

/** The value of `headers.get('list')`, by what follows `List-` in each field's name. */
export type ListHeaders = Record<string, ListHeaderEntry>;

export interface ParsedMail {
  attachments: Attachment[];
  headers: Headers;
  headerLines: HeaderLines;
  html: string | false;
  text?: string | undefined;
  textAsHtml?: string | undefined;
  /** Why HTML was not turned into text. */
  textConversionError?: Error | undefined;
  subject?: string | undefined;
  references?: string[] | string | undefined;
  date?: Date | undefined;
  to?: AddressObject | AddressObject[] | undefined;
  from?: AddressObject | undefined;
  cc?: AddressObject | AddressObject[] | undefined;
  bcc?: AddressObject | AddressObject[] | undefined;
  replyTo?: AddressObject | undefined;
  messageId?: string | undefined;
  inReplyTo?: string | undefined;
  priority?: 'normal' | 'low' | 'high' | undefined;
  otp?: Otp | undefined;
}

export interface LinkedMail extends ParsedMail {
  /** The same mail as imf reads it. It is not enumerable. */
  readonly message: Message;
}

export interface MailParserOptions extends TransformOptions {
  /** Makes no `text` from HTML. @default false */
  skipHtmlToText?: boolean | undefined;
  /** Longer HTML is not converted to `text`, and sets `textConversionError`. @default Infinity */
  maxHtmlLengthToParse?: number | undefined;
  /** Writes the date of an attached email that is shown in the text. @default date.toUTCString() */
  formatDateString?: ((date: Date) => string) | undefined;
  /** The same as `keepCidLinks`. @default false */
  skipImageLinks?: boolean | undefined;
  /** Leaves `cid:` URLs in `html`, and embeds no images. @default false */
  keepCidLinks?: boolean | undefined;
  /** The most characters of `data:` URLs in `html`. @default 20 MiB */
  maxInlinedImagesSize?: number | undefined;
  /** Leaves `textAsHtml` empty. @default false */
  skipTextToHtml?: boolean | undefined;
  /** Makes no links in `textAsHtml`. @default false */
  skipTextLinks?: boolean | undefined;
  /** Returns a delivery status as an attachment, and not in the text. @default false */
  keepDeliveryStatus?: boolean | undefined;
  /** The hash of each attachment's `checksum`, or `false` for none. @default 'md5' */
  checksumAlgo?: string | false | undefined;
  /** For 8-bit text that is not UTF-8 and names no charset. @default 'windows-1252' */
  defaultTextCharset?: string | undefined;
  /** The most bytes in a header section. @default 4 MiB */
  maxHeadSize?: number | undefined;
  /** The most MIME parts. @default 10000 */
  maxChildNodes?: number | undefined;
  /** Returns each attached email as an attachment. @default false */
  ignoreEmbedded?: boolean | undefined;
  /** Shows an attached email in the text even if it has no disposition. @default false */
  defaultInlineEmbedded?: boolean | undefined;
  /** This is ignored, since imf has its own decoders. */
  Iconv?: unknown;
}

export type SimpleParserOptions = MailParserOptions;

// biome-ignore lint/suspicious/noExplicitAny: programs are typed against this.
export type SimpleParserCallback = (error: any, mail: LinkedMail) => void;
