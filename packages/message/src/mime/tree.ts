// Finds the structure of a message: where each header and part lies.
import { decoderFor, trimSpace } from '@imf/lexer/internal';
import { toBinary } from '../bytes/native.js';
import type { Range } from '../bytes/range.js';
import { findField, findFields } from '../header/field.js';
import type { HeaderOwner } from '../header/fields.js';
import { skipPreface } from '../header/preface.js';
import { readHeader } from '../header/section.js';
import type { Stored } from '../header/stored.js';
import { limitError } from '../options.js';
import { codingOf, type Entity, isMediaType, isMessageType, leavesOf, transferEncodingOf } from './entity.js';
import { guessBoundary, type Multipart, splitMultipart } from './multipart.js';
import { readParameterized } from './parameters/read.js';

const NO_PARAMETERS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map();

/** RFC 2045 §5.2: a Content-Type that makes no sense means plain text. RFC 2046 §5.1.5: a digest holds messages. */
function typeInEffect(declared: string | undefined, parent: Entity | undefined): string {
  if (declared !== undefined) return isMediaType(declared) ? declared : 'text/plain';
  return parent?.type === 'multipart/digest' ? 'message/rfc822' : 'text/plain';
}

function readEntity(stored: Stored, range: Range, owner: HeaderOwner, parent?: Entity): Entity {
  const { bytes, settings } = stored;
  const { start, end } = range;
  const header = readHeader(
    bytes,
    owner === 'message' ? { start: skipPreface(bytes, range), end } : range,
    owner,
    settings,
  );
  const field = findField(header.fields, 'Content-Type');
  const declared = field && readParameterized(field.binary);
  return {
    stored,
    start,
    end,
    depth: parent ? parent.depth + 1 : 0,
    header,
    type: typeInEffect(declared?.value, parent),
    parameters: declared?.parameters ?? NO_PARAMETERS,
    multipart: undefined,
    boundaryUnused: false,
    parts: [],
    enclosed: undefined,
  };
}

const bodyOf = ({ header, end }: Entity): Range => ({ start: header.bodyStart, end });

/** The preamble is a part if it starts with a part's header, or if that header has run into the multipart's. */
function recoverMissingFirstDelimiter({ stored, header }: Entity, multipart: Multipart): void {
  const { start, end } = multipart.preamble;
  if (end === start) return;
  const secondType = findFields(header.fields, 'Content-Type')[1];
  const firstLine = secondType?.binary ?? toBinary(stored.bytes, start, Math.min(end, start + 32));
  if (!/^(content-type: *)?text\/(plain|html)/i.test(firstLine)) return;
  multipart.parts.unshift(multipart.preamble);
  multipart.preamble = { start, end: start };
}

/** Gives a multipart its parts. `room` is how many the limit still allows. */
function readParts(entity: Entity, room: number): void {
  const { stored } = entity;
  const split = (boundary: string | undefined): Multipart | undefined =>
    boundary ? splitMultipart(stored.bytes, bodyOf(entity), boundary, room) : undefined;
  const boundary = entity.parameters.get('boundary');
  const asDeclared = split(boundary) ?? split(boundary && trimSpace(boundary));
  const multipart = asDeclared ?? split(guessBoundary(stored.bytes, bodyOf(entity)));
  entity.boundaryUnused = !asDeclared;
  if (!multipart) {
    entity.type = 'text/plain';
    return;
  }
  recoverMissingFirstDelimiter(entity, multipart);
  if (multipart.parts.length > room) throw limitError(stored.settings, 'maxParts');
  entity.multipart = multipart;
  entity.parts = multipart.parts.map((range) => readEntity(stored, range, 'part', entity));
}

/** The first charset that an entity or its leaves declare in which 8-bit header bytes that are not UTF-8 could be. */
function legacyCharsetOf(entity: Entity): string | undefined {
  return leavesOf(entity)
    .map((leaf) => leaf.parameters.get('charset'))
    .find((label) => label && !/utf|unicode|ucs|2022|hz/i.test(label) && decoderFor(label));
}

/** A part with no charset of its own, such as an attachment, takes the message's. */
function lendCharsets(entities: Entity[]): void {
  let ofMessage: string | undefined;
  for (const entity of entities) {
    const { block } = entity.header;
    if (block.ascii) continue;
    ofMessage ??= legacyCharsetOf(entities[0]) ?? block.charset;
    block.charset = legacyCharsetOf(entity) ?? ofMessage;
  }
}

/** Reads the whole tree, without recursion. This is the one step that can meet a limit. */
export function readTree(stored: Stored): Entity {
  const { settings } = stored;
  const entities = [readEntity(stored, { start: 0, end: stored.bytes.length }, 'message')];
  for (const entity of entities) {
    if (entity.depth > settings.maxDepth) throw limitError(settings, 'maxDepth');
    const room = settings.maxParts - entities.length + 1;
    if (entity.type.startsWith('multipart/')) {
      readParts(entity, room);
      for (const part of entity.parts) entities.push(part);
    } else if (isMessageType(entity.type) && !codingOf(transferEncodingOf(entity))) {
      if (room < 1) throw limitError(settings, 'maxParts');
      entity.enclosed = readEntity(stored, bodyOf(entity), 'message', entity);
      entities.push(entity.enclosed);
    }
  }
  lendCharsets(entities);
  return entities[0];
}
