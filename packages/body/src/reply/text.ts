import type { HtmlLimits } from '../limits.js';
import type { AnyMessage } from '../shown.js';
import { htmlToText, textOf } from '../text/text-of.js';
import { skipBlanks } from './shapes.js';

const HTML_START = /^\s*<(!doctype|\?xml|html|head|body|meta|style|div|p|table|span|font|br)[\s/>]/i;

export const isHtml = (text: string): boolean => HTML_START.test(text);

export function toLines(input: AnyMessage | string, limits: HtmlLimits): string[] {
  if (typeof input !== 'string') return textOf(input, limits).split('\n');
  const text = input.replace(/^\ufeff/, '');
  return (isHtml(text) ? htmlToText(text, limits) : text).split(/\r\n?|\n/);
}

/** Without blank lines at either end. The indentation of the first line is kept. */
export const joinLines = (lines: string[]): string => lines.slice(skipBlanks(lines, 0)).join('\n').trimEnd();
