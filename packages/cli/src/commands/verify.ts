import type { DkimResult, DkimVerdict } from '@imf/dkim';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { resolverFromDns } from '../dkim/dns.js';
import { resolverFromFile } from '../dkim/key-file.js';
import { verifyStored } from '../dkim/stored.js';
import { examples, formatOption, type ReadingFlags, readsMail } from '../flags.js';
import { eachMessage } from '../input/each.js';
import { colours } from '../output/colours.js';
import { fail } from '../output/failure.js';
import { underHeading } from '../output/heading.js';
import { oneLine, toJsonLine } from '../output/safe.js';
import { outliveReader, print } from '../output/stdout.js';

interface VerifyFlags extends ReadingFlags {
  format: 'text' | 'json';
  keys?: string;
  dnsServer?: string;
  requireFrom?: boolean;
  now?: Date | 'received';
}

function timeToJudgeBy(value: string): VerifyFlags['now'] {
  if (value === 'received') return value;
  if (/^\d{4}-\d\d-\d\d/.test(value) && !Number.isNaN(Date.parse(value))) return new Date(value);
  throw new InvalidArgumentError('It must be "received", or a time such as 2024-03-04 or 2024-03-04T10:00Z.');
}

export function define(command: Command): void {
  readsMail(command, { division: 'shards' })
    .description('check DKIM signatures, and exit with 1 unless every message has a valid one')
    .addOption(formatOption('text', 'json'))
    .option('--require-from', 'accept only a signature that proves the From address')
    .option('--keys <file>', 'read the public keys from a file, instead of looking them up in DNS')
    .addOption(
      new Option('--dns-server <address>', "ask the DNS server at this IP address, instead of the system's").conflicts(
        'keys',
      ),
    )
    .option(
      '--now <time>',
      'check expiry at this time, such as 2024-03-04; "received" means when each message arrived',
      timeToJudgeBy,
    )
    .addHelpText('after', examples('verify mail.eml', 'verify old.mbox --keys keys.txt --now received --format json'))
    .action(verify);
}

const COLOURS: Partial<Record<DkimVerdict, (text: string) => string>> = { pass: colours.green, fail: colours.red };

function describe({ result, reason, domain, selector, algorithm, signedFields, matchesFrom }: DkimResult): string {
  const colour = COLOURS[result] ?? colours.yellow;
  const lines = [`${reason}.`];
  if (result === 'pass') {
    lines.push(matchesFrom ? 'It proves the From address.' : 'It does not prove the From address.');
    lines.push(`Signed headers: ${signedFields.join(', ')}`);
  }
  const signer = oneLine(domain && `${domain} (${[selector, algorithm].filter(Boolean).join(', ')})`);
  return `${colour(result)} ${signer}\n${lines.map((line) => `  ${oneLine(line)}\n`).join('')}`;
}

async function verify(inputs: string[], flags: VerifyFlags): Promise<void> {
  const resolveTxt = flags.keys === undefined ? resolverFromDns(flags.dnsServer) : resolverFromFile(flags.keys);
  let count = 0;
  outliveReader();
  await eachMessage(inputs, flags, async (message, item) => {
    const now = flags.now === 'received' ? message.received.find(({ date }) => date)?.date?.epochMs : flags.now;
    const signatures = await verifyStored(message, item, flags, { resolveTxt, now });
    count++;
    if (!signatures.some(({ result, matchesFrom }) => (flags.requireFrom ? matchesFrom : result === 'pass'))) fail(1);
    const { source, offset } = item;
    if (flags.format === 'json') await print(toJsonLine({ source, offset, messageId: message.messageId, signatures }));
    else await print(underHeading(item, signatures.map(describe).join('') || 'There is no DKIM signature.\n'));
  });
  if (!count) fail(1);
}
