import { toISOString } from '@imf/datetime';
import type { Dialect } from '@imf/lexer';
import type { Message, Received } from '@imf/message';
import type { Command } from 'commander';
import { examples, formatOption, type ReadingFlags, readsMail } from '../flags.js';
import { eachMessage } from '../input/each.js';
import { cutTo } from '../output/cells.js';
import { colours } from '../output/colours.js';
import { underHeading } from '../output/heading.js';
import { oneLine, toJsonLine } from '../output/safe.js';
import { isTerminal, print } from '../output/stdout.js';
import { screenWidth } from '../output/width.js';
import { plural } from '../output/words.js';

/** The delay is since the last hop that has a date, or since the Date field. */
type Hop = Received & { delaySeconds?: number };

interface TraceFlags extends ReadingFlags {
  format: 'text' | 'json';
}

const BAR_WIDTH = 20;

export function define(command: Command): void {
  readsMail(command, { division: 'threads' })
    .description('list the Received hops in order, with their delays')
    .addOption(formatOption('text', 'json'))
    .addHelpText('after', examples('trace mail.eml'))
    .action(trace);
}

function hopsOf({ received, date }: Message<Dialect>): Hop[] {
  let last = date?.epochMs;
  return received.toReversed().map((hop) => {
    const delaySeconds = hop.date && last !== undefined ? (hop.date.epochMs - last) / 1000 : undefined;
    last = hop.date?.epochMs ?? last;
    return { ...hop, delaySeconds };
  });
}

function duration(seconds: number): string {
  const size = Math.abs(seconds);
  const parts = [
    [size / 86_400, 'd'],
    [(size / 3600) % 24, 'h'],
    [(size / 60) % 60, 'm'],
    [size % 60, 's'],
  ] as const;
  const shown = parts.flatMap(([count, unit]) => (count >= 1 ? Math.floor(count) + unit : [])).slice(0, 2);
  return (seconds < 0 ? '-' : '') + (shown.join(' ') || '0s');
}

/** `host [192.0.2.1]`. The address is left out if the name has it already. */
function describeSender({ from, ip }: Hop): string {
  const address = ip && !from?.includes(ip) ? `[${ip}]` : '';
  return [from, address].filter(Boolean).join(' ');
}

function describeRoute(hop: Hop): string {
  const { by = '?', with: protocol } = hop;
  return oneLine([describeSender(hop), '→', by, protocol && `(${protocol})`].filter(Boolean).join(' '));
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
  const bar = delaySeconds < 0 ? 'clocks disagree' : '█'.repeat(Math.ceil((delaySeconds / longestDelay) * BAR_WIDTH));
  const number = `${String(index + 1).padStart(2)} `;
  const time = colours.dim((date ? toISOString(date) : 'no date').padEnd(25));
  const delay = (hop.delaySeconds === undefined ? '' : duration(delaySeconds)).padStart(8);
  const columns = [number, time, delay, colours.cyan(bar.padEnd(BAR_WIDTH))];
  if (!isTerminal) return `${columns.join(' ')} ${describeRoute(hop)}\n`;
  const timing = screenWidth < 60 ? [number, delay] : columns;
  return `${timing.join(' ')}\n${routeLines(hop)}`;
}

function draw(hops: Hop[]): string {
  if (!hops.length) return 'There is no Received field.\n';
  const longestDelay = hops.reduce((most, { delaySeconds = 0 }) => Math.max(most, delaySeconds), 1);
  const total = hops.reduce((sum, { delaySeconds = 0 }) => sum + delaySeconds, 0);
  const lines = hops.map((hop, index) => drawHop(hop, index, longestDelay));
  return `${lines.join('')}${plural(hops.length, 'hop')}, ${duration(total)} in all\n`;
}

function trace(inputs: string[], flags: TraceFlags): Promise<void> {
  return eachMessage(inputs, flags, (message, item) => {
    const hops = hopsOf(message);
    if (flags.format === 'json') return print(toJsonLine({ source: item.source, offset: item.offset, hops }));
    return print(underHeading(item, draw(hops)));
  });
}
