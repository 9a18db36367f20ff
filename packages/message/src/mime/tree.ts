// Finds the structure of a message: where each header and part lies.
import { trimSpace } from '@imf/lexer/internal';
import { quickView, toBinary } from '../bytes/native.js';
import type { Range } from '../bytes/range.js';
import type { HeaderOwner } from '../header/fields.js';
import { skipPreface } from '../header/preface.js';
import { readHeader } from '../header/section.js';
import type { Stored } from '../header/stored.js';
import { limitError } from '../options.js';
import { HeaderBudget } from './budget.js';
import { contentOf } from './content.js';
import { Entity, isMessageType } from './entity.js';
import { guessLeafType, settleType } from './media-type.js';
import { guessBoundary, type Multipart, splitMultipart } from './multipart.js';
import { codingOf, transferEncodingOf } from './transfer-encoding.js';

/** A tree under way. */
interface Tree {
  stored: Stored;
  /** In the order in which they are found, and then opened. */
  entities: Entity[];
  budget: HeaderBudget;
}

/** A multipart's body, and the bytes that it lies in. */
interface Split {
  multipart: Multipart;
  stored: Stored;
}

/** An `=` that is itself encoded, in the header of a part. */
const ENCODED_PART_HEADER = /^content-[\w-]+:[^\n]*(?:\n[ \t][^\n]*)?=3D/im;

function addEntity(tree: Tree, stored: Stored, range: Range, owner: HeaderOwner, parent?: Entity): Entity {
  const { bytes, settings } = stored;
  const headerRange = owner === 'message' ? { start: skipPreface(bytes, range), end: range.end } : range;
  const entity = new Entity(stored, range, readHeader(bytes, headerRange, owner, settings), parent);
  // The header is counted before any of its fields is parsed.
  tree.budget.addHeader(entity);
  settleType(entity);
  tree.budget.addBody(entity);
  tree.entities.push(entity);
  return entity;
}

/** How many more parts the limit allows. */
const roomIn = ({ stored, entities }: Tree): number => stored.settings.maxParts - entities.length + 1;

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
 * whole body. Only one level is decoded, so that memory does not grow with the depth.
 */
function recoverEncodedBody(tree: Tree, entity: Entity, asWritten: Multipart | undefined): Stored | undefined {
  const coding = entity.stored === tree.stored && codingOf(transferEncodingOf(entity));
  if (!coding) return undefined;
  const { bytes } = entity.stored;
  const showsEncoding = ({ start, end }: Range): boolean =>
    ENCODED_PART_HEADER.test(toBinary(bytes, start, Math.min(end, start + 256)));
  if (asWritten && !(coding === 'quoted-printable' && asWritten.parts.some(showsEncoding))) return undefined;
  const decoded = quickView(contentOf(entity));
  entity.content = undefined;
  return { ...entity.stored, original: decoded, bytes: decoded, utf16: undefined, crLineEnds: false, isText: false };
}

function splitBody(tree: Tree, entity: Entity): Split | undefined {
  function split(stored: Stored, body: Range, boundary: string | undefined): Split | undefined {
    const multipart = boundary ? splitMultipart(stored.bytes, body, boundary, roomIn(tree)) : undefined;
    return multipart && { multipart, stored };
  }
  const { stored, bodyRange } = entity;
  const boundary = entity.parameters.get('boundary');
  const asWritten = split(stored, bodyRange, boundary) ?? split(stored, bodyRange, boundary && trimSpace(boundary));
  const decoded = recoverEncodedBody(tree, entity, asWritten?.multipart);
  const asDeclared = (decoded && split(decoded, { start: 0, end: decoded.bytes.length }, boundary)) ?? asWritten;
  entity.boundaryUnused = !asDeclared;
  return asDeclared ?? split(stored, bodyRange, guessBoundary(stored.bytes, bodyRange));
}

function readParts(tree: Tree, entity: Entity): void {
  const split = splitBody(tree, entity);
  if (!split) {
    // A stray control byte in mail that was cut short or mangled does not make a file of it.
    entity.type = codingOf(transferEncodingOf(entity)) === 'base64' ? guessLeafType(entity) : 'text/plain';
    entity.content = undefined;
    return;
  }
  recoverMissingFirstDelimiter(entity, split);
  if (split.multipart.parts.length > roomIn(tree)) throw limitError(tree.stored.settings, 'maxParts');
  entity.multipart = split.multipart;
  entity.parts = split.multipart.parts.map((range) => addEntity(tree, split.stored, range, 'part', entity));
}

/** Reads the whole tree, without recursion. This is the one step that can meet a limit. */
export function readTree(stored: Stored): Entity {
  const { settings } = stored;
  const tree: Tree = { stored, entities: [], budget: new HeaderBudget(settings) };
  const root = addEntity(tree, stored, { start: 0, end: stored.bytes.length }, 'message');
  for (const entity of tree.entities) {
    if (entity.depth > settings.maxDepth) throw limitError(settings, 'maxDepth');
    if (entity.type.startsWith('multipart/')) readParts(tree, entity);
    else if (isMessageType(entity.type) && !codingOf(transferEncodingOf(entity))) {
      if (roomIn(tree) < 1) throw limitError(settings, 'maxParts');
      entity.enclosed = addEntity(tree, entity.stored, entity.bodyRange, 'message', entity);
    }
  }
  return root;
}
