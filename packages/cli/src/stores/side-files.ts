// Files that lie beside mail, and are none.

/** The names of such files and folders, each with the program that writes it. */
const SIDE_FILES = [
  /^\./, // any program: a hidden file, such as .DS_Store
  /\.msf$/i, // Thunderbird: a folder's index
  /\.mozmsgs$/i, // Thunderbird: copies for the system's search
  /^msgFilterRules\.dat$/i, // Thunderbird: filters
  /^filterlog\.html$/i, // Thunderbird: what the filters did
  /^popstate\.dat$/i, // Thunderbird: what was fetched by POP
  /\.plist$/i, // Apple Mail: a mailbox's settings
  /\.emlxpart$/i, // Apple Mail: an attachment that is kept apart
  /^table_of_contents$/i, // Apple Mail: the index of an exported mailbox
  /^dovecot-uid.*$/i, // Dovecot: dovecot-uidlist and dovecot-uidvalidity
  /^dovecot-keywords.*$/i, // Dovecot: the names of keywords
  /^dovecot-acl.*$/i, // Dovecot: access rights
  /^dovecot-shared.*$/i, // Dovecot: the mark of a shared folder
  /^dovecot-virtual.*$/i, // Dovecot: a virtual folder's search
  /^dovecot\.(.*\.)?index.*$/i, // Dovecot: dovecot.index.cache, dovecot.list.index
  /^dovecot\.(.*\.)?log.*$/i, // Dovecot: dovecot.mailbox.log
  /^dovecot\.(.*\.)?sieve.*$/i, // Dovecot: a Sieve script
  /^dovecot\.(.*\.)?svbin.*$/i, // Dovecot: a compiled Sieve script
  /^thumbs\.db$/i, // Windows Explorer: thumbnails
  /^desktop\.ini$/i, // Windows Explorer: a folder's settings
  /^__MACOSX$/i, // macOS Finder: file attributes in a .zip
];

export const isSideFile = (name: string): boolean => SIDE_FILES.some((pattern) => pattern.test(name));

/** `Takeout`, or `Takeout 2` or `Takeout (2)` for a later download. */
const TAKEOUT_FOLDER = /^Takeout( \(?\d+\)?)?$/;
const ANY_EXTENSION = /\.[a-z][a-z\d]{1,4}$/i;
const MAIL_EXTENSION = /\.(mbox|mbx|eml|emlx|msg|pst|ost|imf)(\.gz)?$/i;

/** Beside its mail, Google's Takeout has a page of contents, settings, and the files of its other products. */
export function isOtherTakeoutFile(path: string): boolean {
  const [name, ...foldersAbove] = path.split(/[/\\]/).reverse();
  const [parent] = foldersAbove;
  const isInTakeout = foldersAbove.some((folder) => TAKEOUT_FOLDER.test(folder));
  // A name in a Maildir may end in a host's name, which looks like an extension.
  const isInMaildir = parent === 'cur' || parent === 'new';
  const isOfOtherType = ANY_EXTENSION.test(name) && !MAIL_EXTENSION.test(name);
  return isInTakeout && !isInMaildir && isOfOtherType;
}
