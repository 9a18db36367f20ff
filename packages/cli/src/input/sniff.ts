// Tells what a file is by its first bytes.
import { detectUtf16 } from '@imf/message/internal';
import type { InputFormat } from '../reading-flags.js';

const OUTLOOK_SIGNATURES: [start: string, format: InputFormat][] = [
  ['\xd0\xcf\x11\xe0', 'msg'],
  ['\x78\x9f\x3e\x22', 'tnef'],
  ['!BDN', 'pst'],
];

export const sniffOutlook = (head: Buffer): InputFormat | undefined =>
  OUTLOOK_SIGNATURES.find(([start]) => head.toString('latin1', 0, 4) === start)?.[1];

/** These are .zip files too, and the name of their first member shows it. */
const OFFICE_DOCUMENT = /^PK\x03\x04.{26}(\[Content_Types\]\.xml|_rels\/|docProps\/|(word|xl|ppt)\/|mimetype)/s;

export function sniffPacking(head: Buffer): 'zip' | 'tar' | undefined {
  const start = head.toString('latin1', 0, 512);
  if (/^PK(\x03\x04|\x05\x06)/.test(start)) return OFFICE_DOCUMENT.test(start) ? undefined : 'zip';
  return /^.{257}ustar(\0| {2}\0)/s.test(start) ? 'tar' : undefined;
}

/** How files start that are not mail. */
const SIGNATURES: [start: RegExp, description: string][] = [
  [/^%PDF-/, 'a PDF, not mail'],
  [/^PK\x03\x04/, 'an office document, not mail'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'an image, not mail'],
  [/^\{\\rtf/, 'an RTF document, not mail'],
  [/^\s*<(!doctype|html|\?xml)/i, 'an HTML or XML document, not mail'],
  [/^\s*(\[\s*)?\{\s*"/, 'JSON, not mail'],
  // Two control bytes early in a first line that is no field.
  [/^(?![\x21-\x39\x3b-\x7e]+ *:|From )[^\n]{0,200}[\0-\x07][^\n]{0,200}[\0-\x07\x80-\xff]/, 'binary data, not mail'],
];

/** ` 5-JAN-76 19:37:03-EST,901;000000000001` */
const TENEX_START = /^[\r\n]*\0{0,8} ?\d\d?-[A-Z]{3}-\d+ +[\d:]+([ -][A-Z]+)?,\d+;\d{12}/i;

/** The start of a file as text, without a byte order mark. */
export function headText(head: Buffer): string {
  const utf16 = detectUtf16(head);
  return utf16 ? new TextDecoder(utf16).decode(head) : head.toString('latin1').replace(/^\xef\xbb\xbf/, '');
}

/** @throws Error that says what the file is, if it is plainly not mail. */
export function sniff(text: string): InputFormat {
  if (!/\S/.test(text)) throw new Error('is empty');
  const start = text.slice(0, 1024);
  if (TENEX_START.test(start)) return 'tenex';
  for (const [signature, description] of SIGNATURES) if (signature.test(start)) throw new Error(`is ${description}`);
  if (/^\s*From (?![ \t]*:)/.test(start)) return 'mboxrd';
  if (/^\d+ *\r?\n/.test(start)) return 'emlx';
  // Byte 0x1F may also start a line of a binary part, but such a message declares its content.
  const separator = text.search(/(^|[\r\n])\x1f/);
  return separator >= 0 && !/^(content-type|mime-version):/im.test(text.slice(0, separator)) ? 'its' : 'eml';
}
