// `text`, `textAsHtml` and `html`, each joined from all the parts that are shown.
import type { Message, Part } from '@imf/message';
import { compile } from 'html-to-text';
import { Parser } from 'htmlparser2';
import { escapeName } from './escape.js';
import { headerLinesOf, headersOf } from './headers.js';
import { textAsHtml } from './text-as-html.js';
import type { AddressObject, MailParserOptions, ParsedMail } from './types.js';

export interface ShownText {
  part: Pick<Part, 'contentType' | 'parameters'>;
  text: string;
  isAlternative: boolean;
  isWholeMessage: boolean;
}

/** A text part, or the header of an enclosed message. */
export type Shown = ShownText | { enclosed: Message };

type Bodies = Pick<ParsedMail, 'html' | 'text' | 'textAsHtml' | 'textConversionError'>;

const MAX_DEPTH = 1000;

let convert: ((html: string) => string) | undefined;

/** html-to-text takes quadratic time on deep nesting, so its own parser measures the depth first. */
function checkDepth(html: string): void {
  const mayBeTooDeep = html.split('<', MAX_DEPTH + 2).length > MAX_DEPTH + 1;
  if (!mayBeTooDeep) return;
  let depth = 0;
  new Parser({
    onopentagname() {
      if (++depth > MAX_DEPTH) throw new Error(`HTML nested deeper than ${MAX_DEPTH} levels`);
    },
    onclosetag() {
      depth--;
    },
  }).end(html);
}

/** @throws Error if the HTML is too long or too deep, or cannot be read. */
function htmlToText(html: string, { skipHtmlToText, maxHtmlLengthToParse = Infinity }: MailParserOptions): string {
  if (skipHtmlToText) return '';
  if (html.length > maxHtmlLengthToParse) throw new Error(`HTML too long for parsing ${html.length} bytes`);
  checkDepth(html);
  convert ??= compile();
  return convert(html);
}

/** The lines above an enclosed message. */
function describeEnclosed({ root }: Message, { formatDateString }: MailParserOptions): { text: string; html: string } {
  const headers = headersOf(root, headerLinesOf(root));
  const rows = ['From', 'Subject', 'Date', 'To', 'Cc', 'Bcc'].flatMap((label) => {
    const value = [headers.get(label.toLowerCase()) ?? []].flat().at(-1);
    if (value === undefined) return [];
    if (typeof value === 'string') return { label, text: value, html: `<strong>${escapeName(value)}</strong>` };
    if (!(value instanceof Date)) return { label, ...(value as AddressObject) };
    const date = formatDateString?.(value) ?? value.toUTCString();
    return { label, text: date, html: date };
  });
  const cells = rows.map(
    ({ label, html }) => `<tr><td class="mp_head_key">${label}:</td><td class="mp_head_value">${html}</td></tr>`,
  );
  return {
    text: `\n${rows.map(({ label, text }) => `${label}: ${text}`).join('\n')}\n`,
    html: `<table class="mp_head">${cells.join('\n')}</table>`,
  };
}

function contentOf({ part, text }: ShownText): string {
  // mailparser gives flowed text without its last line end.
  return part.parameters.get('format')?.toLowerCase() === 'flowed' && text.endsWith('\n') ? text.slice(0, -1) : text;
}

export function bodiesOf(shown: Shown[], options: MailParserOptions): Bodies {
  const types = shown.flatMap((one) => ('part' in one ? one.part.contentType : []));
  const hasHtml = types.includes('text/html');
  const hasText = types.some((type) => type !== 'text/html');
  const texts: string[] = [];
  const htmls: string[] = [];
  const bodies: Bodies = { html: false };
  function addTextOf(html: string): void {
    try {
      texts.push(htmlToText(html, options));
    } catch (error) {
      texts.push('');
      bodies.textConversionError ??= error as Error;
    }
  }
  for (const one of shown) {
    if ('enclosed' in one) {
      const { text, html } = describeEnclosed(one.enclosed, options);
      if (hasText) texts.push(text);
      if (hasHtml) htmls.push(html);
      continue;
    }
    const content = contentOf(one);
    if (content && one.part.contentType === 'text/html') {
      htmls.push(content);
      const needsTextForm = hasText ? !one.isAlternative : one.isWholeMessage;
      if (needsTextForm) addTextOf(content);
    } else if (content) {
      texts.push(content);
      if (hasHtml && !one.isAlternative) htmls.push(textAsHtml(content, options));
    }
  }
  if (htmls.length) bodies.html = htmls.join('<br/>\n');
  if (!texts.length) return bodies;
  return {
    ...bodies,
    text: texts.join('\n'),
    textAsHtml: texts.map((text) => textAsHtml(text, options)).join('<br/>\n'),
  };
}
