// What mail programs and servers call their special folders. Gmail's words, in mbox/gmail-labels.ts, count too.
// The names in other languages than English are model-written.
import { remembered } from '../remembered.js';
import { meaningsOf } from './gmail-labels.js';

export type Role = 'inbox' | 'sent' | 'drafts' | 'trash' | 'spam' | 'archive';

const NAMES: Record<Role, string[]> = {
  inbox: [
    'Inbox',
    'Postvak IN', // Dutch
    'Posta in arrivo', // Italian
    'Skrzynka odbiorcza', // Polish
    'Inkorg', // Swedish
    'Inkorgen', // Swedish
    'Indbakke', // Danish
    'Innboks', // Norwegian
    'Saapuneet', // Finnish
    '受信トレイ', // Japanese
  ],
  sent: [
    'Sent',
    'Sent Items', // Outlook
    'Sent Mail', // Gmail over IMAP
    'Sent Messages', // Apple Mail
    'sent-mail', // KMail and Pine
    'Gesendete Elemente', // German
    'Gesendete Objekte', // German
    'Éléments envoyés', // French
    'Elementos enviados', // Spanish
    'Itens Enviados', // Portuguese
    'Posta inviata', // Italian
    'Verzonden items', // Dutch
    'Elementy wysłane', // Polish
    'Skickat', // Swedish
    'Sendt post', // Danish
    'Sendte elementer', // Norwegian
    'Lähetetyt', // Finnish
    '送信済みアイテム', // Japanese
    '已发送邮件', // Chinese
  ],
  drafts: [
    'Drafts',
    'Draft',
    'Wersje robocze', // Polish
    'Utkast', // Swedish and Norwegian
    'Kladder', // Danish
    'Luonnokset', // Finnish
  ],
  trash: [
    'Trash',
    'Deleted',
    'Deleted Items', // Outlook
    'Deleted Messages', // Apple Mail
    'Recoverable Items', // Exchange: what was emptied from Deleted Items
    'Gelöschte Elemente', // German
    'Gelöschte Objekte', // German
    'Gelöscht', // German
    'Éléments supprimés', // French
    'Elementos eliminados', // Spanish
    'Itens Excluídos', // Portuguese
    'Itens Eliminados', // Portuguese
    'Posta eliminata', // Italian
    'Verwijderde items', // Dutch
    'Elementy usunięte', // Polish
    'Borttaget', // Swedish
    'Papperskorg', // Swedish
    'Slettet post', // Danish
    'Slettede elementer', // Norwegian
    'Poistetut', // Finnish
    'Удаленные', // Russian
    'Удалённые', // Russian
    '削除済みアイテム', // Japanese
    '已删除邮件', // Chinese
  ],
  spam: [
    'Spam',
    'Junk',
    'Junk Email', // Outlook
    'Junk E-mail', // Outlook
    'Junk Mail',
    'Bulk', // Yahoo
    'Bulk Mail', // Yahoo
    'Junk-E-Mail', // German
    'Spamverdacht', // German
    'Courrier indésirable', // French
    'Correo no deseado', // Spanish
    'Lixo Eletrônico', // Portuguese
    'Posta indesiderata', // Italian
    'Ongewenste e-mail', // Dutch
    'Wiadomości-śmieci', // Polish
    'Skräppost', // Swedish
    'Uønsket mail', // Danish
    'Søppelpost', // Norwegian
    'Roskaposti', // Finnish
    'Нежелательная почта', // Russian
    '迷惑メール', // Japanese
    '垃圾邮件', // Chinese
  ],
  archive: ['Archive', 'Archives'],
};

/**
 * macOS stores an accent apart from its letter. Apple Mail puts the account after a name: `Junk (Work)`,
 * and Thunderbird numbers a file whose name was taken: `Trash-1`.
 */
const keyOf = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/( \([^()]*\)|-\d)$/, '');

const ROLES = Object.keys(NAMES) as Role[];
let roleByName: Map<string, Role> | undefined;

/** The role that a Gmail label's meaning stands for, if any. */
export const roleOfMeaning = (meaning: string | undefined): Role | undefined =>
  meaning === 'archived' ? 'archive' : ROLES.find((role) => role === meaning);

export const roleOfName = remembered((name): Role | undefined => {
  roleByName ??= new Map(ROLES.flatMap((role) => NAMES[role].map((known): [string, Role] => [keyOf(known), role])));
  return roleByName.get(keyOf(name)) ?? roleOfMeaning(meaningsOf([name.normalize()])[0]);
});
