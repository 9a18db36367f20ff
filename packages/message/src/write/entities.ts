// Writes the two shapes of a MIME entity.
import { isAscii } from '@imf/lexer/internal';
import { foldField } from './field.js';
import { BOUNDARY_PREFIX, type Encoded } from './transfer.js';

/** An entity's Content-* fields, an empty line and its body, one character for each byte. */
export type Written = string;

export function writeLeaf(fields: string, { encoding, body }: Encoded): Written {
  return `${fields}Content-Transfer-Encoding: ${encoding}\r\n\r\n${body}`;
}

/** A supplied source of randomness may repeat itself, so the boundary is numbered until no part holds it. */
export function chooseBoundary(parts: Written[], unique: string): string {
  const isTaken = (boundary: string): boolean => parts.some((part) => part.includes(boundary));
  let boundary = BOUNDARY_PREFIX + unique;
  for (let count = 0; isTaken(boundary); count++) boundary = `${BOUNDARY_PREFIX}${count}.${unique}`;
  return boundary;
}

/** `subtype` may have parameters after it. */
export function writeMultipart(subtype: string, parts: Written[], unique: string): Written {
  const boundary = chooseBoundary(parts, unique);
  const type = foldField('Content-Type', `multipart/${subtype}; boundary="${boundary}"`);
  const encoding = parts.every(isAscii) ? '' : 'Content-Transfer-Encoding: 8bit\r\n';
  const body = parts.map((part) => `--${boundary}\r\n${part}\r\n`).join('');
  return `${type}${encoding}\r\n${body}--${boundary}--\r\n`;
}
