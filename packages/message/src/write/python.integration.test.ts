// Python's email and mailbox modules read what we write.
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folderWith } from '../../../../test/support/command.js';
import { drafts } from '../../../../test/support/drafts.js';
import { describePython, readMboxInPython } from '../../../../test/support/python.js';
import { composeMessage } from '../index.js';
import { writeMbox } from '../mbox/index.js';

describePython('Python', () => {
  test('reads composed messages to the same values, with no defect', async () => {
    // Python trims names and file names and joins their spaces, so the text is words that single spaces part.
    const word = fc.string({
      unit: fc.oneof(
        fc.constantFrom(...'abc,\\=?(é日😀'),
        fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }).filter((char) => !/[\s"<]/.test(char)),
      ),
      minLength: 1,
    });
    const sample = fc.sample(
      drafts(fc.array(word, { minLength: 1, maxLength: 12, size: 'max' }).map((words) => words.join(' '))),
      { seed: 1, numRuns: 200 },
    );
    const chunks = [];
    for await (const chunk of writeMbox(sample.map((draft) => composeMessage(draft)))) chunks.push(chunk);
    const read = readMboxInPython(join(folderWith({ box: Buffer.concat(chunks) }), 'box'), '--whole');
    // Against RFC 2047 §6.2, it keeps the space between the encoded words of a long name.
    const spaceless = ([{ name, address }]) => [name.replaceAll(' ', ''), address];
    expect(read).toHaveLength(sample.length);
    for (const [index, { from, subject, text, html, attachments }] of sample.entries()) {
      expect(read[index]).toMatchObject({
        subject,
        text,
        html,
        attachments: attachments.map((item) => [item.filename, Buffer.from(item.content).toString('hex')]),
        defects: [],
      });
      expect(spaceless(read[index].from)).toEqual(spaceless(from));
    }
  });
});
