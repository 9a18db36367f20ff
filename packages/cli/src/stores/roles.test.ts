import { expect, test } from 'vitest';
import { folderWith, imf, jsonLines } from '../../../../test/support/command.js';
import { mail, mbox } from '../../../../test/support/mailboxes.js';
import { PACKERS } from '../../../../test/support/packers.js';

const APPLE = 'Library/Mail/V10/11111111-2222-3333-4444-555555555555';

/** The role of the message in each file. */
const ROLES = {
  'Mail/Local Folders/Trash': 'trash',
  'Mail/Local Folders/Trash.sbd/Old': 'trash',
  'Mail/Local Folders/Sent': 'sent',
  'Mail/Local Folders/Projects.sbd/Trash': '',
  'ImapMail/example.org/INBOX': 'inbox',
  'ImapMail/example.org/INBOX.sbd/Work': '',
  'ImapMail/example.org/INBOX.sbd/Junk': 'spam',
  'ImapMail/example.org/[Gmail].sbd/Papierkorb': 'trash',
  'ImapMail/example.org/[Gmail].sbd/Sent Mail': 'sent',
  [`${APPLE}/Deleted Messages.mbox/mbox`]: 'trash',
  [`${APPLE}/Drafts.mbox/mbox`]: 'drafts',
  [`${APPLE}/Projects.mbox/Trash.mbox/mbox`]: '',
  'server/ann/cur/1.a:2,': 'inbox',
  'server/ann/.Trash/cur/2.a:2,': 'trash',
  'server/ann/.INBOX.Sent/cur/3.a:2,': 'sent',
  'server/ann/.Projects.Trash/cur/4.a:2,': '',
  'server/ann/example.org/bob/cur/5.a:2,': 'inbox',
  'server/ann/example.org/bob/.spam/cur/6.a:2,': 'spam',
  'ImapMail/example.org/[Gmail]-1.sbd/Trash-1': 'trash',
  'ImapMail/example.org/Projects.sbd/Trash': '',
  'Library/Mail/V10/iCloud/Deleted Messages (iCloud).mbox/mbox': 'trash',
  'sync/work/INBOX/cur/1.a:2,': 'inbox',
  'sync/work/Gelöschte Elemente/cur/2.a:2,': 'trash',
  'sync/work/[Gmail].Spam/cur/3.a:2,': 'spam',
  'sync/work/Projects/Trash/cur/4.a:2,': '',
  'Projects/Trash/1.eml': '',
  'Projects/Sent ideas/2.eml': '',
};

const FILES = Object.fromEntries(
  Object.keys(ROLES).map((path, index) => [path, (/cur\/|\.eml$/.test(path) ? String : mbox)(mail(index))]),
);

function found(cwd, query, ...inputs) {
  const { out } = imf(['parse', ...inputs, '--fields', 'subject', '--search', query], { cwd });
  return (out ? jsonLines(out) : []).map(({ subject }) => Object.keys(ROLES)[subject]).sort();
}

const pathsWith = (...roles) =>
  Object.keys(ROLES)
    .filter((path) => roles.includes(ROLES[path]))
    .sort();

test.each(['inbox', 'sent', 'drafts', 'trash', 'spam'])(
  'in:%s finds that folder of every account, and no other',
  (role) => {
    expect(found(folderWith(FILES), `in:${role}`, '.')).toEqual(pathsWith(role));
  },
);

test('-in:trash -in:spam leaves out the same mail in a .zip', () => {
  const cwd = folderWith({ 'a.zip': PACKERS['a.zip'](FILES) });
  expect(found(cwd, '-in:trash -in:spam', 'a.zip')).toEqual(pathsWith('', 'inbox', 'sent', 'drafts'));
});

test('Trash is Trash when it is the input itself', () => {
  const inputs = ['Mail/Local Folders/Trash', 'Mail/Local Folders/Sent', 'server/ann/.Trash'];
  expect(found(folderWith(FILES), '-in:trash', ...inputs)).toEqual(['Mail/Local Folders/Sent']);
});

test('a folder is found by its name within its account', () => {
  expect(found(folderWith(FILES), 'in:work', 'ImapMail')).toEqual(['ImapMail/example.org/INBOX.sbd/Work']);
});

test("mail that lies in Trash is there, whatever Gmail's labels say of it", () => {
  const cwd = folderWith({ 'Local Folders/Trash': mbox(mail(0, 'X-Gmail-Labels: Inbox,Opened\n')) });
  expect(found(cwd, 'in:trash', '.')).toHaveLength(1);
});

test('Trash is still Trash after a conversion, if the names show its account', () => {
  const kept = ['Mail/Local Folders/Trash', 'server/ann/example.org/bob/.spam/cur/6.a:2,', 'Projects/Trash/1.eml'];
  const cwd = folderWith(Object.fromEntries(kept.map((path) => [`in/${path}`, FILES[path]])));
  imf(['convert', 'in', '--to', 'maildir', '-o', 'out'], { cwd });
  expect(found(cwd, '-in:trash -in:spam', 'out')).toEqual(['Projects/Trash/1.eml']);
});
