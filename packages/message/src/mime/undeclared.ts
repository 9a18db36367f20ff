// The 8-bit text of a message that nothing declares, from which its charset is guessed once.
import { fromBinaryString } from '@imf/lexer/internal';
import { concatBytes } from '../bytes/native.js';
import { decodeIfUtf8 } from '../bytes/utf.js';
import { isLegacyLabel } from './named-charsets.js';
import { type Encoded, undoEncoding } from './transfer-encoding.js';

type Labelled = Encoded & { parameters: ReadonlyMap<string, string> };

const SAMPLE_SIZE = 64 * 1024;
const LINE_END = /* @__PURE__ */ Uint8Array.of(10);

const isLegacyText = (bytes: Uint8Array): boolean => decodeIfUtf8(bytes) === undefined;

function* textsOf(entity: Labelled): Generator<Uint8Array> {
  if (!entity.header.block.ascii) for (const field of entity.header.fields.all) yield fromBinaryString(field.binary);
  const isText = entity.type === 'text/plain' || entity.type === 'text/html';
  if (isText && !isLegacyLabel(entity.parameters.get('charset')))
    yield undoEncoding(entity, (size) => new Uint8Array(size));
}

/** Each text on a new line, up to the one that makes the sample large enough. */
export function sampleUndeclaredText(entities: Iterable<Labelled>): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for (const entity of entities) {
    for (const text of textsOf(entity)) {
      if (!isLegacyText(text)) continue;
      pieces.push(LINE_END, text);
      size += text.length;
    }
    if (size > SAMPLE_SIZE) break;
  }
  return concatBytes(pieces.slice(1));
}
