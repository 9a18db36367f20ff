import { readFileSync } from 'node:fs';
import { signDkim } from '@imf/dkim';
import type { Command } from 'commander';
import { commaList, examples } from '../flags.js';
import { readOneMessage } from '../input/one.js';
import { decodeSavedText } from '../input/saved-text.js';
import { printMail } from '../output/stdout.js';

interface SignFlags {
  domain: string;
  selector: string;
  key: string;
  fields?: string[];
}

export function define(command: Command): void {
  command
    .description('put a DKIM signature on a message')
    .argument('[input]', 'the message; stdin if there is none')
    .requiredOption('--domain <domain>', 'the domain that signs')
    .requiredOption('--selector <name>', "the key's name in the DNS")
    .requiredOption('--key <file>', 'the private key, in PEM')
    .option('--fields <names>', 'the fields to sign, parted by commas, in place of the default ones', commaList)
    .addHelpText('after', examples('sign mail.eml --domain example.org --selector mail --key dkim.pem > signed.eml'))
    .action(sign);
}

async function sign(input: string | undefined, { domain, selector, key, fields }: SignFlags): Promise<void> {
  const privateKey = decodeSavedText(readFileSync(key));
  const message = await readOneMessage(input ?? '-', {});
  if (message) await printMail((await signDkim(message, { domain, selector, privateKey, fields })).toBytes());
}
