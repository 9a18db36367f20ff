import { Readable } from 'node:stream';
import { Message } from '@imf/message';
import { simpleParser as realSimpleParser } from 'mailparser';
import { describe, expect, test } from 'vitest';
import { SOURCES } from '../../../../test/support/compat.js';
import { simpleParser } from './index.js';

describe('simpleParser', () => {
  const comparable = (mail) => ({ html: false, ...mail });

  test.each([
    {},
    { skipHtmlToText: true, skipTextLinks: true, checksumAlgo: 'sha256' },
    { skipTextToHtml: true, skipImageLinks: true },
    { keepCidLinks: true, checksumAlgo: false },
    { maxHtmlLengthToParse: 5, maxInlinedImagesSize: 5 },
  ])("gives mailparser's result with %j", async (options) => {
    for (const source of SOURCES) {
      expect(comparable(await simpleParser(source, options))).toEqual(
        comparable(await realSimpleParser(source, options)),
      );
    }
  });

  test('takes streams and a callback, and leads to a Message', async () => {
    for (const stream of [
      Readable.from(['Subj', 'ect: é']),
      Readable.from([Buffer.from('Subject: é')], { objectMode: false }),
    ]) {
      const [error, mail] = await new Promise((resolve) => simpleParser(stream, (...results) => resolve(results)));
      expect([error, mail.subject, mail.message instanceof Message]).toEqual([null, 'é', true]);
    }
  });

  test('refuses an option that it cannot honour', () =>
    expect(simpleParser('', { Iconv: class {} })).rejects.toThrow(/Iconv/));
});
