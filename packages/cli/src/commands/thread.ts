import { toISOString } from '@imf/datetime';
import { type Thread, type Threadable, threadMessages } from '@imf/message';
import type { ReadingFlags } from '../flags.js';
import { eachMessage } from '../input/each.js';
import { colours } from '../output/colours.js';
import { oneLine, toJsonLine } from '../output/safe.js';
import { print } from '../output/stdout.js';

interface Summary extends Threadable {
  source: string;
  offset: number;
  from?: string;
  date?: { epochMs: number; iso: string };
}

/** Deeper replies are not indented further, or a long chain would print the square of its length. */
const MAX_INDENT = 30;

function label({ subject, from, date }: Summary): string {
  return `${oneLine(subject || '(no subject)')}  ${colours.dim(oneLine([from, date?.iso.slice(0, 16).replace('T', ' ')].filter(Boolean).join(', ')))}`;
}

export async function thread(inputs: string[], flags: ReadingFlags & { format: 'text' | 'json' }): Promise<void> {
  const summaries: Summary[] = [];
  await eachMessage(
    inputs,
    flags,
    ({ messageId, inReplyTo, references, subject, from: [author], date }, { source, offset }) => {
      const summary = {
        source,
        offset,
        messageId,
        inReplyTo,
        references,
        subject,
        from: author?.name || author?.address,
        date: date && { epochMs: date.epochMs, iso: toISOString(date) },
      };
      // A copy, since a slice of a header would keep the whole header alive.
      summaries.push(JSON.parse(JSON.stringify(summary)));
    },
  );
  for (const [index, root] of threadMessages(summaries).entries()) {
    const stack: [Thread<Summary>, depth: number, indent: string, last: boolean][] = [[root, 0, '', true]];
    for (let entry = stack.pop(); entry; entry = stack.pop()) {
      const [{ message, children }, depth, indent, last] = entry;
      const branch = depth ? `${indent}${last ? '└─' : '├─'} ${depth > MAX_INDENT ? `[${depth}] ` : ''}` : '';
      const { source, offset, messageId, subject, from, date } = message ?? {};
      if (flags.format === 'json')
        await print(toJsonLine({ thread: index, depth, source, offset, messageId, subject, from, date }));
      else await print(`${colours.dim(branch)}${message ? label(message) : colours.dim('(first message missing)')}\n`);
      const deeper = depth && depth < MAX_INDENT ? indent + (last ? '   ' : '│  ') : indent;
      for (let child = children.length - 1; child >= 0; child--)
        stack.push([children[child], depth + 1, deeper, child === children.length - 1]);
    }
  }
}
