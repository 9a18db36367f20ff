import type { Part } from '@imf/message';
import mime from 'mime';
import type { Leaf, Place } from '../leaves.js';
import { measuresOf, startChecksum } from './checksum.js';
import { headerLinesOf, headersOf } from './headers.js';
import type { Attachment, AttachmentCommon, MailParserOptions } from './types.js';

const UNKNOWN_TYPE = 'application/octet-stream';

export interface Described extends Place {
  part: Pick<Part, 'contentType' | 'filename' | 'disposition' | 'contentId'>;
  /** It needs no body. */
  header: Part;
}

/** All but the checksum and the size. */
export function describeAttachment({ part, header, id, isRelated }: Described, content: unknown): AttachmentCommon {
  const { contentType, filename, disposition, contentId } = part;
  const headerLines = headerLinesOf(header);
  const attachment = {
    type: 'attachment',
    content,
    contentType: (contentType === UNKNOWN_TYPE && mime.getType(filename ?? '')) || contentType,
    partId: id || null,
    release: null,
    ...(disposition && { contentDisposition: disposition }),
    ...(filename && { filename }),
    ...(contentId && { contentId: header.get('Content-ID')?.value, cid: contentId }),
    ...(contentId && isRelated && { related: true }),
    headers: headersOf(header, headerLines),
  };
  // mailparser's types promise `headerLines`, which its results lack, and do not say which keys may be missing.
  return Object.defineProperty(attachment, 'headerLines', { value: headerLines }) as unknown as AttachmentCommon;
}

export function toAttachment(leaf: Leaf, options: MailParserOptions): Attachment {
  const content = Buffer.from(leaf.part.content);
  const checksum = startChecksum(options);
  checksum?.update(content);
  const attachment = describeAttachment({ ...leaf, header: leaf.part }, content);
  return Object.assign(attachment, measuresOf(checksum, content.length)) as Attachment;
}
