// Checks what we write against the peers and the corpus.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { imf } from './built.js';
import { spamAssassin } from './corpus.js';
import { PostalMime } from './peers.js';

const ORDER = ['trace-not-prepended', 'resent-not-prepended', 'return-path-without-received'];

async function checkReadBack(): Promise<void> {
  // postal-mime trims names, so the text is words that single spaces part.
  const word = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...'abc,\\=?(é日😀'),
      fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }).filter((char) => !/[\s"<]/.test(char)),
    ),
    minLength: 1,
  });
  const text = fc.array(word, { minLength: 1, maxLength: 12, size: 'max' }).map((words) => words.join(' '));
  const sample = fc.sample(fc.tuple(text, text, text, text, fc.uint8Array()), { seed: 1, numRuns: 2000 });
  for (const [name, subject, body, filename, content] of sample) {
    const from = { name, address: 'a@example.org' };
    const read = await PostalMime.parse(
      imf.composeMessage({ from, subject, text: body, html: body, attachments: [{ filename, content }] }).toBytes(),
    );
    const [attachment] = read.attachments;
    assert.deepEqual(
      [read.from, read.subject, read.text?.trimEnd(), (read.html || '').trimEnd()],
      [from, subject, body, body],
    );
    assert.deepEqual([attachment.filename, new Uint8Array(attachment.content)], [filename, content]);
  }
  console.log(`postal-mime reads ${sample.length} composed messages to the same values.`);
}

async function checkNodemailer(): Promise<void> {
  const transport = createRequire(import.meta.url)('nodemailer').createTransport({
    streamTransport: true,
    buffer: true,
  });
  const [{ envelope, bytes }] = imf.createDeliveries(
    imf.composeMessage({ from: 'a@example.org', bcc: 'b@example.org', text: 'Hi\n' }),
  );
  const sent = await transport.sendMail({ envelope, raw: Buffer.from(bytes) });
  assert.deepEqual([sent.envelope, new Uint8Array(sent.message)], [envelope, bytes]);
  console.log('nodemailer takes a delivery as it is.');
}

function meaning(message: ReturnType<typeof imf.parseMessage<'rfc5322'>>): unknown {
  const { from, sender, replyTo, to, cc, bcc, date, subject, root } = message;
  return [
    [from, sender ? [sender] : [], replyTo, to, cc, bcc].map((list) =>
      list.map(({ name, address }) => [name, address]),
    ),
    date?.epochMs,
    subject,
    root.body,
  ];
}

/** Whether the header section by itself is strict. Without its body, a multipart lacks its parts, which is no fault here. */
function isStrict(bytes: Uint8Array, ignore: string[]): boolean {
  const header = bytes.subarray(0, bytes.length - imf.parseMessage(bytes).root.body.length);
  return imf.validateMessage(header, { ignore: [...ignore, 'boundary-not-found'] }).conformance === 'strict';
}

function checkRepair(): void {
  const pairs = spamAssassin().map(({ name, bytes }) => {
    const original = imf.parseMessage(bytes);
    const { message } = imf.repairMessage(bytes);
    assert(bytes.equals(original.toBytes()), name);
    assert.deepEqual(meaning(message), meaning(original), name);
    assert.deepEqual(imf.repairMessage(message.toBytes()).changes, [], name);
    return [bytes, message.toBytes()];
  });
  console.log(
    `${pairs.length} messages round-trip. Repair is idempotent, and changes no address, instant, subject or body.`,
  );
  for (const ignore of [[], ORDER]) {
    const [before, after] = [0, 1].map((side) =>
      ((pairs.filter((pair) => isStrict(pair[side], ignore)).length / pairs.length) * 100).toFixed(1),
    );
    console.log(
      `Strict header sections${ignore.length ? ', the order of fields aside' : ''}: ${before}% before, ${after}% after.`,
    );
  }
}

await checkNodemailer();
checkRepair();
await checkReadBack();
