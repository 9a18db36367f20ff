// Tells what a file is by its first bytes. The rules that need nothing of Node are shared with the playground.
import * as shared from '@imf/pages/mail/sniff';
import type { InputFormat } from '../reading-flags.js';
import { isTarHeader } from '../stores/packed/tar-header.js';

export { EmptyFileError, HAS_NO_HEADER, isGzip, NotMailError, sniff } from '@imf/pages/mail/sniff';

export const sniffBinaryFormat = (head: Buffer): InputFormat | undefined =>
  shared.isDatabase(head) ? 'sqlite' : shared.sniffOutlook(head);

/** In a .tar, a volume label and the format of Version 7 have no magic word. */
export const sniffPacking = (head: Buffer): 'zip' | 'tar' | undefined =>
  shared.sniffPackingByMagic(head) ?? (isTarHeader(head) ? 'tar' : undefined);

export const headText = (head: Buffer): string => shared.headText(head, () => head.toString('latin1'));
