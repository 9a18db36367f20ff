// Tells bodies from attachments as the parts arrive. `sortBodies` does it with the whole tree in view.
import { isBody, isShowable, startIdOf } from '../mime/bodies.js';
import type { Entity } from '../mime/entity.js';

/** Sorts the parts of one multipart, in order. */
export class Sorter {
  readonly #multipart: Entity;
  /** RFC 2183 §2.9: the disposition of a multipart is that of all its parts, unless it is the message itself. */
  readonly #isAttached: boolean;
  #hasLead = false;

  constructor(multipart: Entity, outer: Sorter | undefined) {
    this.#multipart = multipart;
    this.#isAttached = outer !== undefined && (outer.#isAttached || multipart.disposition.value === 'attachment');
  }

  /** Call it for each part, multiparts too. It says whether a leaf is an attachment. */
  sort(part: Entity): boolean {
    const isLead = !this.#hasLead && this.#mayLead(part);
    this.#hasLead ||= isLead;
    return this.#isAttached || !isBody(part, isLead);
  }

  /** RFC 2387 §3.2. A `start` that names no part shows only at the end, so it is believed. */
  #mayLead(part: Entity): boolean {
    const { type, parameters } = this.#multipart;
    if (type !== 'multipart/related') return true;
    const start = startIdOf(this.#multipart);
    if (start) return part.contentId === start;
    return isShowable(part) || part.type === parameters.get('type')?.toLowerCase();
  }
}
