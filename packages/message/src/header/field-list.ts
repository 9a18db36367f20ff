import { CR } from '@imf/lexer/internal';
import { type Block, HeaderField } from './field.js';
import { isSameName, keyOf, nameLengthOf } from './names.js';

/** Where the fields of a block lie. Each starts where the one before it ends. */
export interface FieldPlaces {
  block: Block;
  /** The `keyOf` each name. The colon comes right after the name. */
  keys: number[];
  /** Negative for a field that is folded. */
  ends: number[];
}

/** Fields in order, which can be found by name in any case. Most are never asked for, so each is made on first use. */
export class FieldList {
  readonly #keys: number[];
  readonly #places: FieldPlaces | undefined;
  readonly #made: HeaderField[];
  #areAllMade: boolean;

  constructor(source: FieldPlaces | HeaderField[]) {
    const isMade = Array.isArray(source);
    this.#keys = isMade ? source.map(({ name }) => keyOf(name)) : source.keys;
    this.#places = isMade ? undefined : source;
    this.#made = isMade ? source : new Array(source.keys.length);
    this.#areAllMade = isMade;
  }

  get count(): number {
    return this.#keys.length;
  }

  get all(): readonly HeaderField[] {
    if (!this.#areAllMade) for (let index = 0; index < this.#keys.length; index++) this.#at(index);
    this.#areAllMade = true;
    return this.#made;
  }

  first(name: string): HeaderField | undefined {
    const index = this.#indexOf(name, 0);
    return index < 0 ? undefined : this.#made[index];
  }

  named(name: string): HeaderField[] {
    const first = this.#indexOf(name, 0);
    if (first < 0) return [];
    const found = [this.#made[first]];
    for (let index = this.#indexOf(name, first + 1); index >= 0; index = this.#indexOf(name, index + 1)) {
      found.push(this.#made[index]);
    }
    return found;
  }

  #indexOf(name: string, from: number): number {
    const keys = this.#keys;
    const key = keyOf(name);
    for (let index = keys.indexOf(key, from); index >= 0; index = keys.indexOf(key, index + 1)) {
      if (isSameName(this.#at(index).name, name)) return index;
    }
    return -1;
  }

  #at(index: number): HeaderField {
    this.#made[index] ??= makeField(this.#places as FieldPlaces, index);
    return this.#made[index];
  }
}

function makeField({ block, keys, ends }: FieldPlaces, index: number): HeaderField {
  const { binary, bytes, offset } = block;
  const start = index ? Math.abs(ends[index - 1]) : offset;
  const colon = start + nameLengthOf(keys[index]);
  const end = Math.abs(ends[index]);
  const bodyEnd = bytes[end - 2] === CR ? end - 2 : end - 1;
  const name = binary.slice(start - offset, colon - offset);
  const field = new HeaderField(block, name, { start, bodyStart: colon + 1, bodyEnd, end });
  field.folded = ends[index] < 0;
  return field;
}
