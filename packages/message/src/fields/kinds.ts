import type { ListShape } from '@imf/address/internal';
import type { Dialect } from '@imf/lexer';
import { isArpanet } from '@imf/lexer/internal';
import * as rules from './rules.js';

/** The grammar of a field's body. */
export type Kind =
  | 'authors'
  | 'sender'
  | 'reply-to'
  | 'recipients'
  | 'blind'
  | 'date'
  | 'id'
  | 'ids'
  | 'keywords'
  | 'path'
  | 'received'
  | 'text'
  | 'encrypted'
  | 'fcc';

const RESENDABLE: [string, Kind][] = [
  ['date', 'date'],
  ['from', 'authors'],
  ['sender', 'sender'],
  ['reply-to', 'reply-to'],
  ['to', 'recipients'],
  ['cc', 'recipients'],
  ['bcc', 'blind'],
  ['message-id', 'id'],
];

/** The fields of RFC 5322 §3.6 and §4.5, by their names in lower case. */
const KINDS = new Map<string, Kind>([
  ...RESENDABLE,
  ...RESENDABLE.map(([name, kind]): [string, Kind] => [`resent-${name}`, kind]),
  ['in-reply-to', 'ids'],
  ['references', 'ids'],
  ['subject', 'text'],
  ['comments', 'text'],
  ['keywords', 'keywords'],
  ['return-path', 'path'],
  ['received', 'received'],
]);

/** The grammar that a dialect gives to a field, or `undefined` for an optional field. `name` is in lower case. */
export function kindOf(name: string, dialect: Dialect = 'rfc5322'): Kind | undefined {
  if (name === 'encrypted') return dialect === 'rfc822' ? name : undefined;
  if (name === 'fcc') return dialect === 'rfc724' ? name : undefined;
  const kind = KINDS.get(name);
  return kind && isArpanet(dialect) && (isTrace(name) || isResent(name)) ? undefined : kind;
}

/** Whether a field's body is tokens, not free text. `name` is in any case. */
export const isStructured = (name: string, dialect: Dialect): boolean =>
  (kindOf(name.toLowerCase(), dialect) ?? 'text') !== 'text';

export const isTrace = (name: string): boolean => name === 'received' || name === 'return-path';

export const isResent = (name: string): boolean => name.startsWith('resent-') && KINDS.has(name);

/** The table of §3.6: the fields that a message has at most one of. */
export const occursOnce = (name: string): boolean =>
  !isTrace(name) && KINDS.has(name) && !isResent(name) && name !== 'comments' && name !== 'keywords';

/** The list that each kind of address field holds. */
export const LIST_SHAPES: Partial<Record<Kind, ListShape>> = {
  authors: { group: rules.groupAsOriginator },
  sender: { group: rules.groupAsOriginator, single: true },
  'reply-to': { group: rules.groupInReplyTo },
  recipients: {},
  blind: { optional: true },
  fcc: {},
};
