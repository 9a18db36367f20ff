import { mkdirSync } from 'node:fs';
import type { Command } from 'commander';
import mime from 'mime';
import { examples, type ReadingFlags, readsMail } from '../flags.js';
import { contentsOf } from '../input/contents.js';
import { eachMessage } from '../input/each.js';
import { placeOf } from '../input/items.js';
import { note } from '../output/failure.js';
import { createSaver, safeFileName } from '../output/files.js';
import { oneLine } from '../output/safe.js';
import { print } from '../output/stdout.js';

interface ExtractFlags extends ReadingFlags {
  output: string;
}

export function define(command: Command): void {
  readsMail(command)
    .description('save attachments under safe names, overwriting nothing')
    .option('-o, --output <folder>', 'where to save them', '.')
    .addHelpText('after', examples('extract mail.eml -o attachments'))
    .action(extract);
}

async function extract(inputs: string[], flags: ExtractFlags): Promise<void> {
  const save = createSaver(flags.output);
  let count = 0;
  await eachMessage(inputs, flags, async (message, item) => {
    const { attachments, wasSigned } = contentsOf(message, flags);
    if (wasSigned) note(`imf: ${placeOf(item)}: is signed with S/MIME; the signature is not verified`);
    for (const { filename = '', contentType, content } of attachments) {
      if (!count++) mkdirSync(flags.output, { recursive: true });
      const name = safeFileName(filename) || `attachment.${mime.getExtension(contentType) ?? 'bin'}`;
      await print(`${oneLine(save(name, content))}\n`);
    }
  });
  if (!count && !process.exitCode) note('imf: there are no attachments');
}
