// Finds the structure of a message: where each header and part lies.
import type { Range } from '../bytes/range.js';
import type { HeaderOwner } from '../header/fields.js';
import { skipPreface } from '../header/preface.js';
import { type Header, readHeader } from '../header/section.js';
import type { Stored } from '../header/stored.js';
import { limitError, type Settings } from '../options.js';
import { HeaderBudget } from './budget.js';
import { Entity, isMessageType } from './entity.js';
import { settleType } from './media-type.js';
import { findParts } from './split.js';
import { codingOf, transferEncodingOf } from './transfer-encoding.js';

/** A tree under way. */
interface Tree {
  stored: Stored;
  /** In the order in which they are found, and then opened. */
  entities: Entity[];
  budget: HeaderBudget;
}

/** A message may have a preface before its header, such as an mbox's "From " line. A part has none. */
export function readEntityHeader(bytes: Uint8Array, range: Range, owner: HeaderOwner, settings: Settings): Header {
  const headerRange = owner === 'message' ? { start: skipPreface(bytes, range), end: range.end } : range;
  return readHeader(bytes, headerRange, owner, settings);
}

export function checkDepth({ depth, stored: { settings } }: Entity): void {
  if (depth > settings.maxDepth) throw limitError(settings, 'maxDepth');
}

function addEntity(tree: Tree, stored: Stored, range: Range, owner: HeaderOwner, parent?: Entity): Entity {
  const entity = new Entity(stored, range, readEntityHeader(stored.bytes, range, owner, stored.settings), parent);
  // The header is counted before any of its fields is parsed.
  tree.budget.addHeader(entity);
  settleType(entity);
  tree.budget.addBody(entity);
  tree.entities.push(entity);
  return entity;
}

/** How many more parts the limit allows. */
const roomIn = ({ stored, entities }: Tree): number => stored.settings.maxParts - entities.length + 1;

function readParts(tree: Tree, entity: Entity): void {
  const split = findParts(entity, { room: roomIn(tree), mayDecode: entity.stored === tree.stored });
  if (!split) return;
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
    checkDepth(entity);
    if (entity.type.startsWith('multipart/')) readParts(tree, entity);
    else if (isMessageType(entity.type) && !codingOf(transferEncodingOf(entity))) {
      if (roomIn(tree) < 1) throw limitError(settings, 'maxParts');
      entity.enclosed = addEntity(tree, entity.stored, entity.bodyRange, 'message', entity);
    }
  }
  return root;
}
