// Python's email and mailbox modules read what we write.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { composeMessage } from '@imf/message';
import { writeMbox } from '@imf/message/mbox';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { folderWith, imf, jsonLines, ROOT } from './support/command.js';
import { drafts } from './support/drafts.js';
import { describeReference, referenceFiles, referencePath } from './support/reference.js';

const python = (...args) =>
  JSON.parse(execFileSync('python3', [join(ROOT, 'test/support/read_mbox.py'), ...args], { maxBuffer: 1 << 28 }));

// CI always has Python.
describe.skipIf(!process.env.CI && spawnSync('python3', ['--version']).status !== 0)('Python', () => {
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
    const read = python(join(folderWith({ box: Buffer.concat(chunks) }), 'box'), '--whole');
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

  describeReference('upgraded ARPANET mail', () => {
    test('has as many messages, with the same senders and instants', () => {
      const inputs = [...referenceFiles('corpus/arpanet', /./).map(referencePath), '--dialect', 'auto'];
      const path = join(folderWith(), 'box');
      imf(['convert', ...inputs, '--to', 'mbox', '-o', path]);
      const ours = jsonLines(imf(['parse', ...inputs, '--fields', 'from,date']).out);
      expect(ours.length).toBeGreaterThan(1000);
      expect(python(path)).toEqual(
        ours.map(({ from, date }) => ({ senders: from.map(({ address }) => address), epochMs: date?.epochMs ?? null })),
      );
    });
  });
});
