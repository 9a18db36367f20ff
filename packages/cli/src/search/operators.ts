// What each operator of a query means.
import type { Kind } from '@imf/bounce';
import { parseDateTime } from '@imf/datetime';
import { loadBounce } from '../load.js';
import type { Flag } from '../stores/state.js';
import type { Candidate } from './candidate.js';
import { QueryError } from './query.js';
import { containing, havingWords, normalise, type TextTest } from './text.js';

export type Test = (candidate: Candidate) => boolean;

export interface Operator {
  /** Terms that need only the header are tried first. */
  needsBody?: boolean;
  compile(value: string): Test;
}

type AddressKey = 'from' | 'to' | 'cc' | 'bcc';

const namesOf = ({ message }: Candidate, key: AddressKey, test: TextTest): boolean =>
  message[key].some(({ name, address }) => test(`${name} <${address}>`));

function inAddresses(key: AddressKey): Operator {
  return {
    compile(value) {
      // A whole address is not found inside a longer one.
      const test = /.@.+\../.test(value) ? havingWords(value) : containing(value);
      return (candidate) => namesOf(candidate, key, test);
    },
  };
}

const hasFile = ({ contents }: Candidate, test: TextTest): boolean =>
  contents.attachments.some(({ filename }) => test(filename));

function anywhere(value: string): Test {
  const test = havingWords(value);
  return (candidate) =>
    test(candidate.message.subject) ||
    (['from', 'to', 'cc', 'bcc'] as const).some((key) => namesOf(candidate, key, test)) ||
    candidate.texts.some(test) ||
    hasFile(candidate, test);
}

/** Midnight in UTC, so that a query finds the same on every machine. */
function readDay(value: string): number {
  const [, year, month = '1', day = '1'] = /^(\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?$/.exec(value) ?? [];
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

function bySize(isWanted: (size: number, limit: number) => boolean): Operator {
  return {
    compile(value) {
      const [, digits, unit] = /^(\d+(?:\.\d+)?)([kmg]?)b?$/.exec(value.toLowerCase()) ?? [];
      if (!digits) throw new QueryError(`"${value}" is not a size; write it as 2000, 500K or 10M`);
      const limit = Number(digits) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit);
      return ({ message }) => isWanted(message.toBytes().length, limit);
    },
  };
}

/** Gmail writes the label `My work/2024` as `my-work-2024`. */
const labelKey = (label: string): string => normalise(label).replace(/[\s/]/g, '-');

function hasLabel(value: string): Test {
  const wanted = labelKey(value);
  return ({ message, state: { labels, folder } }) => {
    const folders = message.get('X-Gmail-Labels') ? [] : [folder.join('/') || 'inbox'];
    return [...labels, ...folders].some((label) => labelKey(label) === wanted);
  };
}

function oneOf(operator: string, tests: Record<string, Test>): Operator['compile'] {
  return (value) => {
    if (Object.hasOwn(tests, value.toLowerCase())) return tests[value.toLowerCase()];
    throw new QueryError(`there is no ${operator}:${value}; use ${Object.keys(tests).join(', ')}`);
  };
}

const hasFlag =
  (flag: Flag): Test =>
  ({ state }) =>
    state.flags.includes(flag);

const KINDS: Kind[] = ['bounce', 'delay', 'delivered', 'complaint', 'receipt', 'auto-reply', 'automatic', 'ordinary'];

function isOfKind(kind: Kind): Test {
  return ({ message }) => loadBounce().classifyMessage(message).kind === kind;
}

const STATES: Record<string, Test> = {
  read: hasFlag('seen'),
  unread: (candidate) => !hasFlag('seen')(candidate),
  starred: hasFlag('flagged'),
  replied: hasFlag('replied'),
  draft: hasFlag('draft'),
  deleted: hasFlag('deleted'),
  ...Object.fromEntries(KINDS.map((kind) => [kind, isOfKind(kind)])),
};

/** A picture within the HTML, or a signature, is not what people mean by an attachment. */
const hasAttachment: Test = ({ contents }) =>
  contents.attachments.some(
    ({ inline, contentId, contentType }) => !(inline && contentId) && !contentType.endsWith('-signature'),
  );

function inText(read: (candidate: Candidate) => string | undefined, match: (value: string) => TextTest): Operator {
  return {
    compile(value) {
      const test = match(value);
      return (candidate) => test(read(candidate));
    },
  };
}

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
  label: { compile: hasLabel },
  in: { compile: hasLabel },
  is: { compile: oneOf('is', STATES) },
  // Gmail takes a list's address for its identifier.
  list: inText(
    ({ message }) => `${message.get('List-Id')?.text ?? ''} ${message.get('List-Post')?.text ?? ''}`,
    (value) => (text) => containing(value)(text) || containing(value.replace('@', '.'))(text),
  ),
  rfc822msgid: inText(
    ({ message }) => `<${message.messageId}>`,
    (value) => containing(`<${value.replace(/^<|>$/g, '')}>`),
  ),
};
