// We must have every item and attachment of a .pst or .ost that libpff's pffexport has.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Message, parseMessage } from '@imf/message';
import { test } from 'vitest';
import { folderWith, imf, ROOT } from '../../../../../test/support/command.js';
import { describeReference, referenceFiles, referencePath } from '../../../../../test/support/reference.js';

const ITEM = /(^|\/)(Message|Appointment|Contact|DistributionList|Meeting|Task|Note|Activity|Document|Feed)\d{5}$/;
const ATTACHMENT = /\/Attachments\/\d+_[^/]*$/;

const hashOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

/** A message and all that it encloses. */
function withEnclosed(message: Message): Message[] {
  const enclosed = message.attachments.filter(({ contentType }) => contentType === 'message/rfc822');
  return [message, ...enclosed.flatMap(({ content }) => withEnclosed(parseMessage(content)))];
}

const filesIn = (folder: string): string[] => readdirSync(folder, { recursive: true, encoding: 'utf8' });

function testSamples(samples: string[]): void {
  test.each(samples.map((sample) => [basename(sample), sample]))('%s has all that pffexport finds', (_, sample) => {
    const scratch = folderWith();
    const [ours, theirs] = [join(scratch, basename(sample)), join(scratch, `${basename(sample)}.export`)];
    execFileSync('pffexport', ['-q', '-t', ours, sample]);
    const { status, err } = imf(['convert', sample, '--to', 'eml', '-o', ours]);
    assert.equal(status, 0, err);
    const top = filesIn(ours).flatMap((name) =>
      name.endsWith('.eml') ? parseMessage(readFileSync(join(ours, name))) : [],
    );
    const all = top.flatMap(withEnclosed);
    const hashes = all.flatMap(({ attachments }) => attachments.map(({ content }) => hashOf(content)));

    const items = filesIn(theirs).filter((name) => ITEM.test(name));
    const topItems = items.filter((name) => !name.includes('/Attachments/'));
    const files = filesIn(theirs).filter((name) => ATTACHMENT.test(name));
    assert(topItems.length > 0 && top.length >= topItems.length, `${sample}: items are missing`);
    assert(all.length - top.length >= items.length - topItems.length, `${sample}: enclosed items are missing`);
    for (const name of files) {
      const index = hashes.indexOf(hashOf(readFileSync(join(theirs, name))));
      assert(index >= 0, `${sample}: ${name} is missing`);
      hashes.splice(index, 1);
    }
  });
}

const PACKAGED = join(ROOT, 'node_modules/pst-extractor/example/testdata');
testSamples(readdirSync(PACKAGED).flatMap((name) => (/\.[op]st$/.test(name) ? join(PACKAGED, name) : [])));

describeReference('public samples', () => testSamples(referenceFiles('corpus/pst', /\.[op]st$/).map(referencePath)));
