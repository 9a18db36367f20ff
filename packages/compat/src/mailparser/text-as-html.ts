// Plain text as paragraphs with links.
import { escapeText } from './escape.js';
import { findLinks } from './links.js';
import type { MailParserOptions } from './types.js';

function withLinks(text: string): string {
  let html = '';
  let end = 0;
  for (const link of findLinks(text)) {
    html += escapeText(text.slice(end, link.start));
    html += `<a href="${link.url.replaceAll('"', '&quot;')}">${escapeText(link.text)}</a>`;
    end = link.start + link.text.length;
  }
  return html + escapeText(text.slice(end));
}

export function textAsHtml(text: string, { skipTextToHtml, skipTextLinks }: MailParserOptions): string {
  if (skipTextToHtml) return '';
  let html = '';
  let lineBreak = '';
  for (const line of (skipTextLinks ? escapeText(text) : withLinks(text)).trim().split('\n')) {
    const words = line.trimEnd();
    if (words) html += lineBreak + words;
    lineBreak = words ? '<br/>' : '</p><p>';
  }
  return `<p>${html}</p>`;
}
