// The fields in which mbox programs keep a message's state.
import type { Dialect, Message } from '@imf/message';
import { type GmailState, readGmailState } from './gmail.js';
import { type Flag, flagsWhere, type State } from './state.js';

const FOLDER_FIELD = 'X-Mailbox-Folder';

const MOZILLA = { read: 0x1, replied: 0x2, marked: 0x4, expunged: 0x8, forwarded: 0x1000 };
const MOZILLA_IMAP_DELETED = 0x200000;

/** Parted by commas, and in quotes if they hold one. */
function readLabels(text = ''): string[] {
  if (!text) return [];
  const labels = Array.from(text.matchAll(/\s*"((?:[^"]|"")*)"|[^,]+/g), ([bare, quoted]) =>
    (quoted?.replaceAll('""', '"') ?? bare).trim(),
  );
  return labels.filter(Boolean);
}

/** Dovecot and UW-IMAP part keywords by spaces. In a file of ours, one label may have a space and no quotes. */
function readKeywords(message: Message<Dialect>): string[] {
  const text = message.get('X-Keywords')?.text ?? '';
  const isOfServer = /(^|\s)(\$|(Non)?Junk\b)/.test(text) || message.get('X-UID') !== undefined;
  return isOfServer && !/[,"]/.test(text) ? (text.match(/\S+/g) ?? []) : readLabels(text);
}

export const gmailLabelsOf = (message: Message<Dialect>): string[] => readLabels(message.get('X-Gmail-Labels')?.text);

const writeLabels = (labels: string[]): string =>
  labels.map((label) => (/[,"\s]/.test(label) ? `"${label.replaceAll('"', '""')}"` : label)).join(',');

function readFlags(message: Message<Dialect>, { meanings, isUnderstood }: GmailState, gmailLabels: string[]): Flag[] {
  const isReadInGmail = gmailLabels.length > 0 && isUnderstood && !meanings.has('unread');
  const letters = (name: string): string => /^[A-Z]{1,8}$/.exec(message.get(name)?.value ?? '')?.[0] ?? '';
  const bits = (name: string): number => Number.parseInt(message.get(name)?.value ?? '', 16);
  const [status, extra, mozilla] = [letters('Status'), letters('X-Status'), bits('X-Mozilla-Status')];
  return flagsWhere({
    seen: status.includes('R') || mozilla & MOZILLA.read || isReadInGmail,
    replied: extra.includes('A') || mozilla & MOZILLA.replied,
    flagged: extra.includes('F') || mozilla & MOZILLA.marked || meanings.has('starred'),
    draft: extra.includes('T') || meanings.has('drafts'),
    forwarded: extra.includes('P') || mozilla & MOZILLA.forwarded,
    deleted: extra.includes('D') || mozilla & MOZILLA.expunged || bits('X-Mozilla-Status2') & MOZILLA_IMAP_DELETED,
  });
}

export function stateInFields(message: Message<Dialect>): State & { hasUnknownLabels: boolean } {
  const ofGmail = gmailLabelsOf(message);
  const gmail = readGmailState(ofGmail);
  const ownFolder = message.get(FOLDER_FIELD);
  return {
    folder: ownFolder ? readLabels(ownFolder.text) : gmail.folder,
    flags: readFlags(message, gmail, ofGmail),
    labels: [...ofGmail, ...readKeywords(message), ...(message.get('X-Mozilla-Keys')?.text.match(/\S+/g) ?? [])],
    hasUnknownLabels: !gmail.isUnderstood,
  };
}

/** What of a state the message's own fields do not say. */
export function missingFromFields(message: Message<Dialect>, state: State): ('flags' | 'folder' | 'labels')[] {
  const written = stateInFields(message);
  const isMissing = {
    flags: written.flags.join() !== state.flags.join(),
    folder: written.folder.join('/') !== state.folder.join('/'),
    labels: state.labels.some((label) => !written.labels.includes(label)),
  };
  return (['flags', 'folder', 'labels'] as const).filter((key) => isMissing[key]);
}

const X_STATUS: [Flag, string][] = [
  ['replied', 'A'],
  ['flagged', 'F'],
  ['draft', 'T'],
  ['deleted', 'D'],
  ['forwarded', 'P'],
];

export function withFlagFields(message: Message<Dialect>, flags: Flag[]): Message<Dialect> {
  const extra = X_STATUS.map(([flag, letter]) => (flags.includes(flag) ? letter : '')).join('');
  const marked = message.withField('Status', flags.includes('seen') ? 'RO' : 'O');
  return extra ? marked.withField('X-Status', extra) : marked.withoutField('X-Status');
}

export const withFolderField = (message: Message<Dialect>, folder: string[]): Message<Dialect> =>
  message.withField(FOLDER_FIELD, writeLabels(folder));

export const withLabelField = (message: Message<Dialect>, labels: string[]): Message<Dialect> =>
  message.withField('X-Keywords', writeLabels([...new Set(labels)]));
