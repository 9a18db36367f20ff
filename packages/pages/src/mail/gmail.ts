// What the labels of a Takeout file say of a message.
import { type Meaning, meaningsOf } from './gmail-labels.js';

export interface GmailState {
  meanings: Set<Meaning>;
  folder: string[];
  /** Whether its language was recognised. If not, nothing says that the message was read. */
  isUnderstood: boolean;
}

/** These are folders in other programs. The first that a message has is its folder. */
const FOLDERS: Meaning[] = ['trash', 'spam', 'drafts', 'inbox', 'sent'];

/** Many languages spell these as English does. */
const SHARED_WORDS = /^(Spam|Important|Chats?)$/;

/** These are Gmail's in any language, should Takeout leave one untranslated. */
const isOwnLabel = (label: string): boolean => !/^(Chat|Muted|Snoozed|IMAP_.*)$/.test(label);

function folderOf(labels: string[], meanings: (Meaning | undefined)[]): string[] {
  const system = FOLDERS.find((meaning) => meanings.includes(meaning));
  if (system) return system === 'inbox' ? [] : [labels[meanings.indexOf(system)]];
  const own = labels.find((label, index) => !meanings[index] && isOwnLabel(label));
  if (own) return own.split('/').filter(Boolean);
  return meanings.includes('archived') ? ['Archive'] : [];
}

export function readGmailState(labels: string[]): GmailState {
  const meanings = labels.length ? meaningsOf(labels) : [];
  const isTelling = (label: string, index: number): boolean =>
    meanings[index] !== undefined && (labels.length === 1 || !SHARED_WORDS.test(label));
  return {
    meanings: new Set(meanings.filter((meaning) => meaning !== undefined)),
    folder: folderOf(labels, meanings),
    isUnderstood: labels.some(isTelling) || !labels.some(isOwnLabel),
  };
}
