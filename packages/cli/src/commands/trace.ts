import { toISOString } from '@imf/datetime';
import {
  CLOCKS_DISAGREE,
  describeRoute,
  describeSender,
  describeTotal,
  duration,
  type Hop,
  hopsOf,
  NO_ROUTE,
} from '@imf/pages/mail/route';
import type { Command } from 'commander';
import { examples, formatOption, type ReadingFlags, readsMail } from '../flags.js';
import { eachMessage } from '../input/each.js';
import { cutTo } from '../output/cells.js';
import { colours } from '../output/colours.js';
import { underHeading } from '../output/heading.js';
import { oneLine, toJsonLine } from '../output/safe.js';
import { isTerminal, print } from '../output/stdout.js';
import { screenWidth } from '../output/width.js';

interface TraceFlags extends ReadingFlags {
  format: 'text' | 'json';
}

const BAR_WIDTH = 20;

export function define(command: Command): void {
  readsMail(command, { division: 'threads' })
    .description('show the servers that a message passed through, and the delay at each')
    .addOption(formatOption('text', 'json'))
    .addHelpText('after', examples('trace mail.eml'))
    .action(trace);
}

/** On a terminal, the two hosts have a line each. */
function routeLines(hop: Hop): string {
  const { by = '?', with: protocol } = hop;
  const line = (label: string, text: string): string =>
    text && `    ${colours.dim(label)} ${cutTo(screenWidth - '    from '.length, text)}\n`;
  return line('from', describeSender(hop)) + line('by  ', protocol ? `${by} (${protocol})` : by);
}

function drawHop(hop: Hop, index: number, longestDelay: number): string {
  const { date, delaySeconds = 0 } = hop;
  const bar = delaySeconds < 0 ? CLOCKS_DISAGREE : '█'.repeat(Math.ceil((delaySeconds / longestDelay) * BAR_WIDTH));
  const number = `${String(index + 1).padStart(2)} `;
  const time = colours.dim((date ? toISOString(date) : 'no date').padEnd(25));
  const delay = (hop.delaySeconds === undefined ? '' : duration(delaySeconds)).padStart(8);
  const columns = [number, time, delay, colours.cyan(bar.padEnd(BAR_WIDTH))];
  if (!isTerminal) return `${columns.join(' ')} ${oneLine(describeRoute(hop))}\n`;
  const timing = screenWidth < 60 ? [number, delay] : columns;
  return `${timing.join(' ')}\n${routeLines(hop)}`;
}

function draw(hops: Hop[]): string {
  if (!hops.length) return `${NO_ROUTE}\n`;
  const longestDelay = hops.reduce((most, { delaySeconds = 0 }) => Math.max(most, delaySeconds), 1);
  const lines = hops.map((hop, index) => drawHop(hop, index, longestDelay));
  return `${lines.join('')}${describeTotal(hops)}\n`;
}

function trace(inputs: string[], flags: TraceFlags): Promise<void> {
  return eachMessage(inputs, flags, (message, item) => {
    const hops = hopsOf(message);
    if (flags.format === 'json') return print(toJsonLine({ source: item.source, offset: item.offset, hops }));
    return print(underHeading(item, draw(hops)));
  });
}
