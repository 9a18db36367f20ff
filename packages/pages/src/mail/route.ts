// The way that a message came, by its Received fields.
import type { Dialect, Message, Received } from '@imf/message';

/** The delay is since the last hop that has a date, or since the Date field. */
export type Hop = Received & { delaySeconds?: number };

export const NO_ROUTE = 'There is no Received header.';
/** Why a delay is negative. */
export const CLOCKS_DISAGREE = 'clocks disagree';

export function hopsOf({ received, date }: Message<Dialect>): Hop[] {
  let last = date?.epochMs;
  return received.toReversed().map((hop) => {
    const delaySeconds = hop.date && last !== undefined ? (hop.date.epochMs - last) / 1000 : undefined;
    last = hop.date?.epochMs ?? last;
    return { ...hop, delaySeconds };
  });
}

export function duration(seconds: number): string {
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
export function describeSender({ from, ip }: Hop): string {
  const address = ip && !from?.includes(ip) ? `[${ip}]` : '';
  return [from, address].filter(Boolean).join(' ');
}

export function describeRoute(hop: Hop): string {
  const { by = '?', with: protocol } = hop;
  return [describeSender(hop), '→', by, protocol && `(${protocol})`].filter(Boolean).join(' ');
}

export function describeTotal(hops: Hop[]): string {
  const total = hops.reduce((sum, { delaySeconds = 0 }) => sum + delaySeconds, 0);
  return `${hops.length} ${hops.length === 1 ? 'hop' : 'hops'}, ${duration(total)} in all`;
}
