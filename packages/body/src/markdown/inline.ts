// Runs of text as Markdown (CommonMark 0.31 §6). Nothing that a message says becomes markup.
import { inPieces, oneLine } from '../strings.js';
import { isBlankRun, isSpeltOut, type Link, type Marks, type Run } from '../text/blocks.js';

/** Each is what would be markup. At the end of a text anything may follow, so there a mark is always escaped. */
const MARKUP = [
  /`/,
  /\\(?![\p{L}\d])/u, // `C:\Users` is plain
  /(?<! )\*|\*(?! )/, // `2 * 3` is plain
  /(?<![\p{L}\d])_|_(?![\p{L}\d])/u, // `snake_case` is plain
  /(?<! )~|~(?![\p{L}\d])/u, // ` ~5` can open a strike, but nothing can close it
  /<(?![ =])|<(?==\S)/, // `a < b` is plain
  /&(?=#?\w{1,40};)/,
  /\](?=[(:])/, // no link is defined, so brackets alone make none
];
const SPECIAL = new RegExp(MARKUP.map(({ source }) => source).join('|'), 'gu');
const SPECIAL_IN_LINK = new RegExp(`${SPECIAL.source}|[[\\]]`, 'gu');
/** Most text has none of these, which is quicker to see. */
const MAY_BE_SPECIAL = /[`\\*_~<&[\]]/;

/** At the end of a piece, `&` may start an entity and `]` a link, which end in the next. */
function escapeText(text: string, special: RegExp): string {
  if (!MAY_BE_SPECIAL.test(text)) return text;
  return inPieces(text, (piece) => {
    const escaped = piece.replace(special, '\\$&');
    if (piece.length === text.length) return escaped;
    return escaped.replace(special === SPECIAL ? /&#?\w{0,40}$|\]$/ : /&#?\w{0,40}$/, '\\$&');
  });
}

const HEADING_OR_QUOTE = /#{1,6}(?:\s|$)|>/.source;
const BULLET = /[-+*](?:\s|$)/.source;
/** A rule, the underline of a heading, or the line under a table's header. */
const ONLY_STROKES = /[-=:|][-=:|\s]*$/.source;
const STARTS_BLOCK = new RegExp(`^(?=${HEADING_OR_QUOTE}|${BULLET}|${ONLY_STROKES})`);

const MAY_START_BLOCK = /^[-+*#>=:|\d]/;

export const escapeLineStart = (line: string): string =>
  !MAY_START_BLOCK.test(line) ? line : line.replace(STARTS_BLOCK, '\\').replace(/^(\d{1,9})(?=[.)](?:\s|$))/, '$1\\');

const percentEncode = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;

const destinationOf = (url: string): string =>
  inPieces(url, (piece) => piece.replace(/[\0- <>()[\]\\`|"\x7f]/g, percentEncode));

/** Between more backticks than it has in a row. */
export function fenceFor(code: string, least: number): string {
  let longest = least - 1;
  for (const [run] of code.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  return '`'.repeat(longest + 1);
}

function writeCode(code: string): string {
  const fence = fenceFor(code, 1);
  return fence.length > 1 ? `${fence} ${code} ${fence}` : fence + code + fence;
}

/** Markup goes inside the white space at the edges of a text. */
function insideSpace(text: string, write: (words: string) => string): string {
  const words = text.trim();
  const start = text.indexOf(words);
  return words ? text.slice(0, start) + write(words) + text.slice(start + words.length) : text;
}

function groupBy<Key>(runs: Run[], keyOf: (run: Run) => Key): { key: Key; runs: Run[] }[] {
  const groups: { key: Key; runs: Run[] }[] = [];
  for (const run of runs) {
    const last = groups.at(-1);
    if (last && last.key === keyOf(run)) last.runs.push(run);
    else groups.push({ key: keyOf(run), runs: [run] });
  }
  return groups;
}

function textOfRuns(runs: Run[]): string {
  let text = '';
  for (const run of runs) text += run.text;
  return text;
}

const CODE = '`';

/** The opening marks. The closing ones are their mirror. */
const openerOf = ({ isStruck, isBold, isItalic, isCode }: Marks): string =>
  (isStruck ? '~~' : '') + (isBold ? '**' : '') + (isItalic ? '*' : '') + (isCode ? CODE : '');

const isLetter = (char = ''): boolean => /[\p{L}\p{N}]/u.test(char);

function writeMarked(words: string, opener: string, special: RegExp): string {
  const emphasis = opener.replace(CODE, '');
  const closer = emphasis.startsWith('~~') ? `${emphasis.slice(2)}~~` : emphasis;
  // Nothing in code can be escaped. A bar would end the cell of a table, and `]:` would make a link a definition.
  const isCode = opener.includes(CODE) && !/\||\]:/.test(words);
  return emphasis + (isCode ? writeCode(words) : escapeText(words, special)) + closer;
}

/** One end of a marked text. */
interface Edge {
  /** The characters on each side of the marks. */
  inner: string | undefined;
  outer: string | undefined;
  /** The marks of the text on the outer side. */
  neighbour: string | undefined;
}

function canMarkEdge(opener: string, { inner = '', outer = '', neighbour }: Edge): boolean {
  const isBesideSpace = /^\s?$/.test(outer) || /\s/.test(inner);
  if (isBesideSpace) return true;
  if (neighbour) return false;
  // Inside a word, only stars between two letters count as marks.
  if (isLetter(outer)) return isLetter(inner) && /^\*+$/.test(opener);
  return /[.,;:!?()"']/.test(outer);
}

/**
 * §6.2: marks between punctuation and a letter, or beside other marks, would be shown as they are. There the text goes
 * without its emphasis.
 */
function writeEmphasis(runs: Run[], special: RegExp): string {
  if (!runs.some(({ marks }) => openerOf(marks))) return escapeText(textOfRuns(runs), special);
  const groups = groupBy(runs, (run) => (isBlankRun(run) ? '' : openerOf(run.marks))).map(({ key, runs }) => ({
    opener: key,
    text: textOfRuns(runs),
  }));
  const pieces = groups.map(({ opener, text }, index) => {
    const [before, after] = [groups[index - 1], groups[index + 1]];
    const canMark =
      canMarkEdge(opener, { inner: text[0], outer: before?.text.at(-1), neighbour: before?.opener }) &&
      canMarkEdge(opener, { inner: text.at(-1), outer: after?.text[0], neighbour: after?.opener });
    // Struck-out text would read as current without its marks, so spaces make room for them.
    if (!opener || !(canMark || opener.startsWith('~~'))) return { text, isPlain: true };
    const lines = text.split('\n').map((line) => insideSpace(line, (words) => writeMarked(words, opener, special)));
    return { text: canMark ? lines.join('\n') : ` ${lines.join('\n')} `, isPlain: false };
  });
  // Plain neighbours are escaped together, since `&` and `amp;` may stand in two of them.
  let written = '';
  let plain = '';
  for (const { text, isPlain } of pieces) {
    if (isPlain) plain += text;
    else [written, plain] = [written + escapeText(plain, special) + text, ''];
  }
  return written + escapeText(plain, special);
}

const BREAK_IN_NUMBERS = /(\d[*~`]*)[^\S\n]*\n(?=[\s*~`]*\d)/g;

/** A heading or a link's text has one line. Its breaks are mostly for looks, but may part two numbers. */
export const joinTitle = (text: string): string => oneLine(text.replace(BREAK_IN_NUMBERS, '$1; '));

function writeLink(runs: Run[], link: Link): string {
  const url = destinationOf(link.url);
  const text = textOfRuns(runs);
  const isOwnAddress = text.trim().replace(/^mailto:/i, '') === url.replace(/^mailto:/i, '') && isSpeltOut(link);
  if (isOwnAddress && !runs.some(({ marks }) => marks.isStruck)) {
    return insideSpace(text, (address) => `<${address}>`);
  }
  const target = url.replace(/&(?=#?\w{1,40};)/g, '\\&');
  return insideSpace(writeEmphasis(runs, SPECIAL_IN_LINK), (words) => `[${joinTitle(words)}](${target})`);
}

/** A picture is its description, so that a viewer loads nothing. Line breaks stay as LF. */
export function writeInline(runs: Run[]): string {
  if (!runs.some(({ isPicture, marks }) => isPicture || marks.link)) return writeEmphasis(runs, SPECIAL);
  const isBarePicture = ({ isPicture, marks }: Run): boolean => isPicture && !marks.link;
  const described = runs.map((run) => (isBarePicture(run) ? { ...run, text: `[${run.text}]` } : run));
  const groups = groupBy(described, ({ marks }) => marks.link);
  const pieces = groups.map(({ key, runs }) => (key ? writeLink(runs, key) : writeEmphasis(runs, SPECIAL)));
  // `!` before a link would make it a picture.
  return pieces.map((piece, index) => (groups[index + 1]?.key ? piece.replace(/!$/, '\\!') : piece)).join('');
}
