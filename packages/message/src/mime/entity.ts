// The structure of a message: where each header and part lies. Nothing is decoded here.
import { decoderFor, trimSpace } from '@imf/lexer/internal';
import { toBinary } from '../bytes/native.js';
import { findField, findFields } from '../header/field.js';
import { skipPreface } from '../header/preface.js';
import { type Header, readHeader } from '../header/section.js';
import type { Stored } from '../header/stored.js';
import { limitError } from '../options.js';
import { guessBoundary, type Multipart, splitMultipart } from './multipart.js';
import { readParameterized } from './parameters.js';

/** A header and a body (RFC 2045 §2.4): a message, or a part of one. */
export interface Entity {
  stored: Stored;
  start: number;
  end: number;
  /** 0 for the message that was parsed. */
  depth: number;
  header: Header;
  /** The media type in effect. A multipart that cannot be split is text/plain, so that its content is read. */
  type: string;
  /** Read from the bytes, so 8-bit values are not decoded. */
  parameters: ReadonlyMap<string, string>;
  multipart: Multipart | undefined;
  /** Whether it is declared a multipart, and its declared boundary splits nothing. */
  boundaryUnused: boolean;
  parts: Entity[];
  /** The enclosed message, unless a transfer encoding hides it. */
  enclosed: Entity | undefined;
}

const NO_PARAMETERS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map();

export const isMediaType = (value: string): boolean => /^[^/]+\/[^/]+$/.test(value);

export const isMessageType = (type: string): boolean => type === 'message/rfc822' || type === 'message/global';

/** In lower case, with the spellings of real mail made regular. */
export function transferEncodingOf({ header }: Entity): string {
  const value = findField(header.fields, 'Content-Transfer-Encoding')?.binary ?? '';
  if (value === '') return '7bit';
  if (value === '7bit' || value === '8bit' || value === 'quoted-printable' || value === 'base64') return value;
  return /[\w-]+/.exec(value.replace(/\([^()]*\)/g, ''))?.[0].toLowerCase() ?? '7bit';
}

export const isIdentity = (encoding: string): boolean =>
  encoding === '7bit' || !/^(base-?64|quoted.printable|(x-)?uue(ncode)?)$/.test(encoding);

function readEntity(
  stored: Stored,
  start: number,
  end: number,
  depth: number,
  isMessage: boolean,
  defaultType = 'text/plain',
): Entity {
  const { bytes, settings } = stored;
  const header = readHeader(bytes, isMessage ? skipPreface(bytes, start, end) : start, end, settings, isMessage);
  const field = findField(header.fields, 'Content-Type');
  const declared = field && readParameterized(field.binary);
  // RFC 2045 §5.2: a Content-Type that makes no sense means plain text.
  const type = !declared ? defaultType : isMediaType(declared.value) ? declared.value : 'text/plain';
  const parameters = declared?.parameters ?? NO_PARAMETERS;
  return {
    stored,
    start,
    end,
    depth,
    header,
    type,
    parameters,
    multipart: undefined,
    boundaryUnused: false,
    parts: [],
    enclosed: undefined,
  };
}

/** Whether the preamble is a part: it starts with a part's header, or that header has run into the multipart's. */
function lacksFirstDelimiter({ stored, header }: Entity, { preamble: [start, end] }: Multipart): boolean {
  const second = findFields(header.fields, 'Content-Type')[1];
  return (
    end > start &&
    /^(content-type: *)?text\/(plain|html)/i.test(
      second?.binary ?? toBinary(stored.bytes, start, Math.min(end, start + 32)),
    )
  );
}

function splitBody(entity: Entity, room: number): void {
  const { stored, header, end, depth } = entity;
  const split = (boundary: string | undefined): Multipart | undefined =>
    boundary ? splitMultipart(stored.bytes, header.bodyStart, end, boundary, room) : undefined;
  const declared = entity.parameters.get('boundary');
  entity.multipart = split(declared) ?? split(declared && trimSpace(declared));
  entity.boundaryUnused = !entity.multipart;
  entity.multipart ??= split(guessBoundary(stored.bytes, header.bodyStart, end));
  if (entity.multipart && lacksFirstDelimiter(entity, entity.multipart)) {
    entity.multipart.parts.unshift(entity.multipart.preamble);
    entity.multipart.preamble = [header.bodyStart, header.bodyStart];
  }
  if (!entity.multipart) entity.type = 'text/plain';
  else if (entity.multipart.parts.length > room) throw limitError(stored.settings, 'maxParts');
  const defaultType = entity.type === 'multipart/digest' ? 'message/rfc822' : 'text/plain';
  entity.parts =
    entity.multipart?.parts.map(([from, to]) => readEntity(stored, from, to, depth + 1, false, defaultType)) ?? [];
}

/** The leaves of a tree in order. An enclosed message is a leaf. */
export function leavesOf<Node extends { parts: readonly Node[] }>(root: Node): Node[] {
  const leaves: Node[] = [];
  for (const stack = [root]; stack.length; ) {
    const node = stack.pop() as Node;
    if (!node.parts.length) leaves.push(node);
    for (let index = node.parts.length - 1; index >= 0; index--) stack.push(node.parts[index]);
  }
  return leaves;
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
  const entities = [readEntity(stored, 0, stored.bytes.length, 0, true)];
  for (const entity of entities) {
    if (entity.depth > settings.maxDepth) throw limitError(settings, 'maxDepth');
    const room = settings.maxParts - entities.length + 1;
    if (entity.type.startsWith('multipart/')) {
      splitBody(entity, room);
      for (const part of entity.parts) entities.push(part);
    } else if (isMessageType(entity.type) && isIdentity(transferEncodingOf(entity))) {
      if (room < 1) throw limitError(settings, 'maxParts');
      entity.enclosed = readEntity(stored, entity.header.bodyStart, entity.end, entity.depth + 1, true);
      entities.push(entity.enclosed);
    }
  }
  lendCharsets(entities);
  return entities[0];
}
