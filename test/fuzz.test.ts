// A seeded mutation fuzzer. IMF_FUZZ_SECONDS makes it run that long, and IMF_FUZZ_SEED picks another sequence.
import { readdirSync, readFileSync } from 'node:fs';
import { parseAddressList, validateAddress } from '@imf/address';
import { htmlOf, markdownOf, splitForward, splitReply } from '@imf/body';
import { classifyMessage } from '@imf/bounce';
import { parseDateTime } from '@imf/datetime';
import { DIALECTS, FormatError, LimitError, tokenize } from '@imf/lexer';
import { detectDialect, parseMessage, repairMessage, validateMessage } from '@imf/message';
import { readMbox } from '@imf/message/mbox';
import { expect, test } from 'vitest';
import { mutate, seeded } from './support/random.js';
import { describeReference, reference, referenceFiles } from './support/reference.js';
import { runs } from './support/runs.js';

const SECONDS = Number(process.env.IMF_FUZZ_SECONDS ?? 0);
const RUNS = runs({ quick: 100, full: 3000 });
const examples = new URL('../examples/', import.meta.url);
const OWN = [
  ...readdirSync(examples).map((name) => readFileSync(new URL(name, examples), 'latin1')),
  'Return-Path: <@a,@b:c@d>\nResent-From: G: a@b (c), "d e"@[f];\nKeywords: a, b\nReferences: <a@b> x <"c"@d>\nTo: :Include: <a at b at c>\n\n',
  "List-Id: L <l.x>\nAuthentication-Results: a; b=c d.e=f\nContent-Type: message/rfc822; a*0*=utf-8''%41\n\nDate: 8/26/76 3:27PM-EDT\n\nx",
  'A@B (Sent by C@D) 10/20/79 02:03:57 Re: x\nTo: E at F\nText\n',
];
const PIECES = [
  ...'()<>[]:;@\\,."= \t\r\n\0\x1f\x7f\xe9\xff-0*',
  '\r\n',
  '\r\n ',
  '\n\n',
  '=?utf-8?Q?',
  '?=',
  '--b',
  '\xc3\xa9',
  '\xef\xbb\xbf',
  ' at ',
  '\nFrom ',
  '\nTo: ',
  '\nDate: ',
  '\nCc:',
];

function check(condition, problem) {
  if (!condition) throw new Error(problem);
}

function checkSpans({ diagnostics }, length) {
  for (const { code, start, end } of diagnostics) check(start >= 0 && start <= end && end <= length, `span of ${code}`);
}

function checkField(text, dialect) {
  for (const parse of [tokenize, parseAddressList, parseDateTime]) checkSpans(parse(text, { dialect }), text.length);
  checkSpans(validateAddress(text), text.length);
}

function checkRepair(message) {
  const repaired = repairMessage(message).message;
  check(!repairMessage(repaired.toBytes()).changes.length || message.dialect !== 'rfc5322', 'repair is not idempotent');
  if (message.dialect !== 'rfc5322') return;
  const meaning = ({ from, to, cc, date, subject, text, html }) =>
    JSON.stringify([[...from, ...to, ...cc].map(({ address }) => address), date?.epochMs, subject, text, html]);
  check(
    meaning(repaired) === meaning(message),
    `repair changed ${meaning(message).slice(0, 300)} to ${meaning(repaired).slice(0, 300)}`,
  );
}

function checkApplications(message, random) {
  check(!/<(script|form)|<[^<>"]* on\w+=/i.test(htmlOf(message)), 'unsafe HTML');
  splitReply(message);
  markdownOf(message);
  splitForward(message);
  classifyMessage(message);
  classifyMessage(parseMessage(Buffer.concat([Buffer.from('From: MAILER-DAEMON\n'), message.toBytes()])));
  try {
    const added = message.withAttachment({ filename: 'new.bin', content: 'new' });
    check(added.attachments.at(-1)?.filename === 'new.bin', 'withAttachment');
    if (message.attachments.length) message.withoutPart(random.pick(message.attachments));
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
  }
}

async function checkMessage(bytes, random) {
  const otherDialect = () => (random() < 0.2 ? detectDialect(bytes) : random.pick(DIALECTS));
  const dialect = random() < 0.6 ? 'rfc5322' : otherDialect();
  const message = parseMessage(bytes, { dialect, maxDepth: random.pick([2, 100, 100]) });
  JSON.stringify([message, message.root]);
  check(bytes.equals(message.toBytes()) && bytes.equals(message.withoutField('X-Absent').toBytes()), 'round trip');
  checkSpans(validateMessage(bytes, { dialect }), bytes.length);
  checkRepair(message);
  checkApplications(message, random);
  if (message.fields.length) checkField(random.pick(message.fields).value, dialect);
  for await (const entry of readMbox(bytes, { variant: random.pick(['mboxrd', 'mboxcl', 'its', 'tenex']) }))
    check(entry.offset <= bytes.length, 'offset');
}

async function fuzz(seeds) {
  const random = seeded(Number(process.env.IMF_FUZZ_SEED ?? 1));
  const deadline = Date.now() + SECONDS * 1000;
  const finds = new Map();
  let tried = 0;
  let checked = 0;
  for (; SECONDS ? Date.now() < deadline : tried < RUNS; tried++) {
    let text = random.pick(random() < 0.5 ? OWN : seeds);
    for (let rounds = random.below(6); rounds >= 0; rounds--) text = mutate(text, PIECES, random);
    const bytes = random() < 0.02 ? Buffer.from(`\ufeff${text}`, 'utf16le') : Buffer.from(text, 'latin1');
    try {
      await checkMessage(bytes, random);
      checked++;
    } catch (error) {
      const kind = error.message.slice(0, 14);
      if (error instanceof LimitError || finds.get(kind)?.text.length <= text.length) continue;
      finds.set(kind, { problem: error.stack.split('\n', 3).join(), text });
    }
  }
  if (SECONDS) console.log(`${tried} inputs in ${SECONDS} s`);
  expect([...finds.values()].map((find) => JSON.stringify(find))).toEqual([]);
  // An input that is refused is not checked.
  expect(checked).toBeGreaterThan(0.9 * tried);
}

const TITLE = 'throws only LimitError, keeps its spans inside, and round-trips';
const TIME_LIMIT = { timeout: SECONDS * 1000 + 900_000 };

test(`mutated mail ${TITLE}`, TIME_LIMIT, () => fuzz(OWN));

describeReference('mutated mail of the corpora', () => {
  test(TITLE, TIME_LIMIT, () => {
    const paths = referenceFiles('corpus', /(stalwart|cpython|postalmime).*\.(eml|txt)$/);
    return fuzz([...OWN, ...paths.map((path) => reference(path).toString('latin1').slice(0, 3000))]);
  });
});
