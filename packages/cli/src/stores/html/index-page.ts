import { type Threadable, threadMessages } from '@imf/message';
import { createFold } from '@imf/pages/fold';
import { createListView } from '@imf/pages/list-view';
import { createRowSearch } from '@imf/pages/row-search';
import { createTerms } from '@imf/pages/terms';
import { type IndexRow, startIndex } from './index-script.js';
import { asHtml, pageStart } from './page.js';
import { createFindWord, type Piece } from './word-script.js';

/** All that is kept of a message until the end. */
export interface IndexRecord extends Threadable {
  row: IndexRow;
}

const SEARCH = `(${createRowSearch})((${createFold})(), (${createFindWord})((${createTerms})()))`;
const CREATE_LIST = `(container, box) => (${createListView})(container, box, { search: ${SEARCH} })`;
const SCRIPT = `(${startIndex})(${CREATE_LIST})`;

/** With no `<`, nothing in it can end its element. */
const asJson = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

function numberThreads(records: IndexRecord[]): void {
  for (const [number, root] of threadMessages(records, { bySubject: 'replies' }).entries()) {
    const members = [root];
    for (const { message, children } of members) {
      if (message) message.row.thread = number;
      for (const child of children) members.push(child);
    }
  }
}

function folderLinks(rows: IndexRow[]): string {
  const counts = new Map<string, number>();
  for (const { folder } of rows) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  const link = (hash: string, name: string, count: number): string =>
    `<a href="#${asHtml(hash)}"><bdi>${asHtml(name)}</bdi> <span class="faint">${count}</span></a>\n`;
  const names = [...counts.keys()].sort(
    (a, b) => Number(b === 'Inbox') - Number(a === 'Inbox') || a.localeCompare(b, 'en'),
  );
  const links = names.map((folder) => link(String(new URLSearchParams({ folder })), folder, counts.get(folder) ?? 0));
  return link('', 'All mail', rows.length) + links.join('');
}

/** The newest message is first. */
export function indexPage(records: IndexRecord[], pieces: Piece[]): Uint8Array {
  numberThreads(records);
  const rows = records.map(({ row }) => row).sort((a, b) => (b.time ?? 0) - (a.time ?? 0) || b.number - a.number);
  const start = `${pageStart('Mail archive', SCRIPT)}<header class="bar"><h1>Mail archive</h1>
<input id="search" class="search" type="search" placeholder="Search mail" aria-label="Search"></header>
<div class="archive"><nav id="folders" class="folders" aria-label="Folders">
${folderLinks(rows)}</nav>
<main id="list" class="list card"><p id="thread" class="faint" hidden>One conversation, oldest first</p>
<noscript><p class="content">The list needs JavaScript. Each message is a page in the folder "messages".</p></noscript></main></div>
<script id="pieces" type="application/json">${asJson(pieces)}</script>
<script id="rows" type="application/json">[`;
  const lines = rows.map((row, index) => `${index ? ',' : ''}\n${asJson(row)}`);
  return Buffer.concat([start, ...lines, `]</script>\n<script>${SCRIPT}</script>\n`].map((text) => Buffer.from(text)));
}
