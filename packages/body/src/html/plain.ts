// Plain text as HTML.
import type { Budget } from '../limits.js';
import { splitAtLinks } from '../links.js';
import { outerLink } from './attributes.js';
import { escapeHtml, type Output } from './output.js';

export function writePlain(text: string, budget: Budget, output: Output): void {
  output.add('<div style="white-space:pre-wrap;overflow-wrap:anywhere">');
  for (const piece of splitAtLinks(text, budget)) {
    if (piece.url) output.add(`<a${outerLink(piece.url)}>${escapeHtml(piece.text)}</a>`);
    else output.addText(piece.text);
  }
  output.add('</div>');
}
