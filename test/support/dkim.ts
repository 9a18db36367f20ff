// Keys and messages for signing and verifying with other implementations of DKIM.
import { generateKeyPairSync } from 'node:crypto';
import { signDkim, verifyDkim } from '@imf/dkim';
import { parseMessage } from '@imf/message';
import fc from 'fast-check';
import { reference, referenceFiles } from './reference.js';

export const pairs = {
  rsa: generateKeyPairSync('rsa', { modulusLength: 2048 }),
  ed25519: generateKeyPairSync('ed25519'),
};
export const der = (key, type) => key.export({ type, format: 'der' });
export const records = {
  rsa: `k=rsa; p=${der(pairs.rsa.publicKey, 'spki').toString('base64')}`,
  ed25519: `k=ed25519; p=${der(pairs.ed25519.publicKey, 'spki').subarray(-32).toString('base64')}`,
};
export const resolveTxt = async (name) => [[records[name.split('.')[0]] ?? '']];
export const selectorFor = (index) => (index % 2 ? 'ed25519' : 'rsa');
export const pemOf = (selector, type = 'pkcs8') => pairs[selector].privateKey.export({ type, format: 'pem' });
export const latin1 = (text) => Buffer.from(text, 'latin1');
export const binary = (message) => Buffer.from(message.toBytes()).toString('latin1');
export const topResult = async (text) => (await verifyDkim(latin1(text), { resolveTxt }))[0]?.result;

const line = fc.string({ unit: fc.constantFrom(...'ab. \t\xe9\xa0') });
export const seededMail = (numRuns) =>
  fc
    .sample(fc.tuple(line, fc.array(line)), { seed: 1, numRuns })
    .map(
      ([subject, lines]) =>
        `From: a@example.org\r\nSUBJECT: s${subject.replaceAll('\xa0', '')}\r\n\tx\r\n\r\n${lines.map((text) => `${text}\r\n`).join('')}`,
    );

/** As it would be sent. The peers read only a header that is all fields. */
export const corpusMail = () =>
  referenceFiles('corpus', /^(lists|stalwart|bounce-sisimai)\/.*\.eml$/)
    .map((path) =>
      parseMessage(reference(path)).withoutField('Bcc').withoutField('Resent-Bcc').withoutField('DKIM-Signature'),
    )
    .filter((message) => message.getAll('From').length === 1)
    .map((message) =>
      binary(message)
        .replace(/^From .*\r?\n/, '')
        .replace(/\r?\n/g, '\r\n'),
    )
    .filter(
      (text) =>
        /^(?:[!-9;-~]+:.*\r\n(?:[ \t].*\r\n)*)+\r\n/.test(text) && text.endsWith('\r\n') && !/\r(?!\n)/.test(text),
    );

export const signAll = (messages) =>
  Promise.all(
    messages.map(async (text, index) => {
      const selector = selectorFor(index);
      return binary(await signDkim(latin1(text), { domain: 'example.org', selector, privateKey: pemOf(selector) }));
    }),
  );
