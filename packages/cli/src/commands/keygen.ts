import { generateKeyPairSync, type KeyObject } from 'node:crypto';
import { domainToASCII } from 'node:url';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { NewFile } from '../files/new-file.js';
import { examples } from '../flags.js';
import { note } from '../output/failure.js';
import { print } from '../output/stdout.js';

interface KeygenFlags {
  domain: string;
  selector: string;
  output: string;
  algorithm: 'rsa' | 'ed25519';
  bits: string;
}

function dnsName(value: string): string {
  const name = domainToASCII(`${value}.a`).slice(0, -'.a'.length);
  if (name.split('.').every((label) => /^[\w-]{1,63}$/.test(label))) return name;
  throw new InvalidArgumentError('It must be a valid DNS name.');
}

export function define(command: Command): void {
  command
    .description('make a DKIM key, and print its DNS record')
    .requiredOption('--domain <domain>', 'the domain to sign for, such as example.org', dnsName)
    .requiredOption('--selector <name>', 'a name for this key, such as mail2026', dnsName)
    .requiredOption('-o, --output <file>', 'the file to save the private key in; only you can read it')
    .addOption(
      new Option('--algorithm <name>', 'the type of key; not all mail servers can verify ed25519')
        .choices(['rsa', 'ed25519'])
        .default('rsa'),
    )
    .addOption(
      new Option('--bits <count>', 'the size of the key, if it is an RSA key')
        .choices(['2048', '3072', '4096'])
        .default('2048'),
    )
    .addHelpText('after', examples('keygen --domain example.org --selector mail -o dkim.pem > record.txt'))
    .action(keygen);
}

/** RFC 8463 §4.2: an Ed25519 key is published bare. A string of a TXT record holds at most 255 bytes. */
function writeRecord(publicKey: KeyObject, { domain, selector, algorithm }: KeygenFlags): string {
  const der = publicKey.export({ type: 'spki', format: 'der' });
  const record = `v=DKIM1; k=${algorithm}; p=${(algorithm === 'rsa' ? der : der.subarray(-32)).toString('base64')}`;
  return `${selector}._domainkey.${domain}. IN TXT ${record.replace(/.{1,255}/g, '"$&" ').trimEnd()}\n`;
}

async function keygen(flags: KeygenFlags): Promise<void> {
  const file = new NewFile(flags.output, 0o600);
  const { publicKey, privateKey } =
    flags.algorithm === 'rsa'
      ? generateKeyPairSync('rsa', { modulusLength: Number(flags.bits) })
      : generateKeyPairSync('ed25519');
  file.write(Buffer.from(privateKey.export({ type: 'pkcs8', format: 'pem' })));
  file.commit();
  note(`The private key is in ${flags.output}. Publish this record:`);
  await print(writeRecord(publicKey, flags));
}
