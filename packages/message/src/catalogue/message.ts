import type { CodeOf } from '@imf/lexer/internal';
import type * as rules from '../validate/rules.js';
import type { Advice } from './advice.js';

const CRLF = 'Convert the line ends to CRLF before sending.';
const ENCODE = 'Use the quoted-printable or base64 transfer encoding.';
const ORDER = 'Mend the host that added it. These fields must not be reordered afterwards.';

export const MESSAGE_ADVICE: Advice<CodeOf<typeof rules>> = {
  'lf-line-ends': ['Mail travels with CRLF, but is often stored with LF. It is judged as if it had CRLF.', CRLF],
  'cr-line-ends': ['Classic Mac OS stored mail with CR alone. It is judged as if it had CRLF.', CRLF],
  'crlf-required': ['CRLF was demanded, and the lines end otherwise.', CRLF],
  'byte-order-mark': ['An editor put it there. It is skipped.', 'Save the file without it.'],
  'utf16-file': ['An editor or shell saved the message as UTF-16. It is read as text.', 'Save it as UTF-8.'],
  'envelope-line': [
    'The line belongs to an mbox file, not to the message. It is skipped.',
    'Remove it before sending.',
  ],
  'leading-empty-line': [
    'Strictly, an empty first line means that there is no header. Fields follow, so it is skipped.',
    'Remove it.',
  ],
  'line-too-long': [
    'Servers may refuse or cut a line of over 998 bytes.',
    'Fold the field. For a body, use quoted-printable or base64.',
  ],
  'line-over-78': [
    'Lines should have at most 78 characters. Only the first long line of each field and of the body is reported.',
    'Fold the field, or wrap the text.',
  ],
  'bare-lf': [
    'Line ends are mixed. In a structured field this is an error in every dialect. Only the first of the header and of the body is reported.',
    CRLF,
  ],
  'bare-cr': ['A CR may only come before the LF of a line end.', 'Remove it, or encode it.'],
  'nul-in-field': ['Only obsolete syntax allows NUL, and many programs cut text there.', 'Remove it.'],
  'nul-in-body': ['Only obsolete syntax allows NUL, and many programs cut text there.', ENCODE],
  'stray-header-line': [
    'The line has no field name and colon, and starts with no white space. Fields follow it, so the header goes on.',
    'Indent it if it continues the field above, or remove it.',
  ],
  'missing-empty-line': [
    'This line is no field and no field follows, so it is read as the start of the body.',
    'Add an empty line before it.',
  ],
  'header-only': ["Lilly's grammar has an empty line even where there is no body.", 'Add an empty line.'],
  'unterminated-field': [
    'The input ends in the middle of a line of the header. It may have been cut short.',
    'Add the line end.',
  ],
  'missing-colon': ['An example of RFC 724 writes Date with no colon. It is read as the Date field.', 'Add the colon.'],
  'its-header': [
    'The ITS mailer wrote sender, time and subject on one line. They are read as fields.',
    'Upgrade it with imf fix --dialect auto.',
  ],
  'space-before-colon': ['The colon must follow the field name directly.', 'Remove the white space.'],
  'received-space-before-colon': [
    'The strict form has no such white space and the obsolete form has no date, so neither fits.',
    'Remove the white space.',
  ],
  'missing-date': ['Every message needs a Date field.', 'Add the time at which it was written.'],
  'missing-from': ['Every message needs a From field.', 'Add the author.'],
  'missing-message-id': ['Every message should have one, or replies cannot cite it.', 'Add a unique <left@right>.'],
  'missing-references': [
    'A reply should have References as well as In-Reply-To.',
    "Add the parent's References, then its Message-ID.",
  ],
  'missing-destination': ['RFC 822 needs at least one destination field.', 'Add To, or an empty Bcc.'],
  'repeated-field': [
    'To, Cc and Bcc are joined. Of any other field the first is read, though other programs may read the last.',
    'Keep one, or join the lists.',
  ],
  'repeated-unique-field': [
    'Date, From, Sender and Reply-To occur once, and in RFC 733 so does Message-ID. The first is read.',
    'Keep one.',
  ],
  'missing-sender': [
    'With several authors, Sender says who sent the message. The same holds for Resent-From and Resent-Sender.',
    'Add the field.',
  ],
  'redundant-sender': ['It should be left out if the one author sent the message.', 'Remove the field.'],
  'no-reply-address': [
    'Replies never go to Sender, so there is nowhere to send one.',
    'Add a Reply-To with a mailbox.',
  ],
  'sender-not-host-phrase': ['In RFC 724, Sender is only "user at host".', 'Remove the name and the brackets.'],
  'resent-without-from': ['Each Resent block says who resent the message.', 'Add Resent-From.'],
  'resent-without-date': ['Each Resent block says when the message was resent.', 'Add Resent-Date.'],
  'resent-without-message-id': ['Each Resent block should have an identifier.', 'Add Resent-Message-ID.'],
  'resent-reply-to': ['It is trace information only, and replies never go to it.', 'Remove the field.'],
  'trace-not-prepended': [
    'Trace blocks come first in a header. A Delivered-To or X- field above them is the usual cause.',
    ORDER,
  ],
  'resent-not-prepended': ['Resent blocks come before the fields of the message itself.', ORDER],
  'return-path-without-received': ['A trace block is an optional Return-Path directly followed by Received.', ORDER],
  'comment-in-address': [
    'Some programs give comments a meaning, so address fields should have none.',
    'Write a name as Name <address>.',
  ],
  'space-around-at': ['It is allowed, but should not be written.', 'Remove it.'],
  'needless-quotes': ['A local part of dotted atoms should be written without quotes.', 'Remove the quotes.'],
  'missing-mime-version': [
    'Without it a program may ignore Content-Type. It is obeyed all the same.',
    'Add "MIME-Version: 1.0".',
  ],
  'invalid-content-type': ['The part is read as text/plain.', 'Write a type such as text/plain.'],
  'invalid-parameter': [
    'A semicolon, "=" or quote is missing. The value is read up to the next parameter.',
    'Part parameters with semicolons, and quote a value that has spaces or special characters.',
  ],
  'missing-boundary': [
    'The boundary that the body seems to use is taken. If there is none, the body is read as text.',
    'Add the parameter.',
  ],
  'invalid-boundary': [
    "A boundary has 1 to 70 letters, digits and '()+_,-./:=? or inner spaces. It is used all the same.",
    'Choose another.',
  ],
  'boundary-not-found': [
    'The boundary that the body seems to use is taken. If there is none, the body is read as text.',
    'Make the parameter and the delimiters agree.',
  ],
  'unclosed-multipart': [
    'The message may have been cut short. The last part runs to the end.',
    'End it with the boundary between two pairs of hyphens.',
  ],
  'unknown-transfer-encoding': [
    'The content is left as it is, unless the name is a known spelling of base64, quoted-printable or uuencode.',
    'Use 7bit, 8bit, binary, quoted-printable or base64.',
  ],
  'encoded-composite': [
    'Only the parts inside may be encoded. An encoded message is decoded; the label on a multipart is ignored.',
    'Use 7bit or 8bit.',
  ],
  'invalid-base64': [
    'Foreign characters are skipped, and padding starts a new run. A footer in plain text ends the data.',
    'Encode the whole content once.',
  ],
  'invalid-quoted-printable': [
    'An "=" starts no escape, or a byte is not encoded. It is kept as it is.',
    'Write "=" as =3D, and each 8-bit byte as =XX.',
  ],
  'eight-bit-in-7bit': [
    'A body is ASCII unless Content-Transfer-Encoding says otherwise.',
    'Declare 8bit and a charset, or use quoted-printable.',
  ],
  'eight-bit-body': ["MIME allows it, as does Lilly's grammar, but RFC 5322 itself has only ASCII bodies.", ENCODE],
  'unknown-charset': ['The label names no charset that is known in mail.', 'Use a registered name, such as utf-8.'],
  'wrong-charset': [
    'Such bytes become U+FFFD. Under us-ascii they are read as UTF-8 or windows-1252.',
    'Declare the charset that the text is in.',
  ],
};
