import * as rules from '../validate/rules.js';
import type { Advice } from './advice.js';

const CRLF = 'Convert the line ends to CRLF before sending.';
const ENCODE = 'Use the quoted-printable or base64 transfer encoding.';
const ORDER = 'Mend the host that added it. These fields must not be reordered afterwards.';

export const MESSAGE_ADVICE: Advice[] = [
  [rules.lfLineEnds, 'Mail travels with CRLF, but is often stored with LF. It is judged as if it had CRLF.', CRLF],
  [rules.crLineEnds, 'Classic Mac OS stored mail with CR alone. It is judged as if it had CRLF.', CRLF],
  [rules.crlfRequired, 'CRLF was demanded, and the lines end otherwise.', CRLF],
  [rules.byteOrderMark, 'An editor put it there. It is skipped.', 'Save the file without it.'],
  [rules.utf16File, 'An editor or shell saved the message as UTF-16. It is read as text.', 'Save it as UTF-8.'],
  [
    rules.envelopeLine,
    'The line belongs to an mbox file, not to the message. It is skipped.',
    'Remove it before sending.',
  ],
  [
    rules.leadingEmptyLine,
    'Strictly, an empty first line means that there is no header. Fields follow, so it is skipped.',
    'Remove it.',
  ],
  [
    rules.lineTooLong,
    'Servers may refuse or cut a line of over 998 bytes.',
    'Fold the field. For a body, use quoted-printable or base64.',
  ],
  [
    rules.longLine,
    'Lines should have at most 78 characters. Only the first long line of each field and of the body is reported.',
    'Fold the field, or wrap the text.',
  ],
  [
    rules.bareLf,
    'Line ends are mixed. In a structured field this is an error in every dialect. Only the first of the header and of the body is reported.',
    CRLF,
  ],
  [rules.bareCr, 'A CR may only come before the LF of a line end.', 'Remove it, or encode it.'],
  [rules.nulInField, 'Only obsolete syntax allows NUL, and many programs cut text there.', 'Remove it.'],
  [rules.nulInBody, 'Only obsolete syntax allows NUL, and many programs cut text there.', ENCODE],
  [
    rules.strayLine,
    'The line has no field name and colon, and starts with no white space. Fields follow it, so the header goes on.',
    'Indent it if it continues the field above, or remove it.',
  ],
  [
    rules.missingEmptyLine,
    'This line is no field and no field follows, so it is read as the start of the body.',
    'Add an empty line before it.',
  ],
  [rules.headerOnly, "Lilly's grammar has an empty line even where there is no body.", 'Add an empty line.'],
  [
    rules.unterminatedField,
    'The input ends in the middle of a line of the header. It may have been cut short.',
    'Add the line end.',
  ],
  [
    rules.missingColon,
    'An example of RFC 724 writes Date with no colon. It is read as the Date field.',
    'Add the colon.',
  ],
  [
    rules.itsHeader,
    'The ITS mailer wrote sender, time and subject on one line. They are read as fields.',
    'Upgrade it with imf fix --dialect auto.',
  ],
  [rules.spaceBeforeColon, 'The colon must follow the field name directly.', 'Remove the white space.'],
  [
    rules.datedObsReceived,
    'The strict form has no such white space and the obsolete form has no date, so neither fits.',
    'Remove the white space.',
  ],
  [rules.missingDate, 'Every message needs a Date field.', 'Add the time at which it was written.'],
  [rules.missingFrom, 'Every message needs a From field.', 'Add the author.'],
  [rules.missingMessageId, 'Every message should have one, or replies cannot cite it.', 'Add a unique <left@right>.'],
  [
    rules.missingReferences,
    'A reply should have References as well as In-Reply-To.',
    "Add the parent's References, then its Message-ID.",
  ],
  [rules.missingDestination, 'RFC 822 needs at least one destination field.', 'Add To, or an empty Bcc.'],
  [
    rules.repeatedField,
    'To, Cc and Bcc are joined. Of any other field the first is read, though other programs may read the last.',
    'Keep one, or join the lists.',
  ],
  [
    rules.repeatedUnique,
    'Date, From, Sender and Reply-To occur once, and in RFC 733 so does Message-ID. The first is read.',
    'Keep one.',
  ],
  [
    rules.missingSender,
    'With several authors, Sender says who sent the message. The same holds for Resent-From and Resent-Sender.',
    'Add the field.',
  ],
  [rules.redundantSender, 'It should be left out if the one author sent the message.', 'Remove the field.'],
  [
    rules.noReplyAddress,
    'Replies never go to Sender, so there is nowhere to send one.',
    'Add a Reply-To with a mailbox.',
  ],
  [rules.senderForm, 'In RFC 724, Sender is only "user at host".', 'Remove the name and the brackets.'],
  [rules.resentNoFrom, 'Each Resent block says who resent the message.', 'Add Resent-From.'],
  [rules.resentNoDate, 'Each Resent block says when the message was resent.', 'Add Resent-Date.'],
  [rules.resentNoId, 'Each Resent block should have an identifier.', 'Add Resent-Message-ID.'],
  [rules.resentReplyTo, 'It is trace information only, and replies never go to it.', 'Remove the field.'],
  [
    rules.traceOrder,
    'Trace blocks come first in a header. A Delivered-To or X- field above them is the usual cause.',
    ORDER,
  ],
  [rules.resentOrder, 'Resent blocks come before the fields of the message itself.', ORDER],
  [rules.loneReturnPath, 'A trace block is an optional Return-Path directly followed by Received.', ORDER],
  [
    rules.commentInAddress,
    'Some programs give comments a meaning, so address fields should have none.',
    'Write a name as Name <address>.',
  ],
  [rules.spaceAroundAt, 'It is allowed, but should not be written.', 'Remove it.'],
  [rules.needlessQuotes, 'A local part of dotted atoms should be written without quotes.', 'Remove the quotes.'],
  [
    rules.missingMimeVersion,
    'Without it a program may ignore Content-Type. It is obeyed all the same.',
    'Add "MIME-Version: 1.0".',
  ],
  [rules.invalidContentType, 'The part is read as text/plain.', 'Write a type such as text/plain.'],
  [
    rules.invalidParameter,
    'A semicolon, "=" or quote is missing. The value is read up to the next parameter.',
    'Part parameters with semicolons, and quote a value that has spaces or special characters.',
  ],
  [
    rules.missingBoundary,
    'The boundary that the body seems to use is taken. If there is none, the body is read as text.',
    'Add the parameter.',
  ],
  [
    rules.invalidBoundary,
    "A boundary has 1 to 70 letters, digits and '()+_,-./:=? or inner spaces. It is used all the same.",
    'Choose another.',
  ],
  [
    rules.boundaryNotFound,
    'The boundary that the body seems to use is taken. If there is none, the body is read as text.',
    'Make the parameter and the delimiters agree.',
  ],
  [
    rules.unclosedMultipart,
    'The message may have been cut short. The last part runs to the end.',
    'End it with the boundary between two pairs of hyphens.',
  ],
  [
    rules.unknownEncoding,
    'The content is left as it is, unless the name is a known spelling of base64, quoted-printable or uuencode.',
    'Use 7bit, 8bit, binary, quoted-printable or base64.',
  ],
  [
    rules.encodedComposite,
    'Only the parts inside may be encoded. An encoded message is decoded; the label on a multipart is ignored.',
    'Use 7bit or 8bit.',
  ],
  [
    rules.invalidBase64,
    'Foreign characters are skipped, and padding starts a new run. A footer in plain text ends the data.',
    'Encode the whole content once.',
  ],
  [
    rules.invalidQp,
    'An "=" starts no escape, or a byte is not encoded. It is kept as it is.',
    'Write "=" as =3D, and each 8-bit byte as =XX.',
  ],
  [
    rules.eightBitUndeclared,
    'A body is ASCII unless Content-Transfer-Encoding says otherwise.',
    'Declare 8bit and a charset, or use quoted-printable.',
  ],
  [rules.eightBitBody, "MIME allows it, as does Lilly's grammar, but RFC 5322 itself has only ASCII bodies.", ENCODE],
  [rules.unknownCharset, 'The label names no charset that is known in mail.', 'Use a registered name, such as utf-8.'],
  [
    rules.wrongCharset,
    'Such bytes become U+FFFD. Under us-ascii they are read as UTF-8 or windows-1252.',
    'Declare the charset that the text is in.',
  ],
];
