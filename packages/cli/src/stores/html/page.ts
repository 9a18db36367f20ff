// What all the pages of an archive have.
import { createHash } from 'node:crypto';
import look from '@imf/pages/look.css';

/** Text from a message, as text in an element or a quoted attribute. */
export const asHtml = (text: string): string =>
  text.replace(/\p{Bidi_Control}|\p{Cc}/gu, ' ').replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

const STYLE = look.replace(/\/\*.*?\*\//g, '').replace(/\s+/g, ' ');

/** A second guard: nothing loads, and only the page's own script runs, with the pieces of the word index that it asks for. */
function policyFor(script: string): string {
  const scripts =
    script && `; script-src 'sha256-${createHash('sha256').update(script).digest('base64')}' 'strict-dynamic'`;
  return `default-src 'none'; img-src data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'${scripts}`;
}

export function pageStart(title: string, script = ''): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}">
<meta http-equiv="x-dns-prefetch-control" content="off">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${asHtml(title)}</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
`;
}
