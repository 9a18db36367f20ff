// How many of the replies in IMF_REFERENCE_DIR that have expected values come out right. `--list` shows the others.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { imf } from './built.js';

interface Case {
  name: string;
  input: string | ReturnType<typeof imf.parseMessage>;
  expected: string;
}

const corpus = join(process.env.IMF_REFERENCE_DIR ?? '', 'corpus');
const read = (...path: string[]): string => readFileSync(join(corpus, ...path), 'utf8');
const names = (folder: string, pattern: RegExp): string[] =>
  readdirSync(join(corpus, folder)).filter((name) => pattern.test(name));

function talonCase(name: string): Case {
  const own = `reply-talon/standard_replies/${name.replace('.eml', '_reply_text')}`;
  const input = imf.parseMessage(read('reply-talon/standard_replies', name));
  return { name, input, expected: existsSync(join(corpus, own)) ? read(own) : 'Hello' };
}

const SETS: Record<string, Case[]> = {
  Discourse: names('reply-discourse/trimmed', /txt$/).map((name) => ({
    name,
    input: read('reply-discourse/emails', name),
    expected: read('reply-discourse/trimmed', name),
  })),
  Crisp: names('reply-crisp', /^email/).flatMap((name) => {
    const input = read('reply-crisp', name);
    const expected = /^Fusce bibendum[\s\S]*?nec nec nibh\./.exec(input)?.[0];
    return expected ? { name, input, expected } : [];
  }),
  'Talon, text': names('reply-talon/standard_replies', /eml$/).map(talonCase),
  'Talon, HTML': names('reply-talon/html_replies', /html$/).map((name) => ({
    name,
    input: imf.parseMessage(`Content-Type: text/html\n\n${read('reply-talon/html_replies', name)}`),
    expected: 'Hi. I am fine. Thanks, Alex',
  })),
};

const load = createRequire(import.meta.url);
const peer = load('email-reply-parser');
const EmailReplyParser = peer.default ?? peer;
const asText = (input: Case['input']): string => (typeof input === 'string' ? input : imf.textOf(input));

const READERS: Record<string, (input: Case['input']) => string> = {
  imf: (input) => imf.splitReply(input).reply,
  'email-reply-parser': (input) => new EmailReplyParser().read(asText(input)).getVisibleText(),
  planer: (input) => load('planer').extractFromPlain(asText(input)),
};

for (const [set, cases] of Object.entries(SETS)) {
  for (const [reader, replyOf] of Object.entries(READERS)) {
    const wrong = cases.filter(
      ({ input, expected }) => replyOf(input).replace(/\s/g, '') !== expected.replace(/\s/g, ''),
    );
    console.log(`${set}, ${reader}: ${cases.length - wrong.length} of ${cases.length}`);
    if (reader !== 'imf' || !process.argv.includes('--list')) continue;
    for (const { name, input } of wrong) console.log(`  ${name}: …${JSON.stringify(replyOf(input).slice(-200))}`);
  }
}

// The files that do not hold this text are replies, which the set has for contrast.
const forwards = names('forward-crisp', /_body/)
  .map((name) => read('forward-crisp', name))
  .filter((text) => text.includes('Aenean quis'));
const right = forwards
  .map((text) => imf.splitForward(text))
  .filter((found) => found?.from[0]?.address === 'john.doe@acme.com' && found.text.startsWith('Aenean quis diam urna'));
console.log(`Crisp's forwards, imf: ${right.length} of ${forwards.length}`);
