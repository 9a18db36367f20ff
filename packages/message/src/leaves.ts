import type { Part } from './message.js';
import { leavesOf as leavesOfTree } from './mime/entity.js';

// It is no getter of a part, so that it also takes one that an older copy of this package has parsed.
/**
 * The parts at any depth that have no parts of their own, in order. An enclosed message is one leaf, and a part that is
 * no multipart is its own only leaf.
 * @example const invitation = leavesOf(message.root).find((part) => part.contentType === 'text/calendar');
 */
export function leavesOf(part: Part): Part[] {
  return leavesOfTree(part);
}
