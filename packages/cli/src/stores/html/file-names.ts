import { type Attachment, safeFileName } from '@imf/message';
import mime from 'mime';

/** A browser runs these, or loads what they name, when it opens them from a disk. */
const ACTIVE_TYPES = [
  /[/-]x?html\b/,
  /[/+]xml$/, // also SVG
  /(java|ecma)script/, // not PostScript
  /^message\/(?!rfc822)/,
  /^application\/(x-)?hta/, // an HTML application of Windows
  /^application\/(x-)?mimearchive/, // a saved web page
];
/** A saved web page may have the type of a message, so its name must tell. */
const SAVED_PAGE_NAME = /\.mht(ml)?$/i;

/** The parts of a bounce, a complaint or a receipt that are meant for programs. */
const REPORT_TYPE = /^(message\/.*(status|report|notification)|text\/rfc822-headers)$/;

/** A safe name under which a browser will not run the file. One that it may sniff gets a type that it only saves. */
export function inertFileName(attachment: Attachment): string {
  if (!attachment.filename && REPORT_TYPE.test(attachment.contentType)) return 'report.txt';
  const name = safeFileName(attachment);
  const type = name.includes('.') ? mime.getType(name) : null;
  if (!type) return `${name}.bin`;
  const isActive = ACTIVE_TYPES.some((pattern) => pattern.test(type)) || SAVED_PAGE_NAME.test(name);
  return isActive ? `${name}.txt` : name;
}
