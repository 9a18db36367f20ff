import { DIALECTS, type Dialect } from '@imf/lexer';
import { detectDialect, LimitError, parseMessage, repairMessage, validateMessage } from '@imf/message';
import { triage } from '@imf/message/internal';
import type { MboxEntry } from '@imf/message/mbox';
import { DamagedFileError, unpackTnef } from '@imf/outlook';
import arpanet from '../examples/arpanet.eml';
import broken from '../examples/broken.eml';
import hello from '../examples/hello.eml';
import { isArchive, labelOf, MAX_LISTED, readEntries } from './archive.js';
import { bodyFrame, kindNote } from './body.js';
import { byId, decode, element, fill, SHOWN, visible } from './dom.js';
import { downloadButton } from './downloads.js';
import { faultList, underlinedSource } from './faults.js';
import { convertOutlook } from './outlook.js';
import { attachmentList, changeList, fieldList, partTree, route } from './views.js';

const EXAMPLES = new Map([
  ['Broken', broken],
  ['Modern', hello],
  ['ARPANET, 1976', arpanet],
]);
const PANELS = [
  'source',
  'faults',
  'kind',
  'body',
  'fields',
  'tree',
  'attachments',
  'route',
  'changes',
  'save',
  'repaired',
];

const input = byId<HTMLTextAreaElement>('input');
const example = byId<HTMLSelectElement>('example');
const dialectChoice = byId<HTMLSelectElement>('dialect');
const file = byId<HTMLInputElement>('file');

const messageChoice = byId<HTMLSelectElement>('messages');
const sending = byId<HTMLInputElement>('sending');

let entries: MboxEntry[] = [];

/** A file's own bytes until it is edited, since a text area changes line ends and charsets. */
let current: Uint8Array | string = '';

function show(): void {
  const dialect = dialectChoice.value === 'auto' ? detectDialect(current) : (dialectChoice.value as Dialect);
  const message = parseMessage(current, { dialect });
  const { conformance, diagnostics, omitted } = validateMessage(message, { sending: sending.checked });
  const findings = triage(message.toBytes(), diagnostics);
  const shownCodes = new Set(findings.shown.map(({ first }) => first.code));
  const repair = repairMessage(message);
  fill('verdict', [
    shownCodes.size ? `${findings.shown.length} to mend. ` : 'Nothing needs mending. ',
    element('span', { class: 'faint' }, `By the grammar it is ${conformance} in ${dialect}`),
    omitted ? `, with ${omitted} faults not listed` : '',
  ]);
  const underlined = diagnostics.filter(({ code }) => shownCodes.has(code));
  fill('source', underlinedSource(message.toBytes(), underlined));
  fill('faults', faultList(findings));
  const unpacked = unpackTnef(message);
  fill('kind', kindNote(message));
  fill('body', [bodyFrame(unpacked)]);
  fill('attachments', attachmentList(unpacked));
  fill('save', [downloadButton('Download', 'repaired.eml', repair.message.toBytes())]);
  fill('fields', fieldList(message));
  fill('tree', [partTree(message.root)]);
  fill('route', route(message));
  fill('changes', changeList(repair.changes));
  fill('repaired', [visible(decode(repair.message.toBytes()))]);
}

/** Empties the panels, and does work that fills them or says why it cannot. */
function attempt(work: () => void): void {
  for (const id of ['verdict', ...PANELS]) fill(id, []);
  try {
    work();
  } catch (error) {
    if (!(error instanceof LimitError || error instanceof DamagedFileError)) throw error;
    fill('verdict', [element('span', { class: 'error' }, error.message)]);
  }
}

const update = (): void => attempt(() => current.length && show());

function load(bytes: Uint8Array): void {
  current = bytes;
  // An edit to the start of a large file would drop the rest.
  input.readOnly = bytes.length > SHOWN;
  input.value = decode(bytes, 0, SHOWN);
  update();
}

async function loadFile(chosen: File | undefined): Promise<void> {
  if (!chosen) return;
  example.selectedIndex = -1;
  const bytes = new Uint8Array(await chosen.arrayBuffer());
  list(isArchive(bytes) ? await readEntries(bytes) : []);
  attempt(() => load(entries[0]?.bytes ?? convertOutlook(bytes) ?? bytes));
}

function list(found: MboxEntry[]): void {
  entries = found.slice(0, MAX_LISTED);
  messageChoice.replaceChildren(...entries.map((entry) => new Option(labelOf(entry))));
  messageChoice.selectedIndex = 0;
  fill('count', [`${found.length > MAX_LISTED ? 'The first ' : ''}${entries.length} messages`]);
  byId('archive').hidden = entries.length < 2;
}

example.append(...Array.from(EXAMPLES.keys(), (name) => new Option(name)));
dialectChoice.append(...['auto', ...DIALECTS].map((name) => new Option(name)));
example.addEventListener('change', () => {
  list([]);
  load(EXAMPLES.get(example.value) as Uint8Array);
});
messageChoice.addEventListener('change', () => load(entries[messageChoice.selectedIndex].bytes));
sending.addEventListener('change', update);
dialectChoice.addEventListener('change', update);
file.addEventListener('change', () => loadFile(file.files?.[0]));
input.addEventListener('input', () => {
  current = input.value;
  example.selectedIndex = -1;
  update();
});
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  const dropped = event.dataTransfer?.files[0];
  if (dropped) event.preventDefault();
  loadFile(dropped);
});
load(broken);
