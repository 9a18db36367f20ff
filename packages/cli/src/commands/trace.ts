import { toISOString } from '@imf/datetime';
import type { Dialect } from '@imf/lexer';
import type { Message, Received } from '@imf/message';
import type { ReadingFlags } from '../flags.js';
import { eachMessage } from '../input/each.js';
import { placeOf } from '../input/items.js';
import { colours } from '../output/colours.js';
import { oneLine, toJsonLine } from '../output/safe.js';
import { print } from '../output/stdout.js';
import { plural } from '../output/words.js';

/** The delay is since the last hop that has a date, or since the Date field. */
type Hop = Received & { delaySeconds?: number };

const BAR = 20;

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

function draw(hops: Hop[]): string {
  if (!hops.length) return 'There is no Received field.\n';
  const longest = hops.reduce((most, { delaySeconds = 0 }) => Math.max(most, delaySeconds), 1);
  const lines = hops.map(({ from, ip, by, with: protocol, date, delaySeconds: delay }, index) => {
    const bar =
      delay !== undefined && delay < 0 ? 'clocks disagree' : '█'.repeat(Math.ceil(((delay ?? 0) / longest) * BAR));
    const route = [from, ip && !from?.includes(ip) && `[${ip}]`, '→', by ?? '?', protocol && `(${protocol})`]
      .filter(Boolean)
      .join(' ');
    const time = colours.dim((date ? toISOString(date) : 'no date').padEnd(25));
    return `${String(index + 1).padStart(2)}  ${time} ${(delay === undefined ? '' : duration(delay)).padStart(8)} ${colours.cyan(bar.padEnd(BAR))} ${oneLine(route)}\n`;
  });
  return `${lines.join('')}${plural(hops.length, 'hop')}, ${duration(hops.reduce((sum, { delaySeconds = 0 }) => sum + delaySeconds, 0))} in all\n`;
}

export function trace(inputs: string[], flags: ReadingFlags & { format: 'text' | 'json' }): Promise<void> {
  return eachMessage(inputs, flags, (message, item, alone) => {
    const hops = hopsOf(message);
    if (flags.format === 'json') return print(toJsonLine({ source: item.source, offset: item.offset, hops }));
    return print(alone ? draw(hops) : `${colours.dim(`── ${oneLine(placeOf(item))}`)}\n${draw(hops)}\n`);
  });
}
