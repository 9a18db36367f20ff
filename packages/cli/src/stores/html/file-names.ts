import { type Attachment, safeFileName } from '@imf/message';
import mime from 'mime';

/** A browser runs these, or loads what they name, when it opens them from a disk. */
const ACTIVE_TYPE = /html|[/+]xml$|script|^message\/(?!rfc822)|^application\/(x-)?(hta|mimearchive)/;

const REPORT_TYPE = /^(message\/.*(status|report|notification)|text\/rfc822-headers)$/;

/** A safe name under which a browser will not run the file. One that it may sniff gets a type that it only saves. */
export function inertFileName(attachment: Attachment): string {
  if (!attachment.filename && REPORT_TYPE.test(attachment.contentType)) return 'report.txt';
  const name = safeFileName(attachment);
  const type = name.includes('.') ? mime.getType(name) : null;
  if (!type) return `${name}.bin`;
  return ACTIVE_TYPE.test(type) || /\.mht(ml)?$/i.test(name) ? `${name}.txt` : name;
}
