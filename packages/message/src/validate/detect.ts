import type { Dialect, Severity } from '@imf/lexer';
import type { MessageInput } from '../header/stored.js';
import { Message, parseMessage } from '../message.js';
import type { MessageOptions } from '../options.js';
import { MessageReport } from '../report.js';
import { checkField } from './field.js';

const RFC_733_PUBLISHED = Date.UTC(1977, 10, 21);
const RFC_822_PUBLISHED = Date.UTC(1982, 7, 13);
const ARPANET_CLOSED = Date.UTC(1990, 0);
const RFC_2822_PUBLISHED = Date.UTC(2001, 3, 1);

/** The fields whose syntax tells the dialects apart. */
const TELLING_FIELD = /^(date|from|sender|reply-to|to|cc)$/i;

/** An error outweighs any obsolete syntax. */
const WEIGHTS: Record<Severity, number> = { error: 1000, obsolete: 1, warning: 0 };

/** How badly the dates and addresses fit the dialect that a message is read in. */
function misfitOf(message: Message<Dialect>): number {
  const { header, stored } = Message.entityOf(message);
  const report = new MessageReport({ dialect: message.dialect });
  for (const field of header.fields.all) if (TELLING_FIELD.test(field.name)) checkField(report, field, stored.bytes);
  return report.diagnostics.reduce((sum, { severity }) => sum + WEIGHTS[severity], 0);
}

/** The old dialects that were in use at a time, the likeliest first. */
function dialectsAt(epochMs: number): Dialect[] {
  if (epochMs < RFC_733_PUBLISHED) return ['rfc724', 'rfc733', 'rfc822'];
  if (epochMs < RFC_822_PUBLISHED) return ['rfc733', 'rfc724', 'rfc822'];
  return epochMs < ARPANET_CLOSED ? ['rfc822', 'rfc733'] : ['rfc822'];
}

/**
 * Picks `rfc5322`, `rfc822`, `rfc733` or `rfc724` for a message: the one that its dates and addresses fit best, and
 * in a tie the one of its time. Mail from after RFC 2822 is always `rfc5322`.
 * @throws LimitError if a limit is exceeded.
 * @example parseMessage(bytes, { dialect: detectDialect(bytes) });
 */
export function detectDialect(input: MessageInput, options?: Omit<MessageOptions, 'dialect'>): Dialect {
  const read = (dialect: Dialect): Message<Dialect> => parseMessage(input, { ...options, dialect });
  const modern = read('rfc5322');
  const sent = modern.date?.epochMs;
  if (sent !== undefined && sent >= RFC_2822_PUBLISHED) return 'rfc5322';
  const arpanet = read('rfc733');
  if (Message.entityOf(arpanet).header.its) return 'rfc733';

  // Modern mail with a broken date or a wrong clock is still modern.
  const modernMisfit = misfitOf(modern);
  const hasSignOfAge =
    sent !== undefined || arpanet.date !== undefined || / at /i.test(modern.get('From')?.value ?? '');
  if (!modernMisfit || !hasSignOfAge || modern.get('MIME-Version')) return 'rfc5322';

  const candidates = dialectsAt(sent ?? RFC_733_PUBLISHED);
  const misfits = candidates.map((dialect) => misfitOf(read(dialect)));
  const least = Math.min(...misfits);
  return least <= modernMisfit ? candidates[misfits.indexOf(least)] : 'rfc5322';
}
