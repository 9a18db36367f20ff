// Canonicalisation (RFC 6376 §3.4). A bare LF is taken for CRLF, since files store mail that way.
import { type Field, fromBinaryString, toBinaryString } from '@imf/message';
import { type Bytes, CR, LF, SPACE, TAB } from './bytes.js';

export type Form = 'simple' | 'relaxed';

/** §3.4.3 and §3.4.4 */
export function canonicalBody(body: Uint8Array, form: Form): Bytes {
  // Each byte may be a bare LF. Pages that stay untouched cost no memory.
  const output = new Uint8Array(2 * body.length + 2);
  const isRelaxed = form === 'relaxed';
  let length = 0;
  /** Where the last line that is not empty ends, before its line end. */
  let textEnd = 0;
  let hasSpace = false;
  for (let index = 0; index < body.length; index++) {
    const byte = body[index];
    if (byte <= SPACE) {
      if (byte === CR && body[index + 1] === LF) continue;
      if (byte === LF) {
        output[length++] = CR;
        output[length++] = LF;
        hasSpace = false;
        continue;
      }
      if (isRelaxed && (byte === SPACE || byte === TAB)) {
        hasSpace = true;
        continue;
      }
    }
    if (hasSpace) output[length++] = SPACE;
    hasSpace = false;
    output[length++] = byte;
    textEnd = length;
  }
  if (isRelaxed && !textEnd) return output.subarray(0, 0);
  output.set([CR, LF], textEnd);
  return output.subarray(0, textEnd + 2);
}

/** §3.4.1 and §3.4.2, of a field as binary text. It has no line end. */
export function canonicalField(field: string, form: Form): string {
  const lines = field.replace(/\r?\n$/, '');
  if (form === 'simple') return lines.replace(/\r?\n/g, '\r\n');
  const text = lines.replace(/\r?\n/g, '').replace(/[ \t]+/g, ' ');
  const colon = text.indexOf(':');
  return `${text.slice(0, colon).trimEnd().toLowerCase()}:${text.slice(colon + 1).replace(/^ | $/g, '')}`;
}

export type FieldsByName = ReadonlyMap<string, readonly Field[]>;

export function groupFields(fields: readonly Field[]): FieldsByName {
  const byName = new Map<string, Field[]>();
  for (const field of fields) {
    const name = field.name.toLowerCase();
    if (!byName.has(name)) byName.set(name, []);
    byName.get(name)?.push(field);
  }
  return byName;
}

/** §5.4.2: each mention of a name takes the next field from the bottom, or nothing if none is left. */
export function selectFields(byName: FieldsByName, names: readonly string[], except?: Field): Field[] {
  const unused = new Map<string, Field[]>();
  return names.flatMap((name) => {
    if (!unused.has(name)) unused.set(name, byName.get(name)?.filter((field) => field !== except) ?? []);
    return unused.get(name)?.pop() ?? [];
  });
}

/** §3.7. `signature` is the DKIM-Signature field with an empty `b=`. */
export function signedData(fields: readonly Field[], signature: string, form: Form): Bytes {
  const lines = [...fields.map(({ raw }) => toBinaryString(raw)), signature].map((field) =>
    canonicalField(field, form),
  );
  return fromBinaryString(lines.join('\r\n'));
}
