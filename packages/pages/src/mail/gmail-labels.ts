// Gmail's own labels, which Takeout writes in the account's language. To add a language, add an entry. Where Takeout has
// used several words for one label, commas part them.

/** `category` is the word that starts a label such as `Category Updates`. */
const ENGLISH = {
  inbox: 'Inbox',
  sent: 'Sent',
  drafts: 'Drafts,Draft',
  trash: 'Trash,Bin',
  spam: 'Spam',
  unread: 'Unread',
  opened: 'Opened',
  starred: 'Starred',
  important: 'Important',
  archived: 'Archived',
  muted: 'Muted',
  snoozed: 'Snoozed',
  scheduled: 'Scheduled',
  chat: 'Chat,Chats',
  category: 'Category',
};

export type Meaning = keyof typeof ENGLISH;

const LANGUAGES: Record<string, Record<Meaning, string>> = {
  English: ENGLISH,
  German: {
    inbox: 'Posteingang',
    sent: 'Gesendet',
    drafts: 'Entwürfe,Entwurf',
    trash: 'Papierkorb',
    spam: 'Spam',
    unread: 'Ungelesen',
    opened: 'Geöffnet',
    starred: 'Markiert',
    important: 'Wichtig',
    archived: 'Archiviert',
    muted: 'Ignoriert,Stummgeschaltet',
    snoozed: 'Zurückgestellt',
    scheduled: 'Geplant',
    chat: 'Chat,Chats',
    category: 'Kategorie',
  },
  French: {
    inbox: 'Boîte de réception',
    sent: 'Envoyé,Envoyés,Messages envoyés',
    drafts: 'Brouillons,Brouillon',
    trash: 'Corbeille',
    spam: 'Spam',
    unread: 'Non lus,Non lu',
    opened: 'Ouvert,Ouverts',
    starred: 'Favoris,Suivis,Messages suivis',
    important: 'Important',
    archived: 'Archivés,Archivé,Messages archivés',
    muted: 'Ignoré,Ignorés,Ignorée,Ignorées',
    snoozed: 'En attente,Mis en attente',
    scheduled: 'Planifié,Planifiés,Programmé,Programmés',
    chat: 'Chat,Chats,Tous les chats',
    category: 'Catégorie',
  },
  Spanish: {
    inbox: 'Recibidos,Bandeja de entrada',
    sent: 'Enviado,Enviados',
    drafts: 'Borradores,Borrador',
    trash: 'Papelera',
    spam: 'Spam',
    unread: 'No leídos,No leído,Sin leer',
    opened: 'Abierto,Abiertos',
    starred: 'Destacados,Destacado',
    important: 'Importante,Importantes',
    archived: 'Archivados,Archivado',
    muted: 'Silenciado,Silenciados,Silenciada,Silenciadas',
    snoozed: 'Pospuesto,Pospuestos',
    scheduled: 'Programado,Programados',
    chat: 'Chat,Chats',
    category: 'Categoría',
  },
  Portuguese: {
    inbox: 'Caixa de entrada',
    sent: 'Enviados,Enviado,Enviadas',
    drafts: 'Rascunhos,Rascunho',
    trash: 'Lixeira,Lixo',
    spam: 'Spam',
    unread: 'Não lida,Não lidas,Não lido,Não lidos',
    opened: 'Aberto,Aberta,Abertos,Abertas',
    starred: 'Com estrela,Marcadas com estrela',
    important: 'Importante',
    archived: 'Arquivado,Arquivada,Arquivados,Arquivadas',
    muted: 'Ignorado,Ignorada,Ignorados,Ignoradas,Silenciado,Silenciada,Som desativado',
    snoozed: 'Adiado,Adiados,Adiadas,Suspenso,Suspensos',
    scheduled: 'Programado,Programados,Agendado,Agendados',
    chat: 'Chat,Chats,Bate-papo,Bate-papos',
    category: 'Categoria',
  },
  Italian: {
    inbox: 'Posta in arrivo',
    sent: 'Inviati,Inviato,Posta inviata',
    drafts: 'Bozze,Bozza',
    trash: 'Cestino',
    spam: 'Spam',
    unread: 'Da leggere,Non letti,Non letto',
    opened: 'Aperto,Aperti',
    starred: 'Speciali',
    important: 'Importanti,Importante',
    archived: 'Archiviati,Archiviato',
    muted: 'Disattivato,Disattivati,Disattivata,Silenziato,Silenziati',
    snoozed: 'Posticipato,Posticipati',
    scheduled: 'Programmato,Programmati',
    chat: 'Chat',
    category: 'Categoria',
  },
  Dutch: {
    inbox: 'Inbox,Postvak IN',
    sent: 'Verzonden',
    drafts: 'Concepten,Concept',
    trash: 'Prullenbak',
    spam: 'Spam',
    unread: 'Ongelezen',
    opened: 'Geopend',
    starred: 'Met ster',
    important: 'Belangrijk',
    archived: 'Gearchiveerd',
    muted: 'Gedempt,Genegeerd',
    snoozed: 'Gesnoozed',
    scheduled: 'Gepland',
    chat: 'Chat,Chats',
    category: 'Categorie',
  },
  Polish: {
    inbox: 'Odebrane',
    sent: 'Wysłane',
    drafts: 'Wersje robocze',
    trash: 'Kosz',
    spam: 'Spam',
    unread: 'Nieprzeczytane',
    opened: 'Otwarte',
    starred: 'Oznaczone gwiazdką',
    important: 'Ważne',
    archived: 'Zarchiwizowane',
    muted: 'Wyciszone,Zignorowane,Ignorowane',
    snoozed: 'Odłożone',
    scheduled: 'Zaplanowane',
    chat: 'Czat,Czaty',
    category: 'Kategoria',
  },
  Russian: {
    inbox: 'Входящие',
    sent: 'Отправленные',
    drafts: 'Черновики',
    trash: 'Корзина',
    spam: 'Спам',
    unread: 'Непрочитанные,Не прочитано',
    opened: 'Открытые,Открыто',
    starred: 'Помеченные',
    important: 'Важные,Важное',
    archived: 'В архиве,Архивированные',
    muted: 'Игнорируемые,Игнорируется,Проигнорированные',
    snoozed: 'Отложенные',
    scheduled: 'Запланированные,Запланировано',
    chat: 'Чат,Чаты',
    category: 'Категория',
  },
  Japanese: {
    inbox: '受信トレイ',
    sent: '送信済み,送信済みメール',
    drafts: '下書き',
    trash: 'ゴミ箱',
    spam: '迷惑メール',
    unread: '未読',
    opened: '開封済み',
    starred: 'スター付き',
    important: '重要',
    archived: 'アーカイブ済み',
    muted: 'ミュート,ミュート中,ミュート済み',
    snoozed: 'スヌーズ中,スヌーズ済み',
    scheduled: '予定,送信予定',
    chat: 'チャット',
    category: 'カテゴリ',
  },
  Chinese: {
    inbox: '收件箱,收件匣',
    sent: '已发送,已发邮件,寄件備份',
    drafts: '草稿',
    trash: '已删除邮件,垃圾桶',
    spam: '垃圾邮件,垃圾郵件',
    unread: '未读,未讀取,未讀',
    opened: '已打开,已開啟',
    starred: '已加星标,已加星號',
    important: '重要',
    archived: '已归档,已封存',
    muted: '已忽略,已静音,已略過,已靜音',
    snoozed: '已延后,已延後',
    scheduled: '已安排,定时发送,已排定',
    chat: '聊天,即時通訊',
    category: '类别,類別',
  },
};

const keyOf = (label: string): string => label.normalize().toLowerCase();

let dictionaries: Map<string, Meaning>[] | undefined;

function toDictionary(language: Record<Meaning, string>): Map<string, Meaning> {
  const entries = Object.entries(language) as [Meaning, string][];
  return new Map(entries.flatMap(([meaning, words]) => words.split(',').map((word) => [keyOf(word), meaning])));
}

function meaningIn(dictionary: Map<string, Meaning>, label: string): Meaning | undefined {
  const key = keyOf(label);
  const meaning = dictionary.get(key);
  if (meaning) return meaning === 'category' ? undefined : meaning;
  return dictionary.get(key.split(/[\s:：]/)[0]) === 'category' ? 'category' : undefined;
}

/**
 * What each label of a message means, or `undefined` for one of the user's own. The language that knows the most of them
 * is taken, so that a label "Wichtig" in an English account stays a folder.
 */
export function meaningsOf(labels: string[]): (Meaning | undefined)[] {
  dictionaries ??= Object.values(LANGUAGES).map(toDictionary);
  const known = (meanings: (Meaning | undefined)[]): number => meanings.filter(Boolean).length;
  let best: (Meaning | undefined)[] = labels.map(() => undefined);
  for (const dictionary of dictionaries) {
    if (known(best) === labels.length) break;
    const meanings = labels.map((label) => meaningIn(dictionary, label));
    if (known(meanings) > known(best)) best = meanings;
  }
  return best;
}
