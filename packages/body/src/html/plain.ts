// Plain text as HTML.

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (char) => ESCAPES[char]);

/** Punctuation at its end belongs to the sentence. */
const URL_IN_TEXT = /(https?:\/\/[^\s<>"]{0,2000}[^\s<>".,;:!?)\]'])/;

const link = (url: string): string => `<a href="${url}" target="_blank" rel="noopener noreferrer">${url}</a>`;

export function textToHtml(text: string): string {
  const pieces = text
    .split(URL_IN_TEXT)
    .map((piece, index) => (index % 2 ? link(escapeHtml(piece)) : escapeHtml(piece)));
  return `<div style="white-space:pre-wrap;overflow-wrap:anywhere">${pieces.join('')}</div>`;
}
