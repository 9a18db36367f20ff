// Which grammar each field has, and the code for each grammar. The tables of code stand apart, so that a bundle which
// only reads and edits holds no checker or repairer.
import type { Dialect } from '@imf/lexer';
import { isArpanet } from '@imf/lexer/internal';
import {
  checkAuthors,
  checkBlindRecipients,
  checkFcc,
  checkRecipients,
  checkReplyTo,
  checkSender,
} from './addresses/check.js';
import { repairAddresses } from './addresses/repair.js';
import {
  writeAuthors,
  writeBlindRecipients,
  writeExtensionAddresses,
  writeRecipients,
  writeSender,
} from './addresses/write.js';
import { checkDate, repairDate, writeDate } from './date.js';
import { checkEncrypted } from './encrypted.js';
import type { Checker, Repairer, Writer } from './grammar.js';
import { checkMessageId, checkReferences } from './identifiers/check.js';
import { repairMessageId, repairReferences, writeMessageId, writeReferences } from './identifiers/write.js';
import { checkKeywords, repairKeywords, writeKeywords } from './keywords.js';
import { checkMachineText, leaveAlone, writeMachineText } from './machine-text.js';
import { checkUrlList, repairListId, repairUrlList, writeListId, writeUrlList } from './mailing-list.js';
import { checkReceived } from './received/check.js';
import { repairReceived, writeReceived } from './received/write.js';
import { checkReturnPath, repairReturnPath, writeReturnPath } from './return-path.js';
import { checkUnstructured, writeOptionalField, writeUnstructured } from './unstructured.js';

/** The grammar of a field's body. A field that the dialect does not define is `optional` (§3.6.8). */
export type Kind = keyof typeof CHECKERS;

export const CHECKERS = {
  authors: checkAuthors,
  sender: checkSender,
  replyTo: checkReplyTo,
  recipients: checkRecipients,
  blindRecipients: checkBlindRecipients,
  date: checkDate,
  messageId: checkMessageId,
  references: checkReferences,
  keywords: checkKeywords,
  returnPath: checkReturnPath,
  received: checkReceived,
  unstructured: checkUnstructured,
  optional: checkUnstructured,
  encrypted: checkEncrypted,
  fcc: checkFcc,
  extensionAddresses: checkUnstructured,
  urlList: checkUrlList,
  listId: checkUnstructured,
  machineText: checkMachineText,
} satisfies Record<string, Checker>;

export const WRITERS: Record<Kind, Writer> = {
  authors: writeAuthors,
  sender: writeSender,
  replyTo: writeRecipients,
  recipients: writeRecipients,
  blindRecipients: writeBlindRecipients,
  date: writeDate,
  messageId: writeMessageId,
  references: writeReferences,
  keywords: writeKeywords,
  returnPath: writeReturnPath,
  received: writeReceived,
  unstructured: writeUnstructured,
  optional: writeOptionalField,
  encrypted: writeOptionalField,
  fcc: writeOptionalField,
  extensionAddresses: writeExtensionAddresses,
  urlList: writeUrlList,
  listId: writeListId,
  machineText: writeMachineText,
};

/** A field with no repairer is written anew from its decoded text. */
export const REPAIRERS: Partial<Record<Kind, Repairer>> = {
  authors: repairAddresses,
  sender: repairAddresses,
  replyTo: repairAddresses,
  recipients: repairAddresses,
  blindRecipients: repairAddresses,
  date: repairDate,
  messageId: repairMessageId,
  references: repairReferences,
  keywords: repairKeywords,
  returnPath: repairReturnPath,
  received: repairReceived,
  extensionAddresses: repairAddresses,
  urlList: repairUrlList,
  listId: repairListId,
  machineText: leaveAlone,
};

/** The fields that also have a Resent form. */
const RESENDABLE: [name: string, Kind][] = [
  ['date', 'date'],
  ['from', 'authors'],
  ['sender', 'sender'],
  ['reply-to', 'replyTo'],
  ['to', 'recipients'],
  ['cc', 'recipients'],
  ['bcc', 'blindRecipients'],
  ['message-id', 'messageId'],
];

/** The fields of RFC 5322 §3.6 and §4.5. Here and below, a name is in lower case. */
const KINDS = new Map<string, Kind>([
  ...RESENDABLE,
  ...RESENDABLE.map(([name, kind]): [string, Kind] => [`resent-${name}`, kind]),
  ['in-reply-to', 'references'],
  ['references', 'references'],
  ['subject', 'unstructured'],
  ['comments', 'unstructured'],
  ['keywords', 'keywords'],
  ['return-path', 'returnPath'],
  ['received', 'received'],
]);

const ADDRESS_EXTENSION =
  /^(disposition-notification-to|mail-(followup|reply)-to|(return-receipt|errors|delivered|x-confirm-reading)-to|author)$/;
const URL_EXTENSION = /^(list-(help|(un)?subscribe|post|owner|archive)|archived-at)$/;
const MACHINE_EXTENSION =
  /^((arc-)?authentication-results|arc-(seal|message-signature)|(x-google-)?dkim-signature|domainkey-signature|autocrypt(-gossip)?|received-spf|list-unsubscribe-post)$/;

/** To RFC 5322 these are optional fields of free text, but their own specifications give them a grammar. */
function kindOfExtension(name: string): Kind {
  if (ADDRESS_EXTENSION.test(name)) return 'extensionAddresses';
  if (URL_EXTENSION.test(name)) return 'urlList';
  if (name === 'list-id') return 'listId';
  return MACHINE_EXTENSION.test(name) ? 'machineText' : 'optional';
}

/** As `kindOf`, with the well-known extension fields told apart. It says which code judges and writes a field. */
export function grammarOf(name: string, dialect?: Dialect): Kind {
  const kind = kindOf(name, dialect);
  return kind === 'optional' ? kindOfExtension(name) : kind;
}

/** What RFC 5322, or the dialect, takes a field for. */
export function kindOf(name: string, dialect: Dialect = 'rfc5322'): Kind {
  if (name === 'encrypted' && dialect === 'rfc822') return 'encrypted';
  if (name === 'fcc' && dialect === 'rfc724') return 'fcc';
  // The grammars of 1977 have no trace or Resent fields.
  if (isArpanet(dialect) && isPrepended(name)) return 'optional';
  return KINDS.get(name) ?? 'optional';
}

/** Whether a field's body is tokens, not free text. */
export const isStructured = (kind: Kind): boolean => kind !== 'optional' && kind !== 'unstructured';

export const holdsAddresses = (kind: Kind): boolean =>
  ['authors', 'sender', 'replyTo', 'recipients', 'blindRecipients', 'fcc'].includes(kind);

export const isTrace = (name: string): boolean => name === 'received' || name === 'return-path';

export const isResent = (name: string): boolean => name.startsWith('resent-') && KINDS.has(name);

/** §3.6: the fields that are added in blocks at the top of a message. */
export const isPrepended = (name: string): boolean => isTrace(name) || isResent(name);

/** The table of §3.6: the fields that a message has at most one of. */
export const occursOnce = (name: string): boolean =>
  KINDS.has(name) && !isPrepended(name) && name !== 'comments' && name !== 'keywords';
