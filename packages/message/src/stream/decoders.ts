// Feeds the decoders of `parseMessage` with pieces that they can decode apart.
import { CR, fromBinaryString, isWsp, LF } from '@imf/lexer/internal';
import { hasAt, indexOfBytes } from '../bytes/native.js';
import { decodeInto, SAMPLE_SIZE, startCarry, wasNeverEncoded } from '../mime/base64.js';
import { decodeQuotedPrintable } from '../mime/quoted-printable.js';
import { codingOf, type Encoded, transferEncodingOf } from '../mime/transfer-encoding.js';
import { decodeUuencode } from '../mime/uuencode.js';
import { join, LOOK_AHEAD, NOTHING, type Read, Window } from './pieces.js';

type Decode = (piece: Uint8Array) => Uint8Array;

const EQUALS = 61;
/** A line that grows past this is cut. */
const MAX_LINE = 2 ** 16;

/** Where a long line may be cut. In quoted-printable that is not inside an escape, or after white space that may end the line. */
function cutOf(line: Uint8Array): number {
  for (let end = line.length; end > 2; end--) {
    const last = line[end - 1];
    const mayEndLine = isWsp(last) || last === CR;
    const isInEscape = last === EQUALS || line[end - 2] === EQUALS;
    if (!mayEndLine && !isInEscape) return end;
  }
  return line.length;
}

function byLines(read: Read, decode: Decode): Read {
  let held: Uint8Array = NOTHING;
  return async () => {
    for (;;) {
      const piece = await read();
      if (!piece && !held.length) return undefined;
      const bytes = piece ? join(held, piece) : held;
      const lines = piece ? bytes.lastIndexOf(LF) + 1 : bytes.length;
      const end = lines || (bytes.length > MAX_LINE ? cutOf(bytes) : 0);
      held = bytes.subarray(end);
      const decoded = end ? decode(bytes.subarray(0, end)) : NOTHING;
      if (decoded.length) return decoded;
    }
  };
}

/** Prose after the data is kept in a text, and left off a file. */
function base64Decoder(isText: boolean): Decode {
  const carry = startCarry();
  let isInFooter = false;
  return (piece) => {
    if (isInFooter) return isText ? piece : NOTHING;
    const out = new Uint8Array(piece.length + 1);
    const { index, size } = decodeInto(piece, out, carry);
    isInFooter = index < piece.length;
    return isText && isInFooter ? join(out.subarray(0, size), piece.subarray(index)) : out.subarray(0, size);
  };
}

/** The start of the first line that starts so, or -1. */
function findLine(bytes: Uint8Array, start: string): number {
  if (hasAt(bytes, 0, start)) return 0;
  const lineEnd = indexOfBytes(bytes, fromBinaryString(`\n${start}`), 0);
  return lineEnd < 0 ? -1 : lineEnd + 1;
}

function uuDecoder(): Decode {
  let hasBegun = false;
  let hasEnded = false;
  return (piece) => {
    const lines = hasBegun ? join(fromBinaryString('begin \n'), piece) : piece;
    if (hasEnded) return NOTHING;
    hasBegun = true;
    hasEnded = findLine(lines, 'end') >= 0;
    return decodeUuencode(lines);
  };
}

async function openDecoder(read: Read, entity: Encoded): Promise<Read> {
  const window = new Window(read);
  switch (codingOf(transferEncodingOf(entity))) {
    case 'quoted-printable':
      return byLines(read, (piece) => decodeQuotedPrintable(piece, new Uint8Array(piece.length)));
    case 'base64': {
      const isText = entity.type === 'text/plain' || entity.type === 'text/html';
      if (isText) await window.fill(SAMPLE_SIZE);
      return isText && wasNeverEncoded(window.bytes) ? window.from(0) : byLines(window.from(0), base64Decoder(isText));
    }
    case 'uuencode': {
      await window.fill(LOOK_AHEAD);
      const begin = findLine(window.bytes, 'begin ');
      return begin < 0 ? window.from(0) : byLines(window.from(begin), uuDecoder());
    }
    default:
      return read;
  }
}

/** The body with its transfer encoding undone. Nothing is read until it is asked for. */
export function decoded(read: Read, entity: Encoded): Read {
  let opened: Read | undefined;
  return async () => {
    opened ??= await openDecoder(read, entity);
    return opened();
  };
}
