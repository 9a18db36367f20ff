// Files that lie beside mail, and are none.

const OF_MAIL_PROGRAMS =
  /^\.|\.(msf|plist|emlxpart|mozmsgs)$|^(table_of_contents|thumbs\.db|desktop\.ini|__MACOSX|dovecot(-(uid|keywords|acl|shared|virtual).*|\.(.*\.)?(index|log|sieve|svbin).*)|(msgFilterRules|popstate)\.dat|filterlog\.html)$/i;

export const isSideFile = (name: string): boolean => OF_MAIL_PROGRAMS.test(name);

const EXTENSION = /\.[a-z][a-z\d]{1,4}$/i;
const OF_MAIL = /\.(mbox|mbx|eml|emlx|msg|pst|ost|imf)(\.gz)?$/i;

/** Beside its mail, Google's Takeout has a page of contents, settings, and the files of its other products. */
export function isOtherTakeoutFile(path: string): boolean {
  const names = path.split(/[/\\]/);
  const isInTakeout = names.slice(0, -1).some((name) => /^Takeout( \(?\d+\)?)?$/.test(name));
  const name = names[names.length - 1];
  const isInMaildir = /^(cur|new)$/.test(names.at(-2) ?? '');
  return isInTakeout && !isInMaildir && EXTENSION.test(name) && !OF_MAIL.test(name);
}
