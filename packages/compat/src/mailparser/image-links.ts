// The `cid:` URLs in `html`.
import type { Attachment, AttachmentCommon, MailParserOptions } from './types.js';

const CID_URL = /\bcid:([^'"\s]{1,256})/g;
const MAX_EMBEDDED = 20 * 2 ** 20;

/** The pictures that the HTML refers to, in the order of the links. Of two with one Content-ID the first counts. */
export function linkedPictures<One extends AttachmentCommon>(html: string, attachments: One[]): Map<string, One> {
  const pictures = attachments.filter(({ contentType }) => /^image\/\w+$/.test(contentType));
  const byId = new Map(pictures.reverse().map((picture) => [picture.cid, picture]));
  const linked = new Map<string, One>();
  for (const [, cid] of byId.size ? html.matchAll(CID_URL) : []) {
    const picture = byId.get(cid);
    if (picture) linked.set(cid, picture);
  }
  return linked;
}

/** A link stays if it has no URL, or if the URLs would pass `maxInlinedImagesSize`. */
export function replaceLinks(html: string, urls: Map<string, string | undefined>, options: MailParserOptions): string {
  let room = options.maxInlinedImagesSize ?? MAX_EMBEDDED;
  return html.replace(CID_URL, (link, cid: string) => {
    const url = urls.get(cid);
    if (!url || url.length > room) return link;
    room -= url.length;
    return url;
  });
}

/** Puts `data:` URLs in place of the `cid:` URLs of pictures. */
export function embedPictures(html: string, attachments: Attachment[], options: MailParserOptions): string {
  if (options.keepCidLinks || options.skipImageLinks || !attachments.length) return html;
  const urls = new Map<string, string>();
  for (const [cid, { contentType, content, size }] of linkedPictures(html, attachments)) {
    const mayFit = size <= (options.maxInlinedImagesSize ?? MAX_EMBEDDED);
    if (mayFit) urls.set(cid, `data:${contentType};base64,${content.toString('base64')}`);
  }
  return replaceLinks(html, urls, options);
}
