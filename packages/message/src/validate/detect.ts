import type { Dialect } from '@imf/lexer';
import { kindOf } from '../fields/kinds.js';
import type { MessageInput } from '../header/stored.js';
import { Message, parseMessage } from '../message.js';
import type { MessageOptions } from '../options.js';
import { checkField } from './field.js';
import { MessageReport } from './report.js';

const RFC_733 = Date.UTC(1977, 10, 21);
const RFC_822 = Date.UTC(1982, 7, 13);
const RFC_2822 = Date.UTC(2001, 3, 1);

/** How badly the dates and addresses fit a dialect. An error outweighs any obsolete syntax. */
function misfit(message: Message<Dialect>): number {
  const { header, stored } = Message.entityOf(message);
  const report = new MessageReport({ dialect: message.dialect });
  for (const field of header.fields) {
    if (/^(authors|sender|reply-to|recipients|date)$/.test(kindOf(field.name.toLowerCase(), 'rfc733') ?? ''))
      checkField(report, field, stored.bytes);
  }
  return report.diagnostics.reduce(
    (sum, { severity }) => sum + (severity === 'error' ? 1000 : Number(severity === 'obsolete')),
    0,
  );
}

/**
 * Picks `rfc5322`, `rfc822`, `rfc733` or `rfc724` for a message: the one that its dates and addresses fit best, and
 * in a tie the one of its time. Mail from after RFC 2822 is always `rfc5322`.
 * @throws LimitError past a limit.
 */
export function detectDialect(input: MessageInput, options?: Omit<MessageOptions, 'dialect'>): Dialect {
  const read = (dialect: Dialect): Message<Dialect> => parseMessage(input, { ...options, dialect });
  const modern = read('rfc5322');
  const sent = modern.date?.epochMs;
  if (sent !== undefined && sent >= RFC_2822) return 'rfc5322';
  const arpanet = read('rfc733');
  if (Message.entityOf(arpanet).header.its) return 'rfc733';
  const modernMisfit = misfit(modern);
  // Modern mail with a broken date or a wrong clock is still modern.
  if (
    !modernMisfit ||
    modern.get('MIME-Version') ||
    (sent === undefined && !/ at /i.test(modern.get('From')?.value ?? '') && !arpanet.date)
  )
    return 'rfc5322';
  const time = sent ?? RFC_733;
  const order: Dialect[] =
    time < RFC_733
      ? ['rfc724', 'rfc733', 'rfc822']
      : time < RFC_822
        ? ['rfc733', 'rfc724', 'rfc822']
        : time < Date.UTC(1990, 0)
          ? ['rfc822', 'rfc733']
          : ['rfc822'];
  const misfits = order.map((dialect) => misfit(read(dialect)));
  const best = Math.min(...misfits);
  return best <= modernMisfit ? order[misfits.indexOf(best)] : 'rfc5322';
}
