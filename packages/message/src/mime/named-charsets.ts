// The charsets that a message names, in which its 8-bit text that has no label is likely to be too.
import { charsetFor, ENCODED_WORD, isSevenBit, saysNothing } from '@imf/lexer/internal';
import type { Header } from '../header/section.js';

/** No real message has more, and each is tried in turn. */
export const MAX_NAMED = 4;

export function isLegacyLabel(label: string | undefined): label is string {
  const charset = label === undefined || saysNothing(label) ? undefined : charsetFor(label);
  return charset !== undefined && !charset.name.startsWith('utf-') && !isSevenBit(charset);
}

/** Those of the parts come before those of the encoded words in the header. */
export function listNamedCharsets(partLabels: (string | undefined)[], { block, start, end }: Header): string[] {
  const labels = new Set(partLabels.filter(isLegacyLabel));
  for (const [, label] of block.binary.slice(0, end - start).matchAll(ENCODED_WORD)) {
    if (labels.size < MAX_NAMED && isLegacyLabel(label)) labels.add(label);
  }
  return [...labels].slice(0, MAX_NAMED);
}

export const canRead = (label: string, bytes: Uint8Array): boolean =>
  !charsetFor(label)?.decode(bytes).includes('\ufffd');
