import { mkdirSync } from 'node:fs';
import mime from 'mime';
import type { ReadingFlags } from '../flags.js';
import { eachMessage } from '../input/each.js';
import { note } from '../output/failure.js';
import { createSaver, safeFileName } from '../output/files.js';
import { oneLine } from '../output/safe.js';
import { print } from '../output/stdout.js';

export async function extract(inputs: string[], flags: ReadingFlags & { output: string }): Promise<void> {
  const save = createSaver(flags.output);
  let count = 0;
  await eachMessage(inputs, flags, async ({ attachments }) => {
    for (const { filename = '', contentType, content } of attachments) {
      if (!count++) mkdirSync(flags.output, { recursive: true });
      const name = safeFileName(filename) || `attachment.${mime.getExtension(contentType) ?? 'bin'}`;
      await print(`${oneLine(save(name, content))}\n`);
    }
  });
  if (!count && !process.exitCode) note('imf: there are no attachments');
}
