// What each operator of a query means.

import type { Kind } from '@imf/bounce';
import { parseDateTime } from '@imf/datetime';
import { isFile } from '../mail/contents.js';
import { ADDRESS_KEYS, type AddressKey, peopleOf } from '../mail/people.js';
import { suggestion } from '../nearest.js';
import type { Candidate, Test } from './candidate.js';
import { htmlFilterFor } from './html-filter.js';
import { hasFlag, isIn, isUnread } from './places.js';
import { QueryError } from './query.js';
import { containing, havingWords, isWholeAddress, normalise, type TextTest } from './text.js';

export interface Operator {
  /** Terms that need only the header are tried first. */
  needsBody?: boolean;
  compile(value: string): Test;
}

const namesOf = ({ message }: Candidate, key: AddressKey, test: TextTest): boolean =>
  peopleOf(message, key).some(({ name, address }) => test(`${name} <${address}>`));

function inAddresses(key: AddressKey): Operator {
  return {
    compile(value) {
      if (value.toLowerCase() === 'me') throw new QueryError(`${key}:me needs an account; write your address`);
      const wanted = normalise(value.replace(/^<(.*)>$/, '$1'));
      if (isWholeAddress(wanted))
        return ({ message }) => message[key].some(({ address }) => normalise(address) === wanted);
      const test = containing(value);
      return (candidate) => namesOf(candidate, key, test);
    },
  };
}

const hasFile = ({ fileNames }: Candidate, test: TextTest): boolean => fileNames.some((name) => test(name));

function anywhere(value: string): Test {
  const test = havingWords(value);
  const mayShow = htmlFilterFor(value);
  return (candidate) =>
    test(candidate.message.subject) ||
    ADDRESS_KEYS.some((key) => namesOf(candidate, key, test)) ||
    candidate.hasText(test, mayShow) ||
    hasFile(candidate, test) ||
    candidate.hasAttachedText(test, mayShow);
}

/** `2024-01-31`, `2024/1` or `2024`. */
const DAY = /^(\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?$/;

/** Midnight in UTC, so that a query finds the same on every machine. */
export function readDay(value: string): number {
  const [, year, month = '1', day = '1'] = DAY.exec(value) ?? [];
  const date = year ? parseDateTime(`${year}-${month}-${day}`).value : undefined;
  if (!date) throw new QueryError(`"${value}" is not a day; write it as 2024-01-31 or 2024/1/31`);
  return date.epochMs;
}

function byDate(isWanted: (sent: number, limit: number) => boolean): Operator {
  return {
    compile(value) {
      const limit = readDay(value);
      return (candidate) => {
        const sent = candidate.message.date?.epochMs ?? candidate.state.arrival;
        return sent !== undefined && isWanted(sent, limit);
      };
    },
  };
}

export function readSize(value: string): number {
  const [, digits, unit] = /^(\d+(?:\.\d+)?)([kmg]?)b?$/.exec(value.toLowerCase()) ?? [];
  if (!digits) throw new QueryError(`"${value}" is not a size; write it as 2000, 500K or 10M`);
  return Number(digits) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit);
}

function bySize(isWanted: (size: number, limit: number) => boolean): Operator {
  return {
    compile(value) {
      const limit = readSize(value);
      return ({ message }) => isWanted(message.toBytes().length, limit);
    },
  };
}

function oneOf(operator: string, tests: Record<string, Test>): Operator['compile'] {
  return (value) => {
    if (Object.hasOwn(tests, value.toLowerCase())) return tests[value.toLowerCase()];
    throw new QueryError(
      `there is no ${operator}:${value}${suggestion(value, Object.keys(tests))}; use ${Object.keys(tests).join(', ')}`,
    );
  };
}

const KINDS: Kind[] = ['bounce', 'delay', 'delivered', 'complaint', 'receipt', 'auto-reply', 'automatic', 'ordinary'];

function isOfKind(kind: Kind): Test {
  return (candidate) => candidate.kind === kind;
}

/** What Outlook sends and receives, as against its appointments, contacts, tasks and settings. */
const MAIL_CLASSES = [
  /^IPM$/i, // an item of no special kind
  /^IPM\.Note/i, // a message
  /^IPM\.Post/i, // a post to a folder
  /^IPM\.Schedule\.Meeting/i, // an invitation, or the answer to one
  /^IPM\.TaskRequest/i, // a task for someone else, or the answer
  /^IPM\.Sharing$/i, // an offer to share a folder
  /^IPM\.(Outlook\.)?Recall/i, // a request to recall a message, or its result
  /^REPORT\./i, // a bounce or a receipt
];

function isMail({ message }: Candidate): boolean {
  const outlookClass = message.get('X-Outlook-Message-Class')?.text ?? 'IPM.Note';
  return MAIL_CLASSES.some((pattern) => pattern.test(outlookClass));
}

export const STATES: Record<string, Test> = {
  read: hasFlag('seen'),
  unread: isUnread,
  starred: hasFlag('flagged'),
  replied: hasFlag('replied'),
  draft: hasFlag('draft'),
  deleted: hasFlag('deleted'),
  mail: isMail,
  ...Object.fromEntries(KINDS.map((kind) => [kind, isOfKind(kind)])),
};

const hasAttachment: Test = ({ contents }) => contents.attachments.some(isFile);

function inText(read: (candidate: Candidate) => string | undefined, match: (value: string) => TextTest): Operator {
  return {
    compile(value) {
      const test = match(value);
      return (candidate) => test(read(candidate));
    },
  };
}

export const listOf = ({ message }: Candidate): string =>
  `${message.get('List-Id')?.text ?? ''} ${message.get('List-Post')?.text ?? ''}`;

export const messageIdOf = ({ message }: Candidate): string =>
  message.messageId === undefined ? '' : `<${message.messageId}>`;

export const OPERATORS: Record<string, Operator> = {
  '': { needsBody: true, compile: anywhere },
  from: inAddresses('from'),
  to: inAddresses('to'),
  cc: inAddresses('cc'),
  bcc: inAddresses('bcc'),
  subject: inText(({ message }) => message.subject, havingWords),
  after: byDate((sent, limit) => sent >= limit),
  before: byDate((sent, limit) => sent < limit),
  larger: bySize((size, limit) => size > limit),
  smaller: bySize((size, limit) => size < limit),
  has: { needsBody: true, compile: oneOf('has', { attachment: hasAttachment }) },
  filename: {
    needsBody: true,
    compile(value) {
      const test = containing(value);
      return (candidate) => hasFile(candidate, test);
    },
  },
  label: { compile: isIn },
  in: { compile: isIn },
  is: { compile: oneOf('is', STATES) },
  // Gmail takes a list's address for its identifier.
  list: inText(listOf, (value) => {
    const tests = [value, value.replace('@', '.')].map(containing);
    return (text) => tests.some((test) => test(text));
  }),
  rfc822msgid: inText(messageIdOf, (value) => containing(`<${value.replace(/^<|>$/g, '')}>`)),
};
