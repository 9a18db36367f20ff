// The charset of an item's 8-bit strings.
import { concat, uint32At } from '../bytes.js';
import { ansiPageFor, ansiPageOfLocale, labelOf } from '../code-pages.js';
import type { OutlookOptions } from '../options.js';
import { MESSAGE } from './ids.js';
import { type MapiItem, TYPES, tagOf } from './item.js';

/** In bytes, of each string. A detector needs no more. */
const SAMPLE_SIZE = 4096;
const MAX_SAMPLES = 100;

/** They are in the ANSI code page of the machine that wrote them. The Internet code page is only that of the HTML. */
function declaredPage({ properties }: MapiItem): number | undefined {
  function integer(id: number): number | undefined {
    const bytes = properties.get(tagOf(id, TYPES.integer));
    return bytes && uint32At(bytes, 0);
  }
  const ofLocale = ansiPageOfLocale(integer(MESSAGE.locale));
  return ansiPageFor(integer(MESSAGE.codePage)) ?? ofLocale ?? ansiPageFor(integer(MESSAGE.internetCodePage));
}

/** Each string that is not ASCII, on a line of its own. */
function sampleOf({ properties, recipients, attachments }: MapiItem): Uint8Array {
  const samples: (Uint8Array | string)[] = [];
  for (const row of [properties, ...recipients, ...attachments.map((attachment) => attachment.properties)]) {
    for (const [tag, value] of row) {
      const first = tag % 0x10000 === TYPES.ansi ? value.findIndex((byte) => byte > 0x7f) : -1;
      if (first < 0 || samples.length >= 2 * MAX_SAMPLES) continue;
      const start = value.lastIndexOf(0x0a, first) + 1;
      samples.push(value.subarray(start, first + SAMPLE_SIZE).filter(Boolean), '\n');
    }
  }
  return concat(samples);
}

/** How `decodeText` is to read its strings. A name alone is too short for a guess, so one guess serves them all. */
export function charsetOf(item: MapiItem, { fallbackCharset }: OutlookOptions): Charset {
  const label = labelOf(declaredPage(item));
  if (typeof fallbackCharset !== 'function') return { label, fallbackCharset };
  let guess: { label: string | undefined } | undefined;
  return {
    label,
    fallbackCharset(bytes) {
      guess ??= { label: fallbackCharset(concat([sampleOf(item), bytes.subarray(0, SAMPLE_SIZE)])) };
      return guess.label;
    },
  };
}

export interface Charset extends Pick<OutlookOptions, 'fallbackCharset'> {
  /** It is `''` if nothing declares one. */
  label: string;
}
