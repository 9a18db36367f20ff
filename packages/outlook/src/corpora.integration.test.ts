import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { msgFile, storedRtf } from '../../../test/support/outlook.js';
import { describeReference, reference, referenceFiles } from '../../../test/support/reference.js';
import { readMsg, readTnef } from './index.js';

const read = (properties, more) => readMsg(msgFile({ properties, ...more }));

describeReference('outside files', () => {
  test('every .msg opens', () => {
    const files = referenceFiles('corpus', /msg-.*\.msg$/);
    const warnings = [];
    for (const path of files) readMsg(reference(path), { onWarning: (warning) => warnings.push(warning) });
    expect([files.length > 60, warnings]).toEqual([true, []]);
  });

  test("the attachments of MimeKit's files have the expected bytes", () => {
    const hash = (text) => createHash('sha256').update(text, 'latin1').digest('hex');
    let compared = 0;
    for (const [file, expected] of Object.entries(JSON.parse(reference('corpus/tnef-mimekit/expected.json')))) {
      const texts = readTnef(reference(`corpus/tnef-mimekit/${file}`)).attachments.map(({ content }) =>
        Buffer.from(content).toString('latin1'),
      );
      const hashes = texts.flatMap((text) => [hash(text), hash(text.replaceAll('\r\n', '\n'))]);
      // The bodies, and the enclosed messages of one file, are converted.
      const isFile = (name) =>
        !name.startsWith('message.') && !(file === 'christmas.tnef' && name.startsWith('Untitled'));
      for (const name of Object.keys(expected).filter(isFile)) {
        expect(hashes, name).toContain(expected[name].sha256);
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(20);
  });

  test.each([
    ['encapsulated', 'html', 'html'],
    ['jis-test', 'txt', 'text'],
  ])('%s.rtf gives what it wraps', (name, extension, key) => {
    const file = (suffix) => reference(`corpus/rtf-html-mazira/${name}.${suffix}`);
    const message = read({ '10090102': storedRtf(file('rtf').toString('latin1')) });
    expect(message[key].trim()).toBe(file(extension).toString().replaceAll('\r\n', '\n').trim());
  });
});
