// The charsets that a message names, in which its 8-bit text that has no label is likely to be too.
import { charsetFor, ENCODED_WORD, isSevenBit, saysNothing } from '@imf/lexer/internal';
import type { Header } from '../header/section.js';

/** No real message has more, and each is tried in turn. */
export const MAX_NAMED = 4;

export function isLegacyLabel(label: string | undefined): label is string {
  const charset = label === undefined || saysNothing(label) ? undefined : charsetFor(label);
  return charset !== undefined && !charset.name.startsWith('utf-') && !isSevenBit(charset);
}

export const isSevenBitJapanese = (label: string | undefined): boolean =>
  label !== undefined && charsetFor(label)?.name === 'iso-2022-jp';

/** 8-bit text in mail that is labelled ISO-2022-JP is in one of these. Shift_JIS can read most EUC-JP, so it comes last. */
const EIGHT_BIT_JAPANESE = ['euc-jp', 'shift_jis'];

/** Those of the parts come before those of the encoded words in the header, and those that are only implied come last. */
export function listNamedCharsets(partLabels: (string | undefined)[], { block, start, end }: Header): string[] {
  const labels = new Set(partLabels.filter(isLegacyLabel));
  for (const [, label] of block.binary.slice(0, end - start).matchAll(ENCODED_WORD)) {
    if (labels.size < MAX_NAMED && isLegacyLabel(label)) labels.add(label);
  }
  const implied = partLabels.some(isSevenBitJapanese) ? EIGHT_BIT_JAPANESE : [];
  return [...labels, ...implied].slice(0, MAX_NAMED);
}

export const canRead = (label: string, bytes: Uint8Array): boolean =>
  !charsetFor(label)?.decode(bytes).includes('\ufffd');
