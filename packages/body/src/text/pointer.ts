// A plain alternative that has no content of its own, such as "This email needs an HTML-capable client."

import { anyOf } from '../any-of.js';
import { oneLine } from '../strings.js';

/** In characters, without its links. */
const MAX_LENGTH = 500;
/** With its links, which a newsletter makes long. */
const MAX_WRITTEN_LENGTH = 2000;
/** The HTML of a bare link may add a few words to it. */
const MIN_CONTENT_LENGTH = 80;
const MIN_RATIO = 2;

/** Words that such a note has in most languages, or the address of the mail on the web. */
const POINTS_ELSEWHERE = new RegExp(
  anyOf([
    'html',
    /https?:\/\//,
    /plain[ -]?text/,
    /text[ -](?:only|version)/,
    /mail (?:client|reader|program|software)/,
    'browser',
    'navigateur', // French
    'navegador', // Spanish, Portuguese
    'браузер', // Russian
    '浏览器', // Chinese
    'ブラウザ', // Japanese
  ]),
  'i',
);

/** It speaks of what the reader's program can do. */
const SPEAKS_OF_PROGRAM = /client|reader|program|software|view|display|support|capable|enable|compatible/i;

const withoutLinks = (text: string): string => oneLine(text.replace(/<?https?:\/\/\S*/g, ''));

/** It is told from the plain text alone, so that most HTML need not be read. */
export function mayBePointer(plain: string): boolean {
  return plain.length <= MAX_WRITTEN_LENGTH && POINTS_ELSEWHERE.test(plain) && withoutLinks(plain).length <= MAX_LENGTH;
}

/** Either the HTML says much more, or the plain text speaks of HTML and the HTML itself does not. */
export function isPointerTo(plain: string, htmlAsText: string): boolean {
  const [note, content] = [withoutLinks(plain), withoutLinks(htmlAsText)];
  if (!content) return false;
  const isAboutHtml = /html/i.test(note) && SPEAKS_OF_PROGRAM.test(note) && !/html/i.test(content);
  return isAboutHtml || content.length > Math.max(MIN_CONTENT_LENGTH, MIN_RATIO * note.length);
}
