// The one walk over a folder, a .zip or a .tar. It gives every file a placement, and so cannot lose one: a name only
// says which mail folder a file is in, and how sure we are that it is mail.

import { roleOfName } from '@imf/pages/mail/role-names';
import { isAccountName } from '@imf/pages/mail/roles';
import { decodeStoredName, folderNamed, TRUE_NAME_FILE } from '../../stores/maildir/folder-names.js';
import type { Expectation, Placement, SkipReason } from '../source.js';
import { hasMaildirFolders, hasSpecialFolders, hasThunderbirdIndex, isMaildir, isMaildirFolder } from './shapes.js';
import {
  hasMailExtension,
  hasOtherExtension,
  holdsCopies,
  isHiddenProgramFile,
  isMarkOfProfile,
  isProgramFile,
  isTakeoutFolder,
} from './side-files.js';
import { type Directory, filesIn, isDirectory, type TreeFile } from './tree.js';

/** A directory, and what the directories above it have shown. */
interface Place extends Pick<Placement, 'folder' | 'origin'> {
  /**
   * `messages` is a Maildir's `cur` or `new`, and `maildir` anywhere else in one. In `apple`, only a .mbox directory is
   * a mail folder.
   */
  layout: 'plain' | 'maildir' | 'messages' | 'apple';
  /** Whether its name shows that it is a mail folder, and so no account. */
  isMailFolder?: boolean;
  isInAccount?: boolean;
  isInProfile?: boolean;
  isInProfileAccount?: boolean;
  isInThunderbird?: boolean;
  isInTakeout?: boolean;
  /** Below a hidden directory, and in no mail store there. */
  isHidden?: boolean;
  /** Whether the whole input is an archive that may not be mail. */
  isInDoubt?: boolean;
  /** Why nothing in it is read. */
  skipped?: SkipReason;
}

export interface WalkOptions<T> {
  /** Where the root itself is. */
  root: Placement;
  /** The names of the directories down to the root, and its own. */
  namesAbove: string[];
  readText(file: TreeFile<T>): string | undefined;
  onFile(file: TreeFile<T>, placement: Placement): void;
}

const APPLE_FOLDER = /\.(imap)?mbox$/;
/** KMail keeps the folders below `inbox` in `.inbox.directory`. */
const KMAIL_FOLDERS = /^\.(.+)\.directory$/;
const THUNDERBIRD_FOLDERS = /^(.*)\.sbd$/;

/** What the walk knows of a directory from its own entries. */
interface Survey {
  names: Set<string>;
  isMaildir: boolean;
}

function enter<T>(parent: Place, survey: Survey, directory: Directory<T>, { readText }: WalkOptions<T>): Place {
  const { name } = directory;
  const inner = (layout: Place['layout'], levels: string[], more?: Partial<Place>): Place => ({
    ...parent,
    layout,
    folder: [...parent.folder, ...levels],
    isMailFolder: false,
    isInTakeout: parent.isInTakeout || isTakeoutFolder(name),
    ...more,
  });
  const mailFolder = { isMailFolder: true, isHidden: false };
  if (parent.skipped) return parent;
  if (holdsCopies(name)) return { ...parent, skipped: 'index' };
  if (survey.isMaildir && name === 'tmp') return { ...parent, skipped: 'arriving' };
  if (survey.isMaildir && (name === 'cur' || name === 'new')) return inner('messages', [], mailFolder);
  if (name === 'Attachments' && survey.names.has('Messages/')) return { ...parent, skipped: 'detached' };

  const [, kmailName] = KMAIL_FOLDERS.exec(name) ?? [];
  if (name.startsWith('.') && isMaildirFolder(directory)) {
    const trueName = filesIn(directory).find((file) => file.name === TRUE_NAME_FILE);
    return inner('maildir', folderNamed(name, trueName && readText(trueName)), mailFolder);
  }
  if (kmailName) return inner('maildir', [kmailName], mailFolder);
  if (name.startsWith('.')) return inner('plain', [name], { isHidden: true });
  if (survey.isMaildir || parent.layout === 'maildir') return inner('maildir', [name]);
  if (APPLE_FOLDER.test(name)) return inner('apple', [name.replace(APPLE_FOLDER, '')], mailFolder);
  if (parent.layout === 'apple') return inner('apple', [], mailFolder);
  const [, thunderbirdName] = THUNDERBIRD_FOLDERS.exec(name) ?? [];
  if (thunderbirdName)
    return inner('plain', [decodeStoredName(thunderbirdName)], { ...mailFolder, isInThunderbird: true });
  if (parent.isInThunderbird && isMaildirFolder(directory))
    return inner('maildir', [decodeStoredName(name)], mailFolder);
  return inner('plain', [name]);
}

/** Within an account, a directory is one of its folders unless a program has marked it as an account of its own. */
function isAccount(place: Place, directory: Directory<unknown>): boolean {
  if (isAccountName(directory.name)) return true;
  if (place.isMailFolder || roleOfName(directory.name)) return false;
  if (hasThunderbirdIndex(directory)) return true;
  // cPanel keeps the Maildirs of further accounts inside that of the first.
  if (hasMaildirFolders(directory)) return !place.isInAccount || place.layout === 'maildir';
  return !place.isInAccount && hasSpecialFolders(directory);
}

/** Adds what a directory's entries show of it. */
function lookAround(place: Place, directory: Directory<unknown>): Place {
  const { folder, origin } = place;
  const isOwnAccount = isAccount(place, directory);
  const isProfile = directory.entries.some(({ name }) => isMarkOfProfile(name));
  const isThunderbirdAccount = /^(Imap)?Mail$/.test(folder.at(-2) ?? '');
  const isInThunderbird = place.isInThunderbird || hasThunderbirdIndex(directory);
  return {
    ...place,
    origin: isOwnAccount ? { ...origin, accounts: [...origin.accounts, folder.length] } : origin,
    isInAccount: place.isInAccount || isOwnAccount,
    isInProfile: place.isInProfile || isProfile,
    isInProfileAccount: !isProfile && (place.isInProfileAccount || (place.isInProfile && isThunderbirdAccount)),
    isInThunderbird,
    // Nothing in a hidden folder was asked for by name, so nothing there is an error.
    isInDoubt: place.isInDoubt || place.isHidden,
    isHidden: place.isHidden && !isProfile && !isInThunderbird,
  };
}

function placementOf(place: Place, survey: Survey, { name, size }: TreeFile<unknown>): Placement {
  const { folder, origin, layout } = place;
  const isInMaildir = layout === 'messages';
  const expect = (expects: Expectation, otherwise: SkipReason): Placement => ({
    folder,
    origin,
    expects,
    otherwise,
    isInMaildir,
  });
  const skip = (reason: SkipReason): Placement => ({ ...expect('perhaps', reason), isSkipped: true });
  if (place.skipped) return skip(place.skipped);
  if (name.endsWith('.emlxpart')) return skip('detached');
  if (isHiddenProgramFile(name)) return skip('index');
  if (name.startsWith('.')) return isInMaildir ? skip('hidden') : expect('mailbox', 'hidden');
  if (place.isHidden) return expect('mailbox', 'hidden');
  if (isProgramFile(name)) return expect('perhaps', 'index');

  const isThunderbirdFolder = survey.names.has(`${name}.msf`) || survey.names.has(`${name}.sbd/`);
  // Thunderbird keeps an empty file for a folder that has no mail.
  if (isThunderbirdFolder && !size) return skip('empty');
  if (isThunderbirdFolder) return { ...expect('mail', 'notMail'), isMailbox: true };
  if (isInMaildir) return expect('mail', 'notMail');
  if (hasMailExtension(name)) return expect(place.isInDoubt ? 'perhaps' : 'mail', 'notMail');
  // In a profile's account, an mbox may have lost its index, and its damage must not pass for settings.
  if (place.isInProfileAccount && !hasOtherExtension(name)) return size ? expect('mail', 'notMail') : skip('empty');
  if (place.isInProfile) return expect('perhaps', 'index');
  // Servers and indexers put their files beside a Maildir's folders, and Google's other products lie beside its mail.
  const isAmongOtherFiles = survey.isMaildir || layout === 'maildir' || (place.isInTakeout && hasOtherExtension(name));
  return expect(isAmongOtherFiles || place.isInDoubt ? 'perhaps' : 'mail', 'notMail');
}

/** Our own file or folder while it is being written. */
const UNFINISHED_OUTPUT = /^\.imf-\d+\.partial$/;

function visit<T>(outer: Place, directory: Directory<T>, options: WalkOptions<T>): void {
  const place = outer.skipped || outer.layout === 'messages' ? outer : lookAround(outer, directory);
  const survey: Survey = {
    names: new Set(directory.entries.map((entry) => (isDirectory(entry) ? `${entry.name}/` : entry.name))),
    isMaildir: isMaildir(directory, outer.layout === 'maildir'),
  };
  for (const entry of directory.entries) {
    const here: Place = UNFINISHED_OUTPUT.test(entry.name) ? { ...place, skipped: 'arriving' } : place;
    if (isDirectory(entry)) visit(enter(here, survey, entry, options), entry, options);
    else options.onFile(entry, placementOf(here, survey, entry));
  }
}

/** Calls `onFile` for every file in the tree, in order. */
export function walk<T>(tree: Directory<T>, options: WalkOptions<T>): void {
  const { folder, origin, expects } = options.root;
  const place: Place = {
    folder,
    origin,
    layout: APPLE_FOLDER.test(tree.name) ? 'apple' : 'plain',
    isMailFolder: APPLE_FOLDER.test(tree.name) || THUNDERBIRD_FOLDERS.test(tree.name),
    isInTakeout: options.namesAbove.some(isTakeoutFolder),
    isInDoubt: expects !== 'mail',
  };
  visit(place, tree, options);
}
