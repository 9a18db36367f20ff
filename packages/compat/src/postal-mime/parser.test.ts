import { createRequire } from 'node:module';
import RealPostalMime, { addressParser as realAddressParser } from 'postal-mime';
import { describe, expect, test } from 'vitest';
import { enclosed, multipart, ODD_SOURCES, SOURCES } from '../../../../test/support/compat.js';
import PostalMime, { addressParser } from './index.js';

describe('PostalMime', () => {
  test('require gives the class', () => {
    const Required = createRequire(import.meta.url)('../../dist/postal-mime.cjs');
    expect([Required.default, typeof Required.parse, typeof Required.decodeWords]).toEqual([
      Required,
      'function',
      'function',
    ]);
  });

  test.each([{}, { attachmentEncoding: 'base64' }, { attachmentEncoding: 'utf8', forceRfc822Attachments: true }])(
    "gives postal-mime's result with %j",
    async (options) => {
      for (const source of SOURCES)
        expect(await PostalMime.parse(source, options)).toEqual(await RealPostalMime.parse(source, options));
    },
  );

  test.each([{ maxPartCount: 2 }, { maxNestingDepth: 1 }, { maxHeadersSize: 10 }, { attachmentEncoding: 'hex' }])(
    "has postal-mime's error code for %j",
    async (options) => {
      const { code } = await RealPostalMime.parse(SOURCES[1], options).catch((error) => error);
      expect(code).toBeTypeOf('string');
      await expect(PostalMime.parse(SOURCES[1], options)).rejects.toMatchObject({ code });
    },
  );

  const FORWARDED = 'Content-Type: message/rfc822\r\n\r\nSubject: Inner\r\n\r\nText';
  test.each([
    ...Object.entries(ODD_SOURCES),
    ['rfc822Attachments does not reach into an enclosed message', enclosed(FORWARDED), { rfc822Attachments: true }],
    [
      'an enclosed report keeps its message attached',
      enclosed(multipart('report', 'Content-Type: message/delivery-status\r\n\r\nA: b', FORWARDED)),
    ],
    ['the unreadable Date of an enclosed message stays', enclosed('Date: some day\r\n\r\nText')],
    ['an unknown option is ignored', 'Subject: a', { maxOther: 'x' }],
  ])('%s', async (_, source, options) => {
    const comparable = ({ attachments, ...email }) => ({
      ...email,
      types: attachments.map(({ mimeType }) => mimeType),
    });
    expect(comparable(await PostalMime.parse(source, options))).toEqual(
      comparable(await RealPostalMime.parse(source, options)),
    );
  });

  test.each([true, false])('addressParser with flatten: %s', (flatten) => {
    const text = 'Team: A <a@x.org>, b@x.org (B);, =?utf-8?Q?=C3=A9?= <c@x.org>';
    expect(addressParser(text, { flatten })).toEqual(realAddressParser(text, { flatten }));
  });
});
