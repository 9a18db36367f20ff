// Just enough of ASN.1's Basic Encoding Rules (X.690 §8.1) to walk to the content of a CMS structure.

export interface Element {
  tag: number;
  /** Where its content starts. */
  start: number;
  /** Where its content ends, or `undefined` if two zero bytes mark that. */
  end: number | undefined;
}

export const isConstructed = ({ tag }: Element): boolean => (tag & 0x20) !== 0;

/** The element whose tag is at `offset`, or `undefined` if it does not fit in the bytes. */
export function readElement(bytes: Uint8Array, offset: number): Element | undefined {
  const tag = bytes[offset];
  const first = bytes[offset + 1];
  if (first === undefined) return undefined;
  if (first === 0x80) return { tag, start: offset + 2, end: undefined };
  const lengthSize = first < 0x80 ? 0 : first & 0x7f;
  const start = offset + 2 + lengthSize;
  const length = lengthSize ? bytes.subarray(offset + 2, start).reduce((sum, byte) => sum * 256 + byte, 0) : first;
  return start + length <= bytes.length ? { tag, start, end: start + length } : undefined;
}

/** The primitive elements in an element, in order, and the offset after it. `undefined` if it is damaged. */
export function flatten(bytes: Uint8Array, element: Element): { pieces: Uint8Array[]; next: number } | undefined {
  const pieces: Uint8Array[] = [];
  const open: Element[] = [];
  let current: Element | undefined = element;
  while (current) {
    let offset = current.start;
    if (isConstructed(current)) open.push(current);
    else if (current.end === undefined) return undefined;
    else {
      pieces.push(bytes.subarray(offset, current.end));
      offset = current.end;
    }
    for (let last = open.at(-1); last; last = open.at(-1)) {
      const isMarkedEnd = last.end === undefined && bytes[offset] === 0 && bytes[offset + 1] === 0;
      if (!isMarkedEnd && !(last.end !== undefined && offset >= last.end)) break;
      if (isMarkedEnd) offset += 2;
      open.pop();
    }
    if (!open.length) return { pieces, next: offset };
    current = readElement(bytes, offset);
  }
  return undefined;
}
