import type { ArpanetAddress } from '@imf/address';
import { type ListShape, notAnAddress, notInBrackets, readAddresses, readListFast } from '@imf/address/internal';
import { unfold } from '@imf/lexer';
import { isDotAtom, type Span, scan } from '@imf/lexer/internal';
import type { FieldToCheck } from '../grammar.js';
import * as rules from '../rules.js';

/** Encoded words, comments and quoted pairs have rules that the fast path does not know. */
const NEEDS_GENERAL_PARSER = /=\?|\(|\\/;

function isPlainlyStrict({ report, body }: FieldToCheck, shape: ListShape): boolean {
  if (report.dialect !== 'rfc5322' || NEEDS_GENERAL_PARSER.test(body)) return false;
  const list = readListFast(unfold(body));
  return list !== undefined && (list.length === 1 || !shape.single);
}

/** The SHOULDs of §3.4 and §3.4.1, each once for a field. */
function advise(tokens: Span): void {
  const comment = tokens.source.tokens.find(({ comments }) => comments.length)?.comments[0];
  if (comment) tokens.report.add(rules.commentInAddress, comment.start, comment.end);

  const spacedAt = tokens.findIndex(
    ({ kind, spaced }, offset) => kind === '@' && offset > 0 && (spaced || tokens.token(offset + 1).spaced),
  );
  if (spacedAt >= 0) tokens.only(spacedAt).flag(rules.spaceAroundAt);

  const quotedAtom = tokens.findIndex(
    ({ kind, value }, offset) => kind === 'quoted' && tokens.kind(offset + 1) === '@' && isDotAtom(value),
  );
  if (quotedAtom >= 0) tokens.only(quotedAtom).flag(rules.needlessQuotes);
}

/** Judges a list. Gives what it read, unless the fast path found it strict. */
function checkList(field: FieldToCheck, shape: ListShape): { tokens: Span; addresses: ArpanetAddress[] } | undefined {
  if (isPlainlyStrict(field, shape)) return undefined;
  const { report, body } = field;
  const errorsBefore = report.errorCount;
  const tokens = scan(report, body);
  const addresses = readAddresses(tokens, shape);
  // Advice on a field that cannot be read properly would be noise.
  if (report.errorCount === errorsBefore) advise(tokens);
  return { tokens, addresses };
}

/** from = "From:" mailbox-list */
export function checkAuthors(field: FieldToCheck): void {
  checkList(field, { group: rules.groupAsOriginator });
}

/** sender = "Sender:" mailbox */
export function checkSender(field: FieldToCheck): void {
  const tokens = checkList(field, { group: rules.groupAsOriginator, single: true })?.tokens;
  if (tokens?.has('<')) tokens.only(tokens.indexOf('<')).flag(rules.senderForm);
  if (tokens?.kind(0) === '<') tokens.only(0).flag(rules.senderWithoutName);
}

/** reply-to = "Reply-To:" address-list */
export function checkReplyTo(field: FieldToCheck): void {
  // The draft has an address-list for the obsolete Resent-Reply-To alone.
  const list = checkList(field, field.name === 'reply-to' ? { group: rules.groupInReplyTo } : {});
  if (list?.tokens.isEmpty) list.tokens.flagField(notInBrackets);
}

/** to = "To:" address-list, and the same for Cc. */
export function checkRecipients(field: FieldToCheck): void {
  checkList(field, {});
}

/** bcc = "Bcc:" [address-list / CFWS] */
export function checkBlindRecipients(field: FieldToCheck): void {
  checkList(field, { optional: true });
}

/** RFC 724's Fcc, which lists the files that hold a copy. */
export function checkFcc(field: FieldToCheck): void {
  const list = checkList(field, {});
  if (!list) return;
  const { tokens, addresses } = list;
  if (addresses.some(({ type }) => type !== 'mailbox')) tokens.flag(notAnAddress);
  else if (tokens.isEmpty || tokens.has('<') || tokens.kind(tokens.length - 1) === ',') tokens.flagField(notInBrackets);
}
