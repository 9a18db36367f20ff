// Whether other programs find the same header, and the same authors in it, as we do.
import { type Dialect, type Mailbox, type Message, toBinaryString } from '@imf/message';
import { isWithin, toDnsName } from './domain.js';

/** Editors add it when they save a message. It hides the first field from some parsers, but cannot show them another. */
const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;

/** An mbox's separator. Its sender starts with visible ASCII, since parsers that trim a name read `From \f: x` as a field. */
const ENVELOPE_LINE = /^From +(?:[!-9;-~][^\n]*)?\r?\n/;

/** A bare CR, the other control characters at which Python splits lines, and the NUL that ends a string in C. */
const OTHER_LINE_END = /\r(?!\n)|[\0\v\f\x1c-\x1e]/;

/** NEL, LS and PS end lines in Unicode. Their bytes occur in ordinary text, so they count only before a From. */
const FROM_AFTER_UNICODE_LINE_END = /(?:\x85|\xe2\x80[\xa8\xa9])from\s*:/i;

/** A line that is no `name:`, no fold and not the empty one at the end. Python takes it for the start of the body. */
const OTHER_LINE = /(?:^|\n(?![ \t]|(?:\r?\n)?$))(?![!-9;-~]+:)/;

/** It looks at the bytes as given, so it also sees what our parser skips or converts: a preface, UTF-16, CR line ends. */
export function hasAmbiguousHeader(message: Message<Dialect>): boolean {
  const bytes = message.toBytes();
  const header = toBinaryString(bytes.subarray(0, bytes.length - message.root.body.length));
  return (
    OTHER_LINE_END.test(header) ||
    FROM_AFTER_UNICODE_LINE_END.test(header) ||
    OTHER_LINE.test(header.replace(BYTE_ORDER_MARK, '').replace(ENVELOPE_LINE, ''))
  );
}

/** One that is not closed takes the rest of the field. */
const QUOTED_STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"?|\([^()\\"]*\)/g;

/** The field with each quoted string as one `"`, and each comment as a space. */
const outlineOf = (value: string): string =>
  value.replace(QUOTED_STRING_OR_COMMENT, (text) => (text[0] === '"' ? '"' : ' '));

const ATOM = /[^ \t"<>()[\]\\@,;:]+/.source;
const ADDRESS = `(?:"|${ATOM})@${ATOM}`;
const NAME = /[^<>()[\]\\@,;:]*/.source;
const PLAIN_MAILBOX = /* @__PURE__ */ new RegExp(`^(?:${NAME}<${ADDRESS}>|${ADDRESS})$`);

/** Parsers differ on which address of `boss@bank.example <a@x.example>` counts, so each must be the signer's. */
export function isFromWithin(message: Message<Dialect>, signer: string): boolean {
  const fields = message.getAll('From');
  if (fields.length !== 1 || !message.from.length) return false;
  const isSigners = (domain: string): boolean => isWithin(toDnsName(domain), signer);
  // A local part can hold another address, in quotes or in an encoded word.
  const isSignersMailbox = ({ local, domain }: Mailbox): boolean => !/@|=\?/.test(local) && isSigners(domain);
  const [{ value }] = fields;
  const outline = outlineOf(value);
  const domains = outline.match(/(?<=@)[^\s<>,;]*/g) ?? [];
  // So can a name or a comment, and parsers take that one when the syntax around it is broken.
  const mayHideAddress = value.includes('=?') || value.split('@').length - 1 > domains.length;
  if (mayHideAddress && !outline.split(',').every((mailbox) => PLAIN_MAILBOX.test(mailbox.trim()))) return false;
  return message.from.every(isSignersMailbox) && domains.every(isSigners);
}
