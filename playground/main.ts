import { DIALECTS } from '@imf/lexer';
import { createListView } from '@imf/pages/list-view';
import arpanet from '../examples/arpanet.eml';
import broken from '../examples/broken.eml';
import hello from '../examples/hello.eml';
import { isArchive, MAX_LISTED, splitArchive, toRow } from './archive.js';
import { byId, decode, SHOWN } from './dom.js';
import { convertOutlook } from './outlook.js';
import { attempt, showMessage } from './reader.js';
import { showPanel } from './tabs.js';

const input = byId<HTMLTextAreaElement>('input');
const file = byId<HTMLInputElement>('file');
const search = byId<HTMLInputElement>('search');
const list = createListView(byId('list'), search);

let messages: Uint8Array[] = [];
/** A file's own bytes until it is edited, since a text area changes line ends and charsets. */
let current: Uint8Array | string = '';

const update = (): void => attempt(() => current.length && showMessage(current));

function setSourceMode(mode: 'editing' | 'reading'): void {
  const isEditing = mode === 'editing';
  input.hidden = !isEditing;
  byId('source').hidden = isEditing;
  byId('edit').textContent = isEditing ? 'Done' : 'Edit';
}

function open(index: number | undefined): void {
  const bytes = index === undefined ? new Uint8Array(0) : messages[index];
  current = bytes;
  // An edit to the start of a large file would drop the rest.
  byId('edit').hidden = bytes.length > SHOWN;
  input.value = decode(bytes, 0, SHOWN);
  list.markCurrent(`#${index}`);
  document.body.classList.remove('listing');
  setSourceMode('reading');
  update();
}

function load(found: Uint8Array[]): void {
  messages = found.slice(0, MAX_LISTED);
  search.value = '';
  Object.assign(byId('cut'), {
    hidden: found.length <= MAX_LISTED,
    textContent: `Only the first ${MAX_LISTED} are listed.`,
  });
  list.show(messages.map(toRow));
  showPanel('body');
  open(messages.length ? 0 : undefined);
}

async function loadFile(chosen: File | undefined): Promise<void> {
  if (!chosen) return;
  const bytes = new Uint8Array(await chosen.arrayBuffer());
  if (isArchive(bytes)) load(await splitArchive(bytes));
  else attempt(() => load([convertOutlook(bytes) ?? bytes]));
}

byId('list').addEventListener('click', (event) => {
  const href = (event.target as Element).closest('a')?.getAttribute('href');
  if (!href) return;
  event.preventDefault();
  open(Number(href.slice(1)));
  // On a phone the list is now hidden.
  if (!byId('list').offsetParent) byId('reader').focus();
});
byId('back').addEventListener('click', () => {
  document.body.classList.add('listing');
  byId('list').querySelector<HTMLElement>('[aria-current]')?.focus();
});
byId('paste').addEventListener('click', () => {
  open(undefined);
  showPanel('source-panel');
  setSourceMode('editing');
  input.focus();
});
byId('edit').addEventListener('click', () => setSourceMode(input.hidden ? 'editing' : 'reading'));
byId('faults').addEventListener('click', ({ target }) => {
  if (!(target instanceof HTMLAnchorElement)) return;
  setSourceMode('reading');
  showPanel('source-panel');
});
byId('dialect').append(...['auto', ...DIALECTS].map((name) => new Option(name)));
for (const id of ['dialect', 'sending']) byId(id).addEventListener('change', update);
file.addEventListener('change', () => loadFile(file.files?.[0]));
input.addEventListener('input', () => {
  current = input.value;
  update();
});
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  const dropped = event.dataTransfer?.files[0];
  if (dropped) event.preventDefault();
  loadFile(dropped);
});
load([hello, broken, arpanet]);
