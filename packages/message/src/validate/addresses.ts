import { type ListShape, notAnAddress, readAddresses, readCommonList } from '@imf/address/internal';
import { unfold } from '@imf/lexer';
import { findKind, flag, isDotAtom, type Source, scan } from '@imf/lexer/internal';
import type { Kind } from '../fields/kinds.js';
import type { MessageReport } from './report.js';
import * as rules from './rules.js';

/** The SHOULDs of §3.4 and §3.4.1, each once for a field. */
function advise(source: Source): void {
  const { tokens, report } = source;
  const comment = tokens.find((token) => token.comments.length)?.comments[0];
  if (comment) report.add(rules.commentInAddress, comment.start, comment.end);
  const spaced = tokens.findIndex(
    (token, index) => token.kind === '@' && index > 0 && (token.spaced || tokens[index + 1].spaced),
  );
  if (spaced >= 0) flag(source, rules.spaceAroundAt, spaced);
  const quoted = tokens.findIndex(
    (token, index) => token.kind === 'quoted' && tokens[index + 1].kind === '@' && isDotAtom(token.value),
  );
  if (quoted >= 0) flag(source, rules.needlessQuotes, quoted);
}

export function checkAddressField(report: MessageReport, kind: Kind, shape: ListShape, text: string): void {
  // Comments and encoded words have rules of their own.
  const common = report.dialect === 'rfc5322' && !/=\?|\(|\\/.test(text) && readCommonList(unfold(text));
  if (common && (common.length === 1 || !shape.single)) return;
  const source = scan(report, text);
  const { tokens } = source;
  const before = report.count;
  const list = readAddresses(source, shape);
  if (report.count === before || report.conformance !== 'invalid') advise(source);
  const bracket = findKind(tokens, '<', 0, tokens.length);
  if (kind === 'sender' && bracket >= 0) flag(source, rules.senderForm, bracket);
  if (kind === 'fcc' && !list.every(({ type }) => type === 'mailbox')) flag(source, notAnAddress, 0, tokens.length - 1);
}
