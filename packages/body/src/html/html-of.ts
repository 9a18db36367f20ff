import sanitizeHtml, { type Attributes, type Tag } from 'sanitize-html';
import { withinDepth } from '../depth.js';
import { type AnyMessage, shownMessage } from '../shown.js';
import { textOf } from '../text/text-of.js';
import { ATTRIBUTES, HIDDEN_TAGS, STYLES, TAGS } from './allowed.js';
import { type HtmlOptions, Pictures } from './pictures.js';
import { escapeHtml, textToHtml } from './plain.js';

export type { HtmlOptions };

/** Nothing inside is drawn outside this box, even with a negative margin. */
const BOX = '<div style="contain:content;overflow:auto">';

/** A relative URL would lead into the page that shows the mail. */
const LINK = /^\s*(https?:\/\/|mailto:|tel:)/i;

function transform(tagName: string, written: Attributes, pictures: Pictures): Tag {
  const { src, background, href, target: _, ...attribs } = written;
  const picture = tagName === 'img' && src && pictures.resolve(src);
  const backdrop = background && pictures.resolve(background);
  if (picture) Object.assign(attribs, { src: picture, referrerpolicy: 'no-referrer' });
  if (backdrop) attribs.background = backdrop;
  if (LINK.test(href ?? '')) Object.assign(attribs, { href, target: '_blank', rel: 'noopener noreferrer' });
  if (tagName !== 'body') return { tagName, attribs };
  const colours = [attribs.bgcolor && `background-color:${attribs.bgcolor}`, attribs.text && `color:${attribs.text}`];
  return { tagName: 'div', attribs: { ...attribs, style: [...colours, attribs.style].filter(Boolean).join(';') } };
}

function sanitise(html: string, pictures: Pictures): string {
  return sanitizeHtml(withinDepth(html), {
    allowedTags: TAGS,
    nonTextTags: HIDDEN_TAGS,
    allowedAttributes: ATTRIBUTES,
    allowedStyles: STYLES,
    allowedSchemes: ['http', 'https', 'mailto', 'tel'],
    allowedSchemesByTag: { img: ['http', 'https', 'data', 'blob', 'cid'] },
    allowedSchemesAppliedToAttributes: ['href', 'src'],
    transformTags: { '*': (tagName, attribs) => transform(tagName, attribs, pictures) },
  });
}

/** The body as a fragment of HTML that is safe to put in a page: nothing in it runs, or loads from elsewhere. */
export function htmlOf(message: AnyMessage, options: HtmlOptions = {}): string {
  const shown = shownMessage(message);
  const pictures = new Pictures(shown, options);
  const body = shown.html?.trim() ? sanitise(shown.html, pictures) : textToHtml(textOf(shown));
  const loose = pictures
    .uncited()
    .map(({ url, name }) => `<p><img src="${escapeHtml(url)}" alt="${escapeHtml(name)}" style="max-width:100%" /></p>`);
  return `${BOX}${body}${loose.join('')}</div>`;
}
