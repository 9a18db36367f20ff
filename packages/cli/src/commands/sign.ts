import { readFileSync } from 'node:fs';
import { signDkim } from '@imf/dkim';
import type { Command } from 'commander';
import { examples, ListOption } from '../flags.js';
import { readOneMessage } from '../input/one.js';
import { decodeSavedText } from '../input/saved-text.js';
import { printMail } from '../output/stdout.js';

interface SignFlags {
  domain: string;
  selector: string;
  key: string;
  fields?: string[];
}

/** For the shell to offer. Any other header can be signed too. */
const COMMON_HEADERS = [
  'from',
  'to',
  'cc',
  'subject',
  'date',
  'message-id',
  'reply-to',
  'mime-version',
  'content-type',
];

export function define(command: Command): void {
  command
    .description('add a DKIM signature to a message')
    .argument('[input]', 'the file with the message; without it, imf reads stdin')
    .requiredOption('--domain <domain>', 'the domain to sign for, such as example.org')
    .requiredOption('--selector <name>', "the key's name in DNS, such as mail for mail._domainkey.example.org")
    .requiredOption('--key <file>', 'the PEM file with the private key, such as imf keygen writes')
    .addOption(
      new ListOption(
        '--fields <names>',
        'sign these headers, separated by commas, instead of the usual ones',
        () => COMMON_HEADERS,
      ),
    )
    .addHelpText('after', examples('sign mail.eml --domain example.org --selector mail --key dkim.pem > signed.eml'))
    .action(sign);
}

async function sign(input: string | undefined, { domain, selector, key, fields }: SignFlags): Promise<void> {
  const privateKey = decodeSavedText(readFileSync(key));
  const message = await readOneMessage(input ?? '-', {});
  if (message) await printMail((await signDkim(message, { domain, selector, privateKey, fields })).toBytes());
}
