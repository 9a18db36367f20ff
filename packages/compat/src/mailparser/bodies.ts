// `text`, `textAsHtml` and `html`, each joined from all the parts that are shown.
import type { Message, Part } from '@imf/message';
import { compile } from 'html-to-text';
import type { Leaf } from '../leaves.js';
import { escapeName } from './escape.js';
import { headerLinesOf, headersOf } from './headers.js';
import { textAsHtml } from './text-as-html.js';
import type { AddressObject, MailParserOptions, ParsedMail } from './types.js';

type Bodies = Pick<ParsedMail, 'html' | 'text' | 'textAsHtml' | 'textConversionError'>;

const MAX_DEPTH = 1000;

let convert: ((html: string) => string) | undefined;

/** @throws Error if the HTML is too long, or cannot be read. */
function htmlToText(html: string, { skipHtmlToText, maxHtmlLengthToParse = Infinity }: MailParserOptions): string {
  if (skipHtmlToText) return '';
  if (html.length > maxHtmlLengthToParse) throw new Error(`HTML too long for parsing ${html.length} bytes`);
  convert ??= compile({ limits: { maxDepth: MAX_DEPTH } });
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

function contentOf(part: Part): string {
  const text = part.text ?? new TextDecoder().decode(part.content).replaceAll('\r\n', '\n');
  // mailparser gives flowed text without its last line end.
  return part.parameters.get('format')?.toLowerCase() === 'flowed' && text.endsWith('\n') ? text.slice(0, -1) : text;
}

export function bodiesOf(shown: Leaf[], options: MailParserOptions): Bodies {
  const hasHtml = shown.some(({ part }) => part.contentType === 'text/html');
  const hasText = shown.some(({ part, opened }) => !opened && part.contentType !== 'text/html');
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
  for (const { part, opened, alternative, id } of shown) {
    const content = opened ? '' : contentOf(part);
    if (opened) {
      const { text, html } = describeEnclosed(opened, options);
      if (hasText) texts.push(text);
      if (hasHtml) htmls.push(html);
    } else if (content && part.contentType === 'text/html') {
      htmls.push(content);
      const isWholeMessage = id === '';
      const needsTextForm = hasText ? !alternative : isWholeMessage;
      if (needsTextForm) addTextOf(content);
    } else if (content) {
      texts.push(content);
      if (hasHtml && !alternative) htmls.push(textAsHtml(content, options));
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
