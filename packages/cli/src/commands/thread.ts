import { toISOString } from '@imf/datetime';
import { type Dialect, type Message, type Thread, type Threadable, threadMessages } from '@imf/message';
import type { Command } from 'commander';
import { examples, formatOption, type ReadingFlags, readsMail } from '../flags.js';
import { eachMessage } from '../input/each.js';
import { colours } from '../output/colours.js';
import { oneLine, toJsonLine } from '../output/safe.js';
import { print } from '../output/stdout.js';
import { toMinute } from '../output/words.js';
import type { Item } from '../stores/item.js';

interface ThreadFlags extends ReadingFlags {
  format: 'text' | 'json';
}

interface Summary extends Threadable {
  source: string;
  offset: number;
  from?: string;
  date?: { epochMs: number; iso: string };
}

/** One line of a tree. */
interface Branch {
  thread: Thread<Summary>;
  depth: number;
  /** The lines of its ancestors' siblings. */
  indent: string;
  isLast: boolean;
}

/** Deeper replies are not indented further, or a long chain would print the square of its length. */
const MAX_INDENT = 30;

export function define(command: Command): void {
  readsMail(command)
    .description('draw the conversations as a tree')
    .addOption(formatOption('text', 'json'))
    .addHelpText('after', examples('thread list.mbox'))
    .action(thread);
}

function summarise(message: Message<Dialect>, { source, offset }: Item): Summary {
  const { messageId, inReplyTo, references, subject } = message;
  const from = message.from[0]?.name || message.from[0]?.address;
  const date = message.date && { epochMs: message.date.epochMs, iso: toISOString(message.date) };
  // A copy, since a slice of a header would keep the whole header alive.
  return JSON.parse(JSON.stringify({ source, offset, messageId, inReplyTo, references, subject, from, date }));
}

/** From the top down, without recursion. */
function* branchesOf(root: Thread<Summary>): Iterable<Branch> {
  const stack: Branch[] = [{ thread: root, depth: 0, indent: '', isLast: true }];
  for (let branch = stack.pop(); branch; branch = stack.pop()) {
    yield branch;
    const { depth, isLast } = branch;
    const step = isLast ? '   ' : '│  ';
    const indent = depth > 0 && depth < MAX_INDENT ? branch.indent + step : branch.indent;
    for (const [fromLast, thread] of branch.thread.children.toReversed().entries()) {
      stack.push({ thread, depth: depth + 1, indent, isLast: fromLast === 0 });
    }
  }
}

function describe({ subject, from, date }: Summary): string {
  const time = date && toMinute(date.iso);
  return `${oneLine(subject || '(no subject)')}  ${colours.dim(oneLine([from, time].filter(Boolean).join(', ')))}`;
}

function draw({ thread: { message }, depth, indent, isLast }: Branch): string {
  const fork = isLast ? '└─ ' : '├─ ';
  const level = depth > MAX_INDENT ? `[${depth}] ` : '';
  const label = message ? describe(message) : colours.dim('(first message missing)');
  return `${colours.dim(depth ? indent + fork + level : '')}${label}\n`;
}

function toRecord(threadIndex: number, { thread: { message }, depth }: Branch): string {
  const { source, offset, messageId, subject, from, date } = message ?? {};
  return toJsonLine({ thread: threadIndex, depth, source, offset, messageId, subject, from, date });
}

async function thread(inputs: string[], flags: ThreadFlags): Promise<void> {
  const summaries: Summary[] = [];
  await eachMessage(inputs, flags, (message, item) => {
    summaries.push(summarise(message, item));
  });
  for (const [index, root] of threadMessages(summaries).entries()) {
    for (const branch of branchesOf(root))
      await print(flags.format === 'json' ? toRecord(index, branch) : draw(branch));
  }
}
