import { createCipheriv } from 'node:crypto';
import { imf } from './built.js';

const DRAFT = { from: 'ann@example.org', to: 'bob@example.net', subject: 'Large' };

/** A message with one base64 attachment of that many bytes, which are the same in every run. */
export function base64Message(size: number): Buffer {
  const content = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(size));
  return Buffer.from(
    imf.composeMessage({ ...DRAFT, text: 'See the file.', attachments: [{ filename: 'a.bin', content }] }).toBytes(),
  );
}

/** A message with a quoted-printable attachment of about that many bytes. */
export function quotedPrintableMessage(size: number): Buffer {
  const line =
    'Die Gr=C3=B6=C3=9Fe der Datei ist bekannt, und der Preis betr=C3=A4gt heute=\r\n genau 20 =E2=82=AC, wie im Angebot vom Montag beschrieben.\r\n';
  const header =
    'From: ann@example.org\r\nContent-Type: text/csv\r\nContent-Disposition: attachment; filename=a.csv\r\n';
  return Buffer.from(`${header}Content-Transfer-Encoding: quoted-printable\r\n\r\n${line.repeat(size / line.length)}`);
}

export async function toMbox(messages: Buffer[]): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of imf.writeMbox(messages)) chunks.push(chunk);
  return Buffer.concat(chunks);
}
