// What the built libraries give for a message. The same code runs in Node and in Chromium.
import * as imf from '@imf/message';
import { readMbox, writeMbox } from '@imf/message/mbox';

export async function valuesOf(binary: string): Promise<string> {
  const bytes = Uint8Array.from(binary, (char) => char.charCodeAt(0));
  const message = imf.parseMessage(bytes, { dialect: imf.detectDialect(bytes) });
  const { subject, text, attachments } = message;
  const draft = {
    from: 'Zoë <zoe@bücher.example>',
    subject,
    text,
    attachments: attachments.map(({ content }) => ({ content })),
  };
  const composed = imf.composeMessage(draft, { now: () => new Date(0), random: () => 0.5, timeZone: 'Asia/Kolkata' });
  const chunks: BlobPart[] = [];
  for await (const chunk of writeMbox([message, composed])) chunks.push(chunk as BlobPart);
  const archived: string[] = [];
  for await (const entry of readMbox(new Blob(chunks).stream())) archived.push(entry.bytes.join());
  const contents = attachments.map(({ content }) => content.join());
  return JSON.stringify([
    message,
    contents,
    imf.validateMessage(message),
    imf.repairMessage(message).changes,
    archived,
  ]);
}
