import { toISOString } from '@imf/datetime';
import {
  type Dialect,
  type Message,
  normalizeSubject,
  type Thread,
  type Threadable,
  type ThreadOptions,
  threadMessages,
} from '@imf/message';
import { type Command, Option } from 'commander';
import { examples, formatOption, type ReadingFlags, readsMail } from '../flags.js';
import { eachMessage } from '../input/each.js';
import { cutTo, fitTo } from '../output/cells.js';
import { colours } from '../output/colours.js';
import { oneLine, toJsonLine } from '../output/safe.js';
import { isTerminal, print } from '../output/stdout.js';
import { screenWidth } from '../output/width.js';
import { toMinute } from '../output/words.js';
import { idOf } from '../stores/id.js';
import type { Item } from '../stores/item.js';

interface ThreadFlags extends ReadingFlags, ThreadOptions {
  format: 'text' | 'json';
}

interface Summary extends Threadable {
  id: string;
  source: string;
  offset: number;
  from?: string;
  date?: { epochMs: number; iso: string };
}

/** One line of a tree. */
interface Branch {
  thread: Thread<Summary>;
  /** The message whose subject it may repeat: its parent, or under a missing one its first sibling. */
  parent: Summary | undefined;
  depth: number;
  /** The lines of its ancestors' siblings. */
  indent: string;
  isLast: boolean;
}

/** Deeper replies are not indented further, or a long chain would print the square of its length. */
const MAX_INDENT = Math.min(30, Math.floor(screenWidth / 8));

/** Further out, a date is hard to match with its name. */
const MAX_WIDTH = 100;

export function define(command: Command): void {
  readsMail(command)
    .description('draw each conversation as a tree')
    .addOption(formatOption('text', 'json'))
    .addOption(
      new Option(
        '--by-subject <when>',
        'when to join threads that share a subject; "replies" joins only a "Re:" that has no References header',
      )
        .choices(['always', 'replies', 'never'])
        .default('replies'),
    )
    .addHelpText('after', examples('thread list.mbox', 'thread list.mbox --by-subject never'))
    .action(thread);
}

function summarise(message: Message<Dialect>, item: Item): Summary {
  const { source, offset } = item;
  const id = idOf(message, item);
  const { messageId, inReplyTo, references, subject } = message;
  const from = message.from[0]?.name || message.from[0]?.address;
  const date = message.date && { epochMs: message.date.epochMs, iso: toISOString(message.date) };
  // A copy, since a slice of a header would keep the whole header alive.
  return JSON.parse(JSON.stringify({ id, source, offset, messageId, inReplyTo, references, subject, from, date }));
}

/** From the top down, without recursion. */
function* branchesOf(root: Thread<Summary>): Iterable<Branch> {
  const stack: Branch[] = [{ thread: root, parent: undefined, depth: 0, indent: '', isLast: true }];
  for (let branch = stack.pop(); branch; branch = stack.pop()) {
    yield branch;
    const { depth, isLast } = branch;
    const step = isLast ? '   ' : '│  ';
    const indent = depth > 0 && depth < MAX_INDENT ? branch.indent + step : branch.indent;
    const [first] = branch.thread.children;
    for (const [fromLast, thread] of branch.thread.children.toReversed().entries()) {
      const parent = branch.thread.message ?? (thread === first ? undefined : first.message);
      stack.push({ thread, parent, depth: depth + 1, indent, isLast: fromLast === 0 });
    }
  }
}

/** In its sender's own zone, an answer could seem to come before its question. */
function inUtc(epochMs: number): string {
  const iso: string | null = new Date(epochMs).toJSON();
  return iso ? toMinute(iso.replace('.000Z', 'UTC')) : '';
}

/** A subject is shown where it starts or changes. On a terminal the dates and ids stand in columns. */
function draw({ thread: { message }, parent, depth, indent, isLast }: Branch): string {
  const fork = isLast ? '└─ ' : '├─ ';
  const level = depth > MAX_INDENT ? `[${depth}] ` : '';
  const lines = depth ? indent + fork + level : '';
  if (!message) return `${colours.dim('(first message missing)')}\n`;
  const { id, from = '(no sender)', date } = message;
  const subject =
    parent && normalizeSubject(parent.subject) === normalizeSubject(message.subject)
      ? ''
      : message.subject || '(no subject)';
  const time = date ? inUtc(date.epochMs) : '';
  if (!isTerminal) {
    const author = oneLine([from, time, id].filter(Boolean).join(', '));
    return `${colours.dim(lines)}${subject ? `${oneLine(subject)}  ${colours.dim(author)}` : author}\n`;
  }
  const details = screenWidth < 70 ? id : `${time} ${id}`;
  const room = Math.min(screenWidth, MAX_WIDTH) - lines.length - details.length - ' '.length;
  const title = depth || !subject ? '' : `${colours.bold(cutTo(screenWidth, subject))}\n`;
  return `${title}${colours.dim(lines)}${fitTo(room, depth && subject ? `${from}: ${subject}` : from)} ${colours.dim(details)}\n`;
}

function toRecord(threadIndex: number, { thread: { message }, depth }: Branch): string {
  const { id, source, offset, messageId, subject, from, date } = message ?? {};
  return toJsonLine({ thread: threadIndex, depth, source, offset, messageId, subject, from, date, id });
}

async function thread(inputs: string[], flags: ThreadFlags): Promise<void> {
  const summaries: Summary[] = [];
  await eachMessage(inputs, flags, (message, item) => {
    summaries.push(summarise(message, item));
  });
  for (const [index, root] of threadMessages(summaries, { bySubject: flags.bySubject }).entries()) {
    if (index && isTerminal && flags.format === 'text') await print('\n');
    for (const branch of branchesOf(root))
      await print(flags.format === 'json' ? toRecord(index, branch) : draw(branch));
  }
}
