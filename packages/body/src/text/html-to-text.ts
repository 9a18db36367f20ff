import { compile, type DomNode, type FormatCallback } from 'html-to-text';
import { MAX_DEPTH, withinDepth } from '../depth.js';

/** A longer cell holds paragraphs, and its table is a layout. */
const MAX_CELL_LENGTH = 200;
const NOT_IN_DATA_CELL = /^(table|[uo]l|blockquote|pre|style|script|h[1-6])$/;

/** The address of a link, unless its text says the same or it leads nowhere outside the message. */
function targetOf(link: DomNode, text: string): string {
  const href: string = link.attribs?.href?.trim() ?? '';
  const bare = (url: string): string => url.trim().replace(/^(mailto:|tel:|https?:\/\/)|\/$/gi, '');
  return /^(https?|ftp|mailto|tel):/i.test(href) && bare(href) !== bare(text)
    ? ` <${href.replace(/^mailto:/i, '')}>`
    : '';
}

/** The text of a node on one line, or `undefined` if it is too much for a cell of data. */
function lineOf(node: DomNode): string | undefined {
  if (node.type === 'text') return node.data;
  if (node.name === 'img') return node.attribs?.alt ?? '';
  if (NOT_IN_DATA_CELL.test(node.name ?? '')) return undefined;
  let text = '';
  for (const child of node.children ?? []) {
    const line = lineOf(child);
    if (line === undefined) return undefined;
    text += line;
  }
  if (node.name === 'a') return text + targetOf(node, text);
  return /^(br|p|div)$/.test(node.name ?? '') ? `${text} ` : text;
}

/** A row of data is one line. Mail also lays itself out with tables, and there each cell is a paragraph. */
const formatRow: FormatCallback = (row, walk, builder) => {
  const cells = row.children.filter(({ type, data }) => type === 'tag' || data?.trim());
  const lines = cells.length > 1 ? cells.map((cell) => lineOf(cell)?.replace(/\s+/g, ' ').trim()) : [undefined];
  const isData = lines.every((line) => line !== undefined && line.length <= MAX_CELL_LENGTH);
  builder.openBlock({ leadingLineBreaks: 1 });
  if (isData && lines.filter(Boolean).length > 1) builder.addInline(lines.join(' | ').replace(/^[ |]+/, ''));
  else walk(row.children, builder);
  builder.closeBlock({ trailingLineBreaks: 1 });
};

const formatLink: FormatCallback = (link, walk, builder) => {
  walk(link.children, builder);
  const [only] = link.children;
  const isBarePicture = link.children.length === 1 && only.name === 'img' && !only.attribs?.alt;
  const text = link.children.map(({ data, children }) => data ?? children?.[0]?.data ?? '').join('');
  if (link.children.length && !isBarePicture) builder.addInline(targetOf(link, text));
};

const formatPicture: FormatCallback = ({ attribs }, _, builder) => {
  if (attribs?.alt?.trim()) builder.addInline(`[${attribs.alt.trim()}]`);
};

const ONE_LINE_BREAK = { leadingLineBreaks: 1, trailingLineBreaks: 1 };

let convert: ((html: string) => string) | undefined;

const createConverter = (): ((html: string) => string) =>
  compile({
    wordwrap: false,
    // A browser also shows what stands outside the body, such as a gateway's warning.
    baseElements: { selectors: [] },
    limits: { maxDepth: MAX_DEPTH * 2, maxInputLength: Infinity },
    formatters: { row: formatRow, link: formatLink, picture: formatPicture },
    selectors: [
      { selector: 'a', format: 'link' },
      { selector: 'img', format: 'picture' },
      { selector: 'tr', format: 'row' },
      ...['td', 'th', 'dt', 'dd', 'caption', 'center'].map((selector) => ({
        selector,
        format: 'block',
        options: ONE_LINE_BREAK,
      })),
      { selector: 'p.MsoNormal', format: 'block', options: ONE_LINE_BREAK },
      ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((selector) => ({ selector, options: { uppercase: false } })),
      ...['title', 'template', '[style*="display:none"i]', '[style*="display: none"i]'].map((selector) => ({
        selector,
        format: 'skip',
      })),
    ],
  });

export function htmlToText(html: string): string {
  convert ??= createConverter();
  const lines = convert(withinDepth(html)).split('\n');
  // The space of a signature's "-- " is part of it.
  const tidy = lines.map((line) => (/^--\s$/.test(line) ? '-- ' : line.replaceAll('\xa0', ' ').trimEnd()));
  return tidy
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n+/, '')
    .trimEnd();
}
