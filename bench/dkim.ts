// Verifies SpamAssassin's mail, signed with a key of 2048 bits, beside mailauth.
import { generateKeyPairSync } from 'node:crypto';
import { dkimVerify } from 'mailauth';
import { imf } from './built.js';
import { spamAssassin } from './corpus.js';
import { row } from './race.js';

const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const key = { domain: 'example.org', selector: 's', privateKey: privateKey.export({ type: 'pkcs8', format: 'pem' }) };
const record = `p=${publicKey.export({ type: 'spki', format: 'der' }).toString('base64')}`;
const resolveTxt = async (): Promise<string[][]> => [[record]];

async function signAll(sources: Buffer[]): Promise<Buffer[]> {
  const texts = sources.map((bytes) =>
    bytes
      .toString('latin1')
      .replace(/^From .*\n/, '')
      .replace(/\r?\n/g, '\r\n'),
  );
  const signing = await Promise.allSettled(texts.map((text) => imf.signDkim(Buffer.from(text, 'latin1'), key)));
  return signing.flatMap((one) => (one.status === 'fulfilled' ? [Buffer.from(one.value.toBytes())] : []));
}

const large = imf.composeMessage({ from: 'a@example.org', attachments: [{ content: Buffer.alloc(10e6, 'content') }] });
const SETS = {
  "a third of SpamAssassin's mail": spamAssassin().flatMap(({ bytes }, index) => (index % 3 ? [] : [bytes])),
  'an attachment of 10 MB': [Buffer.from(large.toBytes())],
};

for (const [title, sources] of Object.entries(SETS)) {
  const signed = await signAll(sources);
  const each = (verify: (bytes: Buffer) => Promise<unknown>) => async () => {
    for (const bytes of signed) await verify(bytes);
  };
  const entrants = {
    imf: each((bytes) => imf.verifyDkim(bytes, { resolveTxt })),
    mailauth: each((bytes) => dkimVerify(bytes, { resolver: resolveTxt })),
  };
  await row(`DKIM, ${title}`, (ms) => `${(ms / signed.length).toFixed(2)} ms`, entrants, 3);
}
