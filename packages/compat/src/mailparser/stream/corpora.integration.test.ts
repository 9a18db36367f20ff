import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { MailParser as RealMailParser } from 'mailparser';
import { expect, test } from 'vitest';
import { ROOT } from '../../../../../test/support/command.js';
import { namesOf, recordEvents } from '../../../../../test/support/mail-parser-events.js';
import { describeReference, reference, referenceFiles } from '../../../../../test/support/reference.js';
import { MailParser } from '../index.js';

// The conversions change no event, and would take most of the time.
const OPTIONS = { skipHtmlToText: true, skipTextToHtml: true };

async function shareWithSameEvents(messages) {
  let count = 0;
  for (const bytes of messages) {
    const expected = await recordEvents(new RealMailParser(OPTIONS), bytes);
    count += Number(namesOf(await recordEvents(new MailParser(OPTIONS), bytes)) === namesOf(expected));
  }
  return count / messages.length;
}

describeReference('MailParser on the corpora', () => {
  test("98% of the messages give mailparser's events, in its order", async ({ skip }) => {
    if (!existsSync(join(ROOT, 'bench/node_modules'))) skip("SpamAssassin's corpus comes with the first benchmark");
    const { spamAssassin } = await import('../../../../../bench/corpus.js');
    const messages = [
      ...spamAssassin().map(({ bytes }) => bytes),
      ...referenceFiles('corpus', /\.eml$/).map(reference),
    ];
    expect(await shareWithSameEvents(messages)).toBeGreaterThanOrEqual(0.98);
  });
});
