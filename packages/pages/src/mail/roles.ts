// Whether a message is in Trash, Sent or another special folder. A folder has such a role directly under an account, or
// under its [Gmail] or INBOX, so `Projects/Trash` has none.
import type { Dialect, Message } from '@imf/message';
import { meaningsOf } from './gmail-labels.js';
import { folderInFields, type Place } from './place.js';
import { type Role, roleOfMeaning, roleOfName } from './role-names.js';
import { gmailLabelsOf } from './state-fields.js';

/** A folder's name survives a conversion, so these show an account in any store. */
const ACCOUNT_NAMES = [
  /^Local Folders(-\d+)?$/, // Thunderbird
  /^local-mail$/, // KMail
  /^[\dA-F]{8}(-[\dA-F]{4}){3}-[\dA-F]{12}$/, // Apple Mail
  /^Mailboxes$/, // Apple Mail: On My Mac
  /^\.?maildir$/i,
  /\.(pst|ost)$/i, // Outlook
  /^[^@\s]+@[^@\s]+$/, // an address
  /^(imap|pop3?|mail)[.-][\w-]+\.[a-z]/, // a server
];

const HOST_NAME = /^[\w-]+(\.[\w-]+)*\.[a-z]{2,}(-\d)?$/;

export function isAccountName(name: string, parent = ''): boolean {
  const isThunderbirdServer = /^(Imap)?Mail$/.test(parent) && /\w\.\w/.test(name);
  const isInAppleLibrary = /^V\d\d?$/.test(parent);
  return isThunderbirdServer || isInAppleLibrary || ACCOUNT_NAMES.some((pattern) => pattern.test(name));
}

/** How many levels of a folder lead to each account that their names show. */
function accountsByName(folder: string[]): number[] {
  return folder.flatMap((name, index) => {
    // Servers keep `ann@example.org` in `example.org/ann`.
    const isUser = HOST_NAME.test(folder[index - 1] ?? '') && !isAccountName(folder[index - 1], folder[index - 2]);
    return isUser || isAccountName(name, folder[index - 1]) ? index + 1 : [];
  });
}

/** The folders under which servers put the special ones. */
const NAMESPACE = /^(inbox|\[(Gmail|Google Mail|Imap)\])(-\d)?$/i;

/** offlineimap and mbsync can write `[Gmail]/Trash` as one level, `[Gmail].Trash`. */
function withoutNamespace([first, ...rest]: string[]): string[] {
  const [start, ...more] = first.split('.');
  const inner = [...more, ...rest];
  return NAMESPACE.test(start) && inner.length ? inner : [first, ...rest];
}

/** The folder's path from each account above it. The input itself counts as an account. */
function pathsInAccounts(folder: string[], accounts: number[]): string[][] {
  const paths = [...new Set([0, ...accounts, ...accountsByName(folder)])].map((depth) => folder.slice(depth));
  return paths.flatMap((path) => (path.length ? [path, withoutNamespace(path)] : [path]));
}

/** What is deleted or marked as spam takes its sub-folders along. */
const isDiscarded = (role: Role | undefined): boolean => role === 'trash' || role === 'spam';

/** The desktop's own wastebasket, in a home folder or on a disk. */
const isWastebasket = (name: string, parent: string | undefined): boolean =>
  /^(\.Trash(es|-\d+)?|\$RECYCLE\.BIN)$/i.test(name) || (name === 'Trash' && parent === 'share');

function rolesOfFolder(folder: string[], accounts: number[]): Role[] {
  if (folder.some((name, index) => isWastebasket(name, folder[index - 1]))) return ['trash'];
  return pathsInAccounts(folder, accounts).flatMap((path) => {
    const role = path.length ? roleOfName(path[0]) : undefined;
    return role && (path.length === 1 || isDiscarded(role)) ? role : [];
  });
}

function rolesOfPlace({ folder, origin: { accounts, inputName } }: Place): Role[] {
  const roles = rolesOfFolder(folder, accounts);
  // In `imf list Mail/*`, the input itself may be Trash.
  const ofInput = roleOfName(inputName.replace(/^\.|\.(mbox|mbx|sbd)$/g, ''));
  if (ofInput && (isDiscarded(ofInput) || !folder.length)) roles.push(ofInput);
  return roles;
}

export function rolesAt(message: Message<Dialect>, place: Place): Set<Role> {
  const labels = gmailLabelsOf(message);
  const ownFolder = folderInFields(message, place);
  const ofPlace = rolesOfPlace(place);
  const ofFolder = ownFolder ? [...rolesOfFolder(ownFolder, []), ...ofPlace.filter(isDiscarded)] : ofPlace;
  // A Maildir's inbox is the account's own folder.
  const isAtTop =
    !labels.length && !ownFolder && pathsInAccounts(place.folder, place.origin.accounts).some((path) => !path.length);
  const ofLabels = meaningsOf(labels).flatMap((meaning) => roleOfMeaning(meaning) ?? []);
  return new Set<Role>(isAtTop && !ofFolder.length ? ['inbox'] : [...ofFolder, ...ofLabels]);
}

/** The names by which a message's owner knows its folder: the whole path, and the path within its account. */
export function folderNamesOf(message: Message<Dialect>, place: Place): string[] {
  const ownFolder = folderInFields(message, place);
  const paths = ownFolder ? pathsInAccounts(ownFolder, []) : pathsInAccounts(place.folder, place.origin.accounts);
  return paths.map((path) => path.join('/')).filter(Boolean);
}
