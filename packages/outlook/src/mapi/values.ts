import { decodeText } from '@imf/message';
import { decodeUtf16, uint32At } from '../bytes.js';
import { labelOf } from '../code-pages.js';
import type { Charset } from './charset.js';
import { type MapiProperties, TYPES, tagOf } from './item.js';

/** From 1601, where a FILETIME starts, to 1970. */
const EPOCH_MS = 11_644_473_600_000;
/** Outlook writes the year 4501 for "none". */
const NO_TIME_MS = Date.UTC(4500, 0);

/** Reads the values of a message, a recipient or an attachment. */
export class Values {
  readonly #properties: MapiProperties;
  readonly #charset: Charset;

  constructor(properties: MapiProperties, charset: Charset) {
    this.#properties = properties;
    this.#charset = charset;
  }

  /** Those of a recipient or an attachment of this message. */
  inner(properties: MapiProperties): Values {
    return new Values(properties, this.#charset);
  }

  bytes(id: number, type = TYPES.binary): Uint8Array | undefined {
    return this.#properties.get(tagOf(id, type));
  }

  integer(id: number): number | undefined {
    const bytes = this.bytes(id, TYPES.integer);
    return bytes && uint32At(bytes, 0);
  }

  /** `undefined` if it is empty. */
  text(id: number): string | undefined {
    const [unicode, ansi] = [this.bytes(id, TYPES.unicode), this.bytes(id, TYPES.ansi)];
    const text = unicode ? decodeUtf16(unicode) : ansi && this.decode(ansi);
    return text?.replaceAll('\0', '') || undefined;
  }

  time(id: number): Date | undefined {
    const bytes = this.bytes(id, TYPES.time);
    const ms = bytes ? (uint32At(bytes, 4) * 2 ** 32 + uint32At(bytes, 0)) / 10_000 - EPOCH_MS : 0;
    return ms > Date.UTC(1900, 0) && ms < NO_TIME_MS && bytes ? new Date(Math.round(ms)) : undefined;
  }

  /** Without a code page, the bytes are in that of the item's strings. */
  decode(bytes: Uint8Array, codePage?: number): string {
    return decodeText(bytes, codePage === undefined ? this.#charset.label : labelOf(codePage), this.#charset);
  }
}
