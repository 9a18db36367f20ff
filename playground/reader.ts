// Fills the views of one message.
import type { Dialect } from '@imf/lexer';
import { detectDialect, LimitError, type Message, parseMessage, repairMessage, validateMessage } from '@imf/message';
import { triage } from '@imf/message/internal';
import { DamagedFileError, unpackTnef } from '@imf/outlook';
import { kindNote, renderBody } from './body.js';
import { byId, element, fill, visible } from './dom.js';
import { downloadButton } from './downloads.js';
import { faultList, underlinedSource } from './faults.js';
import { route } from './route.js';
import { attachmentList, changeList, fieldList, partTree, peopleList } from './views.js';

const FILLED = [
  'subject',
  'people',
  'attachments',
  'notices',
  'body',
  'fault-count',
  'verdict',
  'faults',
  'changes',
  'save',
  'source',
  'tree',
  'fields',
  'kind',
  'route',
];

function showFaults(message: Message<Dialect>): void {
  const { conformance, diagnostics, omitted } = validateMessage(message, {
    sending: byId<HTMLInputElement>('sending').checked,
  });
  const findings = triage(message.toBytes(), diagnostics);
  const { length } = findings.toMend;
  const grammar = `Checked strictly against ${message.dialect}, it is ${conformance}${omitted ? `, with ${omitted} problems not listed` : ''}.`;
  fill('fault-count', length ? [String(length)] : []);
  fill('verdict', [
    length ? `${length} to fix. ` : 'The sender has nothing to fix. ',
    element('span', { class: 'faint' }, grammar),
  ]);
  fill('faults', faultList(findings));
  const shownCodes = new Set(findings.shown.map(({ first }) => first.code));
  fill(
    'source',
    underlinedSource(
      message.toBytes(),
      diagnostics.filter(({ code }) => shownCodes.has(code)),
    ),
  );
  const repair = repairMessage(message);
  fill('changes', changeList(repair.changes));
  if (repair.changes.length)
    fill('save', [downloadButton('Download repaired', 'repaired.eml', repair.message.toBytes())]);
}

export function showMessage(source: Uint8Array | string): void {
  const chosen = byId<HTMLSelectElement>('dialect').value;
  const message = parseMessage(source, { dialect: chosen === 'auto' ? detectDialect(source) : (chosen as Dialect) });
  fill('subject', [visible(message.subject || '(no subject)')]);
  fill('people', peopleList(message));
  showFaults(message);
  fill('tree', [partTree(message.root)]);
  fill('fields', fieldList(message));
  fill('kind', kindNote(message));
  fill('route', route(message));
  const unpacked = unpackTnef(message);
  fill('attachments', attachmentList(unpacked));
  const { frame, notices } = renderBody(unpacked);
  fill('notices', notices);
  fill('body', [frame]);
}

/** Empties the views, and does work that fills them or says why it cannot. */
export function attempt(work: () => void): void {
  for (const id of FILLED) fill(id, []);
  try {
    work();
  } catch (error) {
    if (!(error instanceof LimitError || error instanceof DamagedFileError)) throw error;
    byId('subject').append(element('div', { class: 'error' }, error.message));
  }
}
