// Tells what a file is by its first bytes.
import { toBinaryString } from '@imf/lexer/internal';
import { detectUtf16 } from '@imf/message/internal';

export class NotMailError extends Error {}

export class EmptyFileError extends NotMailError {}

/** The reason for a file that passes for a message until it is parsed. */
export const HAS_NO_HEADER = 'has no headers, so it is not mail';

const startOf = (head: Uint8Array, length: number): string => toBinaryString(head.subarray(0, length));

type OutlookFormat = 'msg' | 'tnef' | 'pst';

/** By the first four bytes. */
const OUTLOOK_FORMATS = new Map<string, OutlookFormat>([
  ['\xd0\xcf\x11\xe0', 'msg'],
  ['\x78\x9f\x3e\x22', 'tnef'],
  ['!BDN', 'pst'],
]);

export const sniffOutlook = (head: Uint8Array): OutlookFormat | undefined => OUTLOOK_FORMATS.get(startOf(head, 4));

export const isGzip = (head: Uint8Array): boolean => startOf(head, 2) === '\x1f\x8b';

/** The file format of SQLite, §1.3. */
const SQLITE_MAGIC = 'SQLite format 3\0';

export const isDatabase = (head: Uint8Array): boolean => startOf(head, SQLITE_MAGIC.length) === SQLITE_MAGIC;

/** The header of the first member, or the end record if there is none. */
const ZIP_START = /^PK(\x03\x04|\x05\x06)/;
const ZIP_MEMBER_START = 'PK\x03\x04';
const ZIP_NAME_OFFSET = 30;
/** Office documents are .zip files too, and the name of their first member starts with one of these. */
const OFFICE_MEMBERS = ['[Content_Types].xml', '_rels/', 'docProps/', 'word/', 'xl/', 'ppt/', 'mimetype'];
/** The magic word of POSIX or of GNU. */
const TAR_START = /^.{257}ustar(\0| {2}\0)/s;

const isOfficeDocument = (start: string): boolean =>
  start.startsWith(ZIP_MEMBER_START) && OFFICE_MEMBERS.some((name) => start.startsWith(name, ZIP_NAME_OFFSET));

export function sniffPackingByMagic(head: Uint8Array): 'zip' | 'tar' | undefined {
  const start = startOf(head, 512);
  if (ZIP_START.test(start)) return isOfficeDocument(start) ? undefined : 'zip';
  return TAR_START.test(start) ? 'tar' : undefined;
}

/** A name is printable ASCII other than the colon. */
const FIELD_START = /(?:(?!:)[\x21-\x7e])+ *:/.source;
const SOON_IN_LINE = /[^\n]{0,200}/.source;
const CONTROL = /[\0-\x07]/.source;
const CONTROL_OR_EIGHT_BIT = /[\0-\x07\x80-\xff]/.source;
/** Two bytes that text does not have, early in a first line that starts neither a field nor an mbox. */
const BINARY_START = new RegExp(
  `^(?!${FIELD_START}|From )${SOON_IN_LINE}${CONTROL}${SOON_IN_LINE}${CONTROL_OR_EIGHT_BIT}`,
);

/** How files start that are not mail. */
const SIGNATURES: [start: RegExp, description: string][] = [
  [/^%PDF-/, 'a PDF, not mail'],
  [/^PK\x03\x04/, 'an office document, not mail'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'an image, not mail'],
  [/^\{\\rtf/, 'an RTF document, not mail'],
  [/^\s*<(!doctype|html|\?xml)/i, 'an HTML or XML document, not mail'],
  [/^\s*(\[\s*)?\{\s*"/, 'JSON, not mail'],
  [BINARY_START, 'binary data, not mail'],
];

const TENEX_PADDING = /[\r\n]*\0{0,8} ?/.source;
const TENEX_DATE = /\d\d?-[A-Z]{3}-\d+ +[\d:]+([ -][A-Z]+)?/.source;
/** A date, a length and twelve digits of flags: ` 5-JAN-76 19:37:03-EST,901;000000000001` */
const TENEX_START = new RegExp(`^${TENEX_PADDING}${TENEX_DATE},\\d+;\\d{12}`, 'i');

/** `From :` is a header field in the obsolete syntax. */
const MBOX_START = /^\s*From (?![ \t]*:)/;
/** The length of the message, on a line of its own. */
const EMLX_START = /^\d+ *\r?\n/;

/** ITS separates messages by byte 0x1F. That may also start a line of a binary part, but such a message declares its content. */
function isItsArchive(text: string): boolean {
  const separator = text.includes('\x1f') ? text.search(/(^|[\r\n])\x1f/) : -1;
  return separator >= 0 && !/^(content-type|mime-version):/im.test(text.slice(0, separator));
}

/** The start of a file as text, without a byte order mark. Node has a quicker `toBinary`. */
export function headText(head: Uint8Array, toBinary: (bytes: Uint8Array) => string = toBinaryString): string {
  const utf16 = detectUtf16(head);
  return utf16 ? new TextDecoder(utf16).decode(head) : toBinary(head).replace(/^\xef\xbb\xbf/, '');
}

/** @throws NotMailError that says what the file is, if it is plainly not mail. */
export function sniff(text: string): 'tenex' | 'mboxrd' | 'emlx' | 'its' | 'eml' {
  if (!/\S/.test(text)) throw new EmptyFileError('is empty');
  const start = text.slice(0, 1024);
  if (TENEX_START.test(start)) return 'tenex';
  for (const [signature, description] of SIGNATURES)
    if (signature.test(start)) throw new NotMailError(`is ${description}`);
  if (MBOX_START.test(start)) return 'mboxrd';
  if (EMLX_START.test(start)) return 'emlx';
  return isItsArchive(text) ? 'its' : 'eml';
}
