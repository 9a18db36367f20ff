// Finds the parts of a multipart, by its boundary or by what it seems to have in its place.
import { trimSpace } from '@imf/lexer/internal';
import { quickView, toBinary } from '../bytes/native.js';
import type { Range } from '../bytes/range.js';
import type { Stored } from '../header/stored.js';
import { contentOf } from './content.js';
import type { Entity } from './entity.js';
import { guessLeafType } from './media-type.js';
import { guessBoundary, type Multipart, splitMultipart } from './multipart.js';
import { codingOf, transferEncodingOf } from './transfer-encoding.js';

/** A multipart's body, and the bytes that it lies in. */
export interface Split {
  multipart: Multipart;
  stored: Stored;
}

interface Allowance {
  /** How many more parts the limit allows. */
  room: number;
  /** Only one level of encoded multiparts is decoded, so that memory does not grow with the depth. */
  mayDecode: boolean;
}

/** An `=` that is itself encoded, in the header of a part. */
const ENCODED_PART_HEADER = /^content-[\w-]+:[^\n]*(?:\n[ \t][^\n]*)?=3D/im;

/** The preamble is a part if it starts with a part's header, or if that header has run into the multipart's. */
function recoverMissingFirstDelimiter({ header, typeField }: Entity, { stored, multipart }: Split): void {
  const { start, end } = multipart.preamble;
  if (end === start) return;
  const [first, second] = header.fields.named('Content-Type');
  const firstLine =
    second && first === typeField ? second.binary : toBinary(stored.bytes, start, Math.min(end, start + 32));
  if (!/^(content-type: *)?text\/(plain|html)/i.test(firstLine)) return;
  multipart.parts.unshift(multipart.preamble);
  multipart.preamble = { start, end: start };
}

/**
 * `Content-Transfer-Encoding: base64` on a multipart: most often the label is idle, but some programs do encode the
 * whole body.
 */
function recoverEncodedBody(entity: Entity, asWritten: Multipart | undefined): Stored | undefined {
  const coding = codingOf(transferEncodingOf(entity));
  if (!coding) return undefined;
  const { bytes } = entity.stored;
  const showsEncoding = ({ start, end }: Range): boolean =>
    ENCODED_PART_HEADER.test(toBinary(bytes, start, Math.min(end, start + 256)));
  if (asWritten && !(coding === 'quoted-printable' && asWritten.parts.some(showsEncoding))) return undefined;
  const decoded = quickView(contentOf(entity));
  entity.content = undefined;
  return { ...entity.stored, original: decoded, bytes: decoded, utf16: undefined, crLineEnds: false, isText: false };
}

function splitBody(entity: Entity, { room, mayDecode }: Allowance): Split | undefined {
  function split(stored: Stored, body: Range, boundary: string | undefined): Split | undefined {
    const multipart = boundary ? splitMultipart(stored.bytes, body, boundary, room) : undefined;
    return multipart && { multipart, stored };
  }
  const { stored, bodyRange } = entity;
  const boundary = entity.parameters.get('boundary');
  const asWritten = split(stored, bodyRange, boundary) ?? split(stored, bodyRange, boundary && trimSpace(boundary));
  const decoded = mayDecode ? recoverEncodedBody(entity, asWritten?.multipart) : undefined;
  const asDeclared = (decoded && split(decoded, { start: 0, end: decoded.bytes.length }, boundary)) ?? asWritten;
  entity.boundaryUnused = !asDeclared;
  return asDeclared ?? split(stored, bodyRange, guessBoundary(stored.bytes, bodyRange));
}

/** A multipart that cannot be split gives `undefined`, and gets the type of a leaf. */
export function findParts(entity: Entity, allowance: Allowance): Split | undefined {
  const split = splitBody(entity, allowance);
  if (split) recoverMissingFirstDelimiter(entity, split);
  else {
    // A stray control byte in mail that was cut short or mangled does not make a file of it.
    entity.type = codingOf(transferEncodingOf(entity)) === 'base64' ? guessLeafType(entity) : 'text/plain';
    entity.content = undefined;
  }
  return split;
}
