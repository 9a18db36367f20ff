import type { Part } from './message.js';
import { leavesOf as leavesOfTree } from './mime/entity.js';

// It is no getter of a part, so that it also takes one that an older copy of this package has parsed.
/**
 * The parts at any depth that have no parts of their own, in order. An attached email counts as one part. For a part that is
 * not a multipart, the list has only that part.
 * @example const invitation = leavesOf(message.root).find((part) => part.contentType === 'text/calendar');
 */
export function leavesOf(part: Part): Part[] {
  return leavesOfTree(part);
}
