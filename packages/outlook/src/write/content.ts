// The bodies and attachments of an item.
import type { AttachmentInput } from '@imf/message';
import { asSingleBytes, DamagedFileError } from '../bytes.js';
import { ATTACHMENT, MESSAGE } from '../mapi/ids.js';
import type { MapiAttachment, MapiItem } from '../mapi/item.js';
import type { Values } from '../mapi/values.js';
import { type OutlookOptions, requireWithin } from '../options.js';
import { decompressRtf } from '../rtf/decompress.js';
import { readRtf } from '../rtf/read.js';
import { describeDetails } from './details.js';
import { LARGE_FILE } from './large-files.js';

export interface Content {
  text?: string;
  html?: string;
  attachments: AttachmentInput[];
}

export interface ItemContent extends Content {
  /** What its body is headed with if it is not plain mail, such as the time and place of a meeting. */
  details?: string;
}

type WriteEnclosed = (item: MapiItem) => Uint8Array;

const MAX_NAME_LENGTH = 255;
const MAX_LINKS_COMPARED = 20;
/** A media type that a file may keep: not that of a container, and not the one that says nothing. */
const LEAF_TYPE = /^(?!multipart\/|message\/|application\/octet-stream)[\w.+-]{1,60}\/[\w.+-]{1,120}$/i;
/** Visible ASCII without angle brackets, and short enough for a line. */
const CONTENT_ID = /^(?:(?![<>])[!-~]){1,900}$/;

function readRichText(values: Values, options: OutlookOptions): Content & { links?: string[] } {
  const compressed = values.bytes(MESSAGE.compressedRtf);
  if (!compressed?.length) return { attachments: [] };
  try {
    const rtf = decompressRtf(compressed, options);
    const { origin, content, links } = readRtf(rtf);
    if (origin === 'html') return { html: content, attachments: [] };
    const file = { content: rtf, filename: 'body.rtf', contentType: 'application/rtf; x-outlook-body=yes' };
    return { text: content.trim() ? content : undefined, attachments: origin === 'rtf' ? [file] : [], links };
  } catch (error) {
    if (!(error instanceof DamagedFileError)) throw error;
    options.onWarning?.({ message: `${error.message}, so it is attached as body.lzfu` });
    return { attachments: [{ content: compressed, filename: 'body.lzfu' }] };
  }
}

function readHtml(values: Values): string | undefined {
  const bytes = values.bytes(MESSAGE.html);
  const codePage = values.integer(MESSAGE.internetCodePage);
  return bytes?.length ? values.decode(bytes, codePage).replaceAll('\0', '') : values.text(MESSAGE.html);
}

/** As message/rfc822 its line ends would be changed, so only a small one with CRLF keeps that type. */
function typeOfFile(values: Values, content: Uint8Array, filename = ''): string | undefined {
  if (/\.eml$/i.test(filename))
    return content.length >= LARGE_FILE || /^\W|[^\r]\n/.test(asSingleBytes(content))
      ? 'application/octet-stream'
      : undefined;
  return LEAF_TYPE.exec(values.text(ATTACHMENT.mediaType)?.trim() ?? '')?.[0];
}

/** A text file in place of one that is not there, which an empty file of the same name would hide. */
function standIn(name: string, missing: 'link' | 'content', text: string): AttachmentInput {
  return { content: `${text}\r\n`, filename: `${name}.txt`, parameters: { 'x-outlook-missing': missing } };
}

function readAttachment(values: Values, { item }: MapiAttachment, html: string, write: WriteEnclosed): AttachmentInput {
  const names = [ATTACHMENT.longName, ATTACHMENT.shortName, ATTACHMENT.displayName].map((id) => values.text(id));
  const filename = names
    .find(Boolean)
    ?.slice(0, MAX_NAME_LENGTH)
    .replace(/\p{Cs}|\p{Cc}/gu, '_');
  if (item) return { content: write(item), filename: `${filename?.replace(/\.(msg|eml)$/i, '') ?? 'message'}.eml` };
  const content = values.bytes(ATTACHMENT.data);
  const path = values.text(ATTACHMENT.path) ?? values.text(ATTACHMENT.shortPath);
  // A file in the cloud or on a share is not in the message.
  if (!content?.length && path) return standIn(filename ?? 'link', 'link', path);
  if (!content)
    return standIn(filename ?? 'attachment', 'content', 'This attachment is missing from the Outlook file.');
  const contentId = CONTENT_ID.exec(values.text(ATTACHMENT.contentId)?.replace(/^<|>$/g, '') ?? '')?.[0];
  const inline = contentId !== undefined && html.includes(`cid:${contentId}`);
  return {
    content,
    filename,
    contentType: typeOfFile(values, content, filename),
    contentId,
    inline,
  };
}

const escapeHtml = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Outlook's own plain text may lack the addresses of the links in the rich text. */
function chooseText(plain: string | undefined, rich: string | undefined, links: string[] = []): string | undefined {
  const lacksLinks = links.slice(0, MAX_LINKS_COMPARED).some((link) => !plain?.includes(link));
  return lacksLinks ? (rich ?? plain) : (plain ?? rich);
}

export function readContent(
  item: MapiItem,
  values: Values,
  options: OutlookOptions,
  write: WriteEnclosed,
): ItemContent {
  requireWithin(options, 'maxParts', item.attachments.length);
  const rich = readRichText(values, options);
  const text = chooseText(values.text(MESSAGE.body), rich.text, rich.links);
  const html = readHtml(values) ?? rich.html;
  // Only the URLs, so that many attachments do not each search a long body.
  const cited = [...new Set(html?.match(/cid:[^\s"'<>)]+/g))].join(' ');
  const files = item.attachments.map((one) => readAttachment(values.inner(one.properties), one, cited, write));
  const attachments = [...files, ...rich.attachments];
  const details = describeDetails(item, values, text ?? html ?? '');
  if (!details) return { text, html, attachments };
  return {
    text: text === undefined && html !== undefined ? text : `${details}\n\n${text ?? ''}`,
    html: html && `<pre>${escapeHtml(details)}</pre>\n${html}`,
    attachments,
    details,
  };
}
