// Files that lie beside mail. A name here only spares a file the error for not being mail: its content still decides.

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
  /\.(db|sqlite3?)-journal$/i, // SQLite: a transaction that is not finished
  /^imf-words-\d+( \(\d+\))?\.js$/, // imf: the word index of an archive of pages
  /^thumbs\.db$/i, // Windows Explorer: thumbnails
  /^desktop\.ini$/i, // Windows Explorer: a folder's settings
  /^__MACOSX$/i, // macOS Finder: file attributes in a .zip
];

export const isSideFile = (name: string): boolean => SIDE_FILES.some((pattern) => pattern.test(name));

/** More of them, whose names an mbox of `--split-folders` may also have. */
const SETTINGS_FILES = [
  /^maildir(folder|size)$/, // Maildir++: the mark of a folder, and the quota
  /^subscriptions$/, // Dovecot: the folders that are shown
  /^courier(imap|pop3).*$/, // Courier: UIDs, subscriptions and rights
  /^(feeds|feeditems)\.(json|rdf)$/, // Thunderbird: news feeds
  /^(rules|hostinfo)\.dat$/, // Thunderbird: old filters, and a news server's groups
  /^junklog\.html$/, // Thunderbird: what the spam filter did
  /^Envelope Index.*$/, // Apple Mail: the index of all mail
  /\.(ibex\.index(\.data)?|cmeta|ev-summary(-meta)?)$/, // Evolution: a folder's indexes
];

export const isProgramFile = (name: string): boolean =>
  isSideFile(name) || SETTINGS_FILES.some((pattern) => pattern.test(name));

/** Hidden files that are a program's own, and not mail that someone hid. */
const HIDDEN_PROGRAM_FILES = [
  /^\.(DS_Store|_.*|localized|directory)$/, // a desktop's notes on a folder
  /^\.imf-(folder|unfinished)$/,
  /^\..*\.(index(\..+)?|cmeta)$/, // KMail and Evolution: a folder's index
  /^\.(mbsyncstate|uidvalidity|isyncuidmap\.db).*$/, // mbsync
  /^\.(mh_sequences|subscriptions|mailboxlist)$/, // MH and IMAP servers
];

export const isHiddenProgramFile = (name: string): boolean =>
  HIDDEN_PROGRAM_FILES.some((pattern) => pattern.test(name));

/** What these folders hold may look like mail, but is a copy or a piece of mail that lies elsewhere. */
const FOLDERS_OF_COPIES = [
  /\.mozmsgs$/i, // Thunderbird: the start of each message, for the system's search
  /^cache2$/, // Thunderbird: what was fetched to be shown
  /^__MACOSX$/i, // macOS Finder: file attributes in a .zip
  /^\.(git|hg|svn)$/, // version control
  /^\.notmuch$/, // notmuch: its index
];

export const holdsCopies = (name: string): boolean => FOLDERS_OF_COPIES.some((pattern) => pattern.test(name));

/** A folder with one of these is a mail program's own, so whatever in it is not mail is its settings. */
const MARKS_OF_PROFILES = new Set([
  'prefs.js', // Thunderbird: a profile
  'times.json',
  'compatibility.ini',
  'abook.sqlite',
  'global-messages-db.sqlite',
  'panacea.dat',
  'folderCache.json',
  'virtualFolders.dat',
  'profiles.ini', // Thunderbird: the folder of profiles
  'MailData', // Apple Mail
]);

export const isMarkOfProfile = (name: string): boolean => MARKS_OF_PROFILES.has(name);

/** `Takeout`, or `Takeout 2` or `Takeout (2)` for a later download. */
export const isTakeoutFolder = (name: string): boolean => /^Takeout( \(?\d+\)?)?$/.test(name);

export const hasMailExtension = (name: string): boolean => /\.(mbox|mbx|eml|emlx|msg|pst|ost|imf)(\.gz)?$/i.test(name);

export const hasOtherExtension = (name: string): boolean =>
  /\.[a-z][a-z\d]{1,4}$/i.test(name) && !hasMailExtension(name);
