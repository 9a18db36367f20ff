import { convert } from 'html-to-text';

/** HTML as text for a terminal. Mail lays itself out with tables, so their cells are paragraphs. */
export function htmlToText(html: string): string {
  return convert(html, {
    wordwrap: 100,
    limits: { maxDepth: 200, maxInputLength: html.length, ellipsis: '[nested too deep to show]' },
    selectors: [
      { selector: 'a', options: { hideLinkHrefIfSameAsText: true } },
      { selector: 'tr', format: 'block' },
      { selector: 'td', format: 'block' },
      { selector: 'title', format: 'skip' },
    ],
  });
}
