// The hops of a message, as `imf trace` lists them.
import { toISOString } from '@imf/datetime';
import type { Dialect, Message } from '@imf/message';
import {
  CLOCKS_DISAGREE,
  describeRoute,
  describeTotal,
  duration,
  type Hop,
  hopsOf,
  NO_ROUTE,
} from '@imf/pages/mail/route';
import { element, visible } from './dom.js';

function delayOf({ delaySeconds }: Hop): Node[] {
  if (delaySeconds === undefined) return [];
  const remark = delaySeconds < 0 ? ` (${CLOCKS_DISAGREE})` : '';
  return [element('strong', { class: 'delay' }, duration(delaySeconds)), element('span', {}, remark)];
}

/** A field that names no host, such as `(qmail 123 invoked from network)`, says most in its own words. */
function hopItem(hop: Hop, field: string): Node {
  const hasHost = Boolean(hop.from || hop.ip || hop.by);
  const hosts = hasHost ? describeRoute(hop) : field.replace(/;[^;]*$/, '').trim() || 'No host is named';
  const time = element('span', { class: 'faint' }, hop.date ? toISOString(hop.date) : 'no date');
  return element('li', {}, element('div', {}, visible(hosts)), time, ' ', ...delayOf(hop));
}

export function route(message: Message<Dialect>): Node[] {
  const hops = hopsOf(message);
  if (!hops.length) return [element('p', { class: 'faint' }, NO_ROUTE)];
  const fields = message.getAll('Received').toReversed();
  const items = hops.map((hop, index) => hopItem(hop, fields[index].text));
  return [element('ol', {}, ...items), element('p', {}, describeTotal(hops))];
}
