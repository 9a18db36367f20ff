import mime from 'mime';
import type { Leaf } from '../leaves.js';
import { checksumOf } from './checksum.js';
import { headerLinesOf, headersOf } from './headers.js';
import type { Attachment, MailParserOptions } from './types.js';

const UNKNOWN_TYPE = 'application/octet-stream';
const MAX_EMBEDDED = 20 * 2 ** 20;

export function toAttachment({ part, id, isRelated }: Leaf, { checksumAlgo }: MailParserOptions): Attachment {
  const { contentType, filename, disposition, contentId } = part;
  const content = Buffer.from(part.content);
  const headerLines = headerLinesOf(part);
  const attachment = {
    type: 'attachment',
    content,
    contentType: (contentType === UNKNOWN_TYPE && mime.getType(filename ?? '')) || contentType,
    partId: id || null,
    release: null,
    ...(disposition && { contentDisposition: disposition }),
    ...(filename && { filename }),
    ...(contentId && { contentId: part.get('Content-ID')?.value, cid: contentId }),
    ...(contentId && isRelated && { related: true }),
    headers: headersOf(part, headerLines),
    ...(checksumAlgo !== false && { checksum: checksumOf(content, checksumAlgo || 'md5') }),
    size: content.length,
  };
  // mailparser's types promise `headerLines`, which its results lack, and do not say which keys may be missing.
  return Object.defineProperty(attachment, 'headerLines', { value: headerLines }) as unknown as Attachment;
}

/** Puts `data:` URLs in place of the `cid:` URLs of pictures. */
export function embedPictures(html: string, attachments: Attachment[], options: MailParserOptions): string {
  if (options.keepCidLinks || options.skipImageLinks || !attachments.length) return html;
  const pictures = new Map(
    attachments
      .filter(({ contentType }) => /^image\/\w+$/.test(contentType))
      .reverse()
      .map((picture) => [picture.cid, picture]),
  );
  let room = options.maxInlinedImagesSize ?? MAX_EMBEDDED;
  return html.replace(/\bcid:([^'"\s]{1,256})/g, (link, cid: string) => {
    const picture = pictures.get(cid);
    const start = `data:${picture?.contentType};base64,`;
    const length = picture ? start.length + 4 * Math.ceil(picture.size / 3) : Infinity;
    if (!picture || length > room) return link;
    room -= length;
    return start + picture.content.toString('base64');
  });
}
