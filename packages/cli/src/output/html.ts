import { convert } from 'html-to-text';

const TAG = /<(\/?)([a-z][^\s/<>]*)(?:[\s/][^<>]*)?>/gi;
const VOID = /^(br|hr|img|meta|link|input|col|area|wbr)$/;
/** The converter recurses, and takes quadratic time in the depth. */
const MAX_DEPTH = 500;

function isTooDeep(html: string): boolean {
  const open = new Map<string, number>();
  let depth = 0;
  for (const [, closes, tag] of html.matchAll(TAG)) {
    const name = tag.toLowerCase();
    const count = open.get(name) ?? 0;
    if (VOID.test(name) || (closes && !count)) continue;
    const step = closes ? -1 : 1;
    open.set(name, count + step);
    depth += step;
    if (depth > MAX_DEPTH) return true;
  }
  return false;
}

/** Keeps the text and the line breaks, and the elements whose content is not shown. */
function flatten(html: string): string {
  return html.replace(TAG, (tag, closes, name) => {
    if (/^(script|style|title)$/i.test(name)) return tag;
    return !closes && /^(br|p|div|tr|td|li|h\d)$/i.test(name) ? '<br>' : '';
  });
}

/** HTML as text for a terminal. Mail lays itself out with tables, so their cells are paragraphs. */
export function htmlToText(html: string): string {
  return convert(isTooDeep(html) ? flatten(html) : html, {
    wordwrap: 100,
    // A browser also shows what stands outside the body, such as a gateway's warning.
    baseElements: { selectors: [] },
    limits: { maxDepth: MAX_DEPTH * 2, maxInputLength: Infinity, ellipsis: '[nested too deep to show]' },
    selectors: [
      { selector: 'a', options: { hideLinkHrefIfSameAsText: true } },
      ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((selector) => ({ selector, options: { uppercase: false } })),
      { selector: 'tr', format: 'block' },
      { selector: 'td', format: 'block' },
      { selector: 'title', format: 'skip' },
    ],
  }).replace(/\n{3,}/g, '\n\n');
}
