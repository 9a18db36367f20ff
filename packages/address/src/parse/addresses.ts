import type { ParseOptions } from '@imf/lexer';
import { checkStructuredWords, ENCODED_WORD, flag, isArpanet, Report, type Source, scan } from '@imf/lexer/internal';
import * as rules from '../rules.js';
import type { ArpanetAddress } from '../types.js';
import { readArpanetList } from './arpanet.js';
import { type ListShape, readList } from './list.js';

/** Reads the tokens of an address field by the general parser of their dialect. */
export function readAddresses(source: Source, shape: ListShape): ArpanetAddress[] {
  const { report, tokens, text } = source;
  const last = tokens.length - 1;
  if (report.inMessage || report.dialect === 'lilly') checkStructuredWords(source);
  if (!shape.optional && tokens.every((token) => token.kind === ',' || token.kind === 'end')) {
    report.add(shape.single ? rules.notAnAddress : last ? rules.onlyCommas : rules.noAddress, 0, text.length);
    return [];
  }
  if (!isArpanet(report.dialect)) return readList(source, shape);
  const list = readArpanetList(source);
  if (shape.single && (list.length !== 1 || list[0].type !== 'mailbox')) {
    flag(source, list.length > 1 ? rules.severalMailboxes : rules.notAnAddress, 0, last);
  }
  return list;
}

/**
 * Reads a text. If the grammar rejects it, it is read again with each encoded word as one atom, so that a repair
 * never finds an address or a separator inside one.
 */
export function readAddressText(
  text: string,
  options: ParseOptions | undefined,
  shape: ListShape,
): [list: ArpanetAddress[], source: Source] {
  const source = scan(new Report(options), text);
  const list = readAddresses(source, shape);
  if (source.report.conformance !== 'invalid' || !text.includes('=?')) return [list, source];
  const again = scan(new Report(options), text, new RegExp(ENCODED_WORD, 'iy'));
  return [readAddresses(again, shape), again];
}
