// What the built libraries give for a message. The same code runs in Node and in Chromium.
import { htmlOf, splitReply } from '@imf/body';
import { classifyMessage } from '@imf/bounce';
import { signDkim, verifyDkim } from '@imf/dkim';
import * as imf from '@imf/message';
import { readMbox, writeMbox } from '@imf/message/mbox';
import { readMsg, readTnef, unpackTnef } from '@imf/outlook';

export const contentsOf = (sources: string[]): string =>
  sources.map((source) => imf.parseMessage(source).root.content.join()).join('\n');

/** Both algorithms are deterministic, so each runtime must make the same signatures. */
export async function dkimValuesOf(privateKey: string, record: string): Promise<string> {
  const signed = await signDkim('From: a@x.org\n\nHi', { domain: 'x.org', selector: 's', privateKey, now: 0 });
  const [{ result }] = await verifyDkim(signed, { resolveTxt: async () => [[record]] });
  return `${result} ${signed.fields[0].value}`;
}

export async function valuesOf(binary: string): Promise<string> {
  const bytes = Uint8Array.from(binary, (char) => char.charCodeAt(0));
  const outlook = [
    { start: '\xd0\xcf', read: readMsg },
    { start: '\x78\x9f', read: readTnef },
  ].find(({ start }) => binary.startsWith(start));
  const message = outlook?.read(bytes) ?? imf.parseMessage(bytes, { dialect: imf.detectDialect(bytes) });
  const { subject, text, attachments } = message;
  const draft = {
    from: 'Zoë <zoe@bücher.example>',
    subject,
    text,
    attachments: attachments.map(({ content }) => ({ content })),
  };
  const composed = imf.composeMessage(draft, { now: () => new Date(0), random: () => 0.5, timeZone: 'Asia/Kolkata' });
  const chunks: BlobPart[] = [];
  for await (const chunk of writeMbox([message, composed])) chunks.push(chunk);
  const archived: string[] = [];
  for await (const entry of readMbox(new Blob(chunks).stream())) archived.push(entry.bytes.join());
  const contents = attachments.map(({ content }) => content.join());
  return JSON.stringify([
    message,
    contents,
    [htmlOf(message), splitReply(message), classifyMessage(message), unpackTnef(message).root],
    imf.validateMessage(message),
    imf.repairMessage(message).changes,
    archived,
  ]);
}
