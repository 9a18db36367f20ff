import type { Advice } from '@imf/lexer/internal';
import * as rules from './rules.js';

const CRLF = 'Convert the line ends to CRLF before sending.';
const ENCODE = 'Use the quoted-printable or base64 transfer encoding.';
const ORDER = 'Mend the host that added it. These fields must not be reordered afterwards.';

export const MESSAGE_ADVICE: Advice[] = [
  {
    rule: rules.lfLineEnds,
    explanation: 'Mail travels with CRLF, but is often stored with LF. It is judged as if it had CRLF.',
    remedy: CRLF,
  },
  {
    rule: rules.crLineEnds,
    explanation: 'Classic Mac OS stored mail with CR alone. It is judged as if it had CRLF.',
    remedy: CRLF,
  },
  {
    rule: rules.crlfRequired,
    explanation: 'CRLF was demanded, and the lines end otherwise.',
    remedy: CRLF,
  },
  {
    rule: rules.byteOrderMark,
    explanation: 'An editor put it there. It is skipped.',
    remedy: 'Save the file without it.',
  },
  {
    rule: rules.utf16File,
    explanation: 'An editor or shell saved the message as UTF-16. It is read as text.',
    remedy: 'Save it as UTF-8.',
  },
  {
    rule: rules.envelopeLine,
    explanation: 'The line belongs to an mbox file, not to the message. It is skipped.',
    remedy: 'Remove it before sending.',
  },
  {
    rule: rules.leadingEmptyLine,
    explanation: 'Strictly, an empty first line means that there is no header. Fields follow, so it is skipped.',
    remedy: 'Remove it.',
  },
  {
    rule: rules.lineTooLong,
    explanation: 'Servers may refuse or cut a line of over 998 bytes.',
    remedy: 'Fold the field. For a body, use quoted-printable or base64.',
  },
  {
    rule: rules.longLine,
    explanation:
      'Lines should have at most 78 characters. Only the first long line of each field and of the body is reported.',
    remedy: 'Fold the field, or wrap the text.',
  },
  {
    rule: rules.bareLf,
    explanation:
      'Line ends are mixed. In a structured field this is an error in every dialect. Only the first of the header and of the body is reported.',
    remedy: CRLF,
  },

  {
    rule: rules.nulInBody,
    explanation: 'Only obsolete syntax allows NUL, and many programs cut text there.',
    remedy: ENCODE,
  },
  {
    rule: rules.strayLine,
    explanation:
      'The line has no field name and colon, and starts with no white space. Fields follow it, so the header goes on.',
    remedy: 'Indent it if it continues the field above, or remove it.',
  },
  {
    rule: rules.missingEmptyLine,
    explanation: 'This line is no field and no field follows, so it is read as the start of the body.',
    remedy: 'Add an empty line before it.',
  },
  {
    rule: rules.headerOnly,
    explanation: "Lilly's grammar has an empty line even where there is no body.",
    remedy: 'Add an empty line.',
  },
  {
    rule: rules.unterminatedField,
    explanation: 'The input ends in the middle of a line of the header. It may have been cut short.',
    remedy: 'Add the line end.',
  },
  {
    rule: rules.missingColon,
    explanation: 'An example of RFC 724 writes Date with no colon. It is read as the Date field.',
    remedy: 'Add the colon.',
  },
  {
    rule: rules.itsHeader,
    explanation: 'The ITS mailer wrote sender, time and subject on one line. They are read as fields.',
    remedy: 'Upgrade it with imf fix --dialect auto.',
  },
  {
    rule: rules.spaceBeforeColon,
    explanation: 'The colon must follow the field name directly.',
    remedy: 'Remove the white space.',
  },

  {
    rule: rules.missingDate,
    explanation: 'Every message needs a Date field.',
    remedy: 'Add the time at which it was written.',
  },
  {
    rule: rules.missingFrom,
    explanation: 'Every message needs a From field.',
    remedy: 'Add the author.',
  },
  {
    rule: rules.missingMessageId,
    explanation: 'Every message should have one, or replies cannot cite it.',
    remedy: 'Add a unique <left@right>.',
  },
  {
    rule: rules.missingReferences,
    explanation: 'A reply should have References as well as In-Reply-To.',
    remedy: "Add the parent's References, then its Message-ID.",
  },
  {
    rule: rules.missingDestination,
    explanation: 'RFC 822 needs at least one destination field.',
    remedy: 'Add To, or an empty Bcc.',
  },
  {
    rule: rules.repeatedField,
    explanation:
      'To, Cc and Bcc are joined. Of any other field the first is read, though other programs may read the last.',
    remedy: 'Keep one, or join the lists.',
  },
  {
    rule: rules.repeatedUnique,
    explanation: 'Date, From, Sender and Reply-To occur once, and in RFC 733 so does Message-ID. The first is read.',
    remedy: 'Keep one.',
  },
  {
    rule: rules.missingSender,
    explanation:
      'With several authors, Sender says who sent the message. The same holds for Resent-From and Resent-Sender.',
    remedy: 'Add the field.',
  },
  {
    rule: rules.redundantSender,
    explanation: 'It should be left out if the one author sent the message.',
    remedy: 'Remove the field.',
  },
  {
    rule: rules.noReplyAddress,
    explanation: 'Replies never go to Sender, so there is nowhere to send one.',
    remedy: 'Add a Reply-To with a mailbox.',
  },

  {
    rule: rules.resentNoFrom,
    explanation: 'Each Resent block says who resent the message.',
    remedy: 'Add Resent-From.',
  },
  {
    rule: rules.resentNoDate,
    explanation: 'Each Resent block says when the message was resent.',
    remedy: 'Add Resent-Date.',
  },
  {
    rule: rules.resentNoId,
    explanation: 'Each Resent block should have an identifier.',
    remedy: 'Add Resent-Message-ID.',
  },
  {
    rule: rules.resentReplyTo,
    explanation: 'It is trace information only, and replies never go to it.',
    remedy: 'Remove the field.',
  },
  {
    rule: rules.traceOrder,
    explanation: 'Trace blocks come first in a header. A Delivered-To or X- field above them is the usual cause.',
    remedy: ORDER,
  },
  {
    rule: rules.resentOrder,
    explanation: 'Resent blocks come before the fields of the message itself.',
    remedy: ORDER,
  },
  {
    rule: rules.loneReturnPath,
    explanation: 'A trace block is an optional Return-Path directly followed by Received.',
    remedy: ORDER,
  },

  {
    rule: rules.missingMimeVersion,
    explanation: 'Without it a program may ignore Content-Type. It is obeyed all the same.',
    remedy: 'Add "MIME-Version: 1.0".',
  },
  {
    rule: rules.invalidContentType,
    explanation:
      'The type is picked out of quotes, encoded words or other text. With none, the part is a file if it has a name or binary content, and otherwise text/plain.',
    remedy: 'Write a type such as text/plain.',
  },
  {
    rule: rules.invalidParameter,
    explanation: 'A semicolon, "=" or quote is missing. The value is read up to the next parameter.',
    remedy: 'Part parameters with semicolons, and quote a value that has spaces or special characters.',
  },
  {
    rule: rules.missingBoundary,
    explanation: 'The boundary that the body seems to use is taken. If there is none, the body is read as text.',
    remedy: 'Add the parameter.',
  },
  {
    rule: rules.invalidBoundary,
    explanation: "A boundary has 1 to 70 letters, digits and '()+_,-./:=? or inner spaces. It is used all the same.",
    remedy: 'Choose another.',
  },
  {
    rule: rules.boundaryNotFound,
    explanation: 'The boundary that the body seems to use is taken. If there is none, the body is read as text.',
    remedy: 'Make the parameter and the delimiters agree.',
  },
  {
    rule: rules.unclosedMultipart,
    explanation: 'The message may have been cut short. The last part runs to the end.',
    remedy: 'End it with the boundary between two pairs of hyphens.',
  },
  {
    rule: rules.unknownEncoding,
    explanation:
      'The content is left as it is, unless the name is a known spelling of base64, quoted-printable or uuencode.',
    remedy: 'Use 7bit, 8bit, binary, quoted-printable or base64.',
  },
  {
    rule: rules.encodedComposite,
    explanation:
      'Only the parts inside may be encoded. The part is decoded, unless it is a multipart that plainly was never encoded.',
    remedy: 'Use 7bit or 8bit.',
  },
  {
    rule: rules.invalidBase64,
    explanation: 'Foreign characters are skipped, and padding starts a new run. A footer in plain text ends the data.',
    remedy: 'Encode the whole content once.',
  },
  {
    rule: rules.invalidQp,
    explanation: 'An "=" starts no escape, or a byte is not encoded. It is kept as it is.',
    remedy: 'Write "=" as =3D, and each 8-bit byte as =XX.',
  },
  {
    rule: rules.eightBitUndeclared,
    explanation: 'A body is ASCII unless Content-Transfer-Encoding says otherwise.',
    remedy: 'Declare 8bit and a charset, or use quoted-printable.',
  },
  {
    rule: rules.eightBitBody,
    explanation: "MIME allows it, as does Lilly's grammar, but RFC 5322 itself has only ASCII bodies.",
    remedy: ENCODE,
  },
  {
    rule: rules.unknownCharset,
    explanation: 'The label names no charset that is known in mail.',
    remedy: 'Use a registered name, such as utf-8.',
  },
  {
    rule: rules.wrongCharset,
    explanation:
      'Text that is plainly UTF-8 is read as that. Under utf-8 or us-ascii, other 8-bit text is read as if it had no label. Any other such byte becomes U+FFFD.',
    remedy: 'Declare the charset that the text is in.',
  },
  {
    rule: rules.undeclaredCharset,
    explanation:
      'It is read as UTF-8 or ISO-2022-JP if it is that, else in a charset named elsewhere in the message, else in the fallback charset.',
    remedy: 'Add a charset parameter to Content-Type.',
  },
  {
    rule: rules.malformedCharset,
    explanation: 'The name of a charset is picked out of a label such as charset=utf-8 or 3Dutf-8.',
    remedy: 'Give the name alone.',
  },
  {
    rule: rules.splitWord,
    explanation: 'It is joined to the next word and then decoded. Other programs may show wrong characters.',
    remedy: 'Encode each word by itself, from whole characters.',
  },
  {
    rule: rules.repeatedContentType,
    explanation:
      'The first is taken, unless it makes no sense or the body fits a later one. Other programs may choose otherwise.',
    remedy: 'Keep one.',
  },
  {
    rule: rules.misspeltParameter,
    explanation:
      'A value has an encoded word in the form of RFC 2231, a charset before each section or the wrong one, or the bare backslashes of a Windows path. It is read as it was meant.',
    remedy: 'Write the value by RFC 2231, with one charset before its first section.',
  },
  {
    rule: rules.relatedRoot,
    explanation: 'The part that the type parameter names, or else the first text, is shown as the body.',
    remedy: 'Put the body first, or name it with the start parameter.',
  },
  {
    rule: rules.repeatedAlternative,
    explanation: 'Only the last alternative of a type is in text or html. The others are in the tree of parts.',
    remedy: 'Keep one of each type. Parts that are all to be shown belong in multipart/mixed.',
  },
  {
    rule: rules.namedBody,
    explanation: 'It is shown as the body, but other programs may take it for an attachment.',
    remedy: 'Remove the name.',
  },
  {
    rule: rules.mixedBodyTypes,
    explanation:
      "A list's footer is the usual cause. Each part is converted, so that text and html both hold them all. Other programs may show only some.",
    remedy: 'Add the text to each alternative.',
  },
];
