import { DIALECTS } from '@imf/lexer';
import { LimitError } from '@imf/message';
import { DamagedFileError } from '@imf/outlook';
import { createListView } from '@imf/pages/list-view';
import { NotMailError } from '@imf/pages/mail/sniff';
import { QueryError } from '@imf/pages/search/query';
import arpanet from '../examples/arpanet.eml';
import broken from '../examples/broken.eml';
import hello from '../examples/hello.eml';
import { MAX_LISTED, type Mailbox, mailboxOf, toRow } from './archive.js';
import { byId, decode, fill, SHOWN, visible } from './dom.js';
import { openFile } from './file.js';
import { attempt, showMessage } from './reader.js';
import { searchMailbox } from './search.js';
import { showPanel } from './tabs.js';

const input = byId<HTMLTextAreaElement>('input');
const file = byId<HTMLInputElement>('file');
const search = byId<HTMLInputElement>('search');
let running = new AbortController();
// This comes before the list's own listener, which starts the next search.
search.addEventListener('input', forgetSearch);
const list = createListView(byId('list'), search, { search: find });

let mailbox = mailboxOf([]);
/** A file's own bytes until it is edited, since a text area changes line ends and charsets. */
let current: Uint8Array | string = '';

const update = (): void => attempt(() => current.length && showMessage(current));

function forgetSearch(): void {
  running.abort();
  running = new AbortController();
  search.ariaInvalid = null;
  fill('search-note', []);
}

async function find(query: string): Promise<number[]> {
  try {
    const { indices, notes } = await searchMailbox(mailbox, query, running.signal);
    fill('search-note', [visible(notes.join(' '))]);
    return indices;
  } catch (error) {
    if (error instanceof QueryError) search.ariaInvalid = 'true';
    throw error;
  }
}

function setSourceMode(mode: 'editing' | 'reading'): void {
  const isEditing = mode === 'editing';
  input.hidden = !isEditing;
  byId('source').hidden = isEditing;
  byId('edit').textContent = isEditing ? 'Done' : 'Edit';
}

function open(index: number | undefined): void {
  const bytes = index === undefined ? new Uint8Array(0) : mailbox.entries[index].bytes;
  byId('refusal').hidden = true;
  current = bytes;
  // An edit to the start of a large file would drop the rest.
  byId('edit').hidden = bytes.length > SHOWN;
  input.value = decode(bytes, 0, SHOWN);
  list.markCurrent(`#${index}`);
  document.body.classList.remove('listing');
  setSourceMode('reading');
  update();
}

function load(opened: Mailbox): void {
  mailbox = opened;
  search.value = '';
  forgetSearch();
  Object.assign(byId('cut'), {
    hidden: !mailbox.isCut,
    textContent: `Only the first ${MAX_LISTED} are listed and searched.`,
  });
  list.show(mailbox.entries.map(toRow));
  showPanel('body');
  open(mailbox.entries.length ? 0 : undefined);
}

/** A file that is refused leaves open what was open. */
async function loadFile(chosen: File | undefined): Promise<void> {
  if (!chosen) return;
  try {
    load(await openFile(chosen));
  } catch (error) {
    if (!(error instanceof NotMailError || error instanceof DamagedFileError || error instanceof LimitError))
      throw error;
    const reason = error instanceof NotMailError ? ` ${error.message}` : `: ${error.message}`;
    Object.assign(byId('refusal'), { hidden: false, textContent: visible(`${chosen.name}${reason}.`) });
  }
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
load(mailboxOf([hello, broken, arpanet]));
