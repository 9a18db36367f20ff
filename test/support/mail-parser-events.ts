// What a MailParser does with a message, in a form that compares with another's.
import type { Transform } from 'node:stream';

const RECORDED = ['headers', 'headerLines', 'data', 'error', 'end'];

export interface Recorded {
  /** `data` is named by its type. */
  name: string;
  value: unknown;
}

/** Writes the message in chunks. It reads each attachment, and then releases it. */
export function recordEvents(parser: Transform, bytes: Uint8Array, chunkSize = 2 ** 16): Promise<Recorded[]> {
  const events: Recorded[] = [];
  const reads: Promise<void>[] = [];
  async function readAttachment(attachment: { content: Transform; release(): void }, event: Recorded): Promise<void> {
    const content = Buffer.concat(await attachment.content.toArray());
    attachment.release();
    event.value = { ...attachment, content };
  }
  for (const name of RECORDED) {
    parser.on(name, (value) => {
      const event = { name: name === 'data' ? value.type : name, value: name === 'error' ? value.code : value };
      events.push(event);
      if (event.name === 'attachment') reads.push(readAttachment(value, event).catch(() => undefined));
    });
  }
  for (let start = 0; start < bytes.length; start += chunkSize) parser.write(bytes.subarray(start, start + chunkSize));
  return new Promise((resolve) => parser.end().on('close', () => Promise.all(reads).then(() => resolve(events))));
}

export const namesOf = (events: Recorded[]): string => events.map(({ name }) => name).join();
