import type { Advice } from '@imf/lexer/internal';
import * as rules from './rules.js';

const CRLF = 'Convert the line endings to CRLF before sending.';
const ENCODE = 'Use the quoted-printable or base64 transfer encoding.';
const ORDER = 'Fix the server that added it. These headers must not be reordered afterwards.';

export const MESSAGE_ADVICE: Advice[] = [
  {
    rule: rules.lfLineEnds,
    cause: 'storage',
    cost: 'none',
    explanation: 'Mail is sent with CRLF line endings, but is often stored with LF. imf checks it as if it had CRLF.',
    remedy: CRLF,
  },
  {
    rule: rules.crLineEnds,
    cause: 'storage',
    cost: 'misread',
    explanation: 'Classic Mac OS stored mail with CR line endings. imf checks it as if it had CRLF.',
    remedy: CRLF,
  },
  {
    rule: rules.crlfRequired,
    cause: 'storage',
    cost: 'refused',
    explanation: 'You asked for CRLF line endings, and this message has other ones.',
    remedy: CRLF,
  },
  {
    rule: rules.byteOrderMark,
    cause: 'storage',
    cost: 'refused',
    explanation: 'Some editors add this invisible mark when they save a file. imf skips it.',
    remedy: 'Save the file without it.',
  },
  {
    rule: rules.utf16File,
    cause: 'storage',
    cost: 'refused',
    explanation: 'An editor or shell saved the message as UTF-16. imf converts it before reading it.',
    remedy: 'Save it as UTF-8.',
  },
  {
    rule: rules.envelopeLine,
    cause: 'storage',
    cost: 'none',
    explanation: 'The line belongs to an mbox file, not to the message. It is skipped.',
    remedy: 'Remove it before sending.',
  },
  {
    rule: rules.leadingEmptyLine,
    cause: 'storage',
    cost: 'misread',
    explanation:
      'By the standard, an empty first line means that the message has no headers. Headers do follow here, so imf skips the line.',
    remedy: 'Remove it.',
  },
  {
    rule: rules.lineTooLong,
    cause: 'sender',
    cost: 'refused',
    explanation: 'Servers may refuse or cut a line of over 998 bytes.',
    remedy: 'Fold the header onto several lines. For a body, use quoted-printable or base64.',
  },
  {
    rule: rules.longLine,
    cause: 'sender',
    cost: 'none',
    explanation:
      'Lines should have at most 78 characters. Only the first long line of each header and of the body is reported.',
    remedy: 'Fold the header onto several lines, or wrap the text.',
  },
  {
    rule: rules.bareLf,
    cause: 'sender',
    cost: 'refused',
    explanation:
      'The message mixes LF and CRLF line endings. In a structured header, such as To or Date, this is an error in every dialect. imf reports only the first one in the headers and the first in the body.',
    remedy: CRLF,
  },

  {
    rule: rules.nulInBody,
    cause: 'sender',
    cost: 'refused',
    explanation: 'Only obsolete syntax allows a NUL byte, and many programs drop the text after it.',
    remedy: ENCODE,
  },
  {
    rule: rules.strayLine,
    cause: 'sender',
    cost: 'misread',
    explanation:
      'The line does not start with a header name and a colon, and is not indented. More headers follow it, so imf does not treat it as the start of the body.',
    remedy: 'Indent it if it continues the header above, or remove it.',
  },
  {
    rule: rules.missingEmptyLine,
    cause: 'sender',
    cost: 'misread',
    explanation: 'This line is not a header and no header follows it, so imf reads it as the start of the body.',
    remedy: 'Add an empty line before it.',
  },
  {
    rule: rules.headerOnly,
    cause: 'sender',
    cost: 'none',
    explanation: 'The lilly dialect needs an empty line after the headers, even if there is no body.',
    remedy: 'Add an empty line.',
  },
  {
    rule: rules.unterminatedField,
    cause: 'storage',
    cost: 'misread',
    explanation: 'The input ends in the middle of a header line. It may have been cut short.',
    remedy: 'Add the line ending.',
  },
  {
    rule: rules.missingColon,
    cause: 'sender',
    cost: 'misread',
    explanation: 'An example of RFC 724 writes Date with no colon. It is read as the Date header.',
    remedy: 'Add the colon.',
  },
  {
    rule: rules.itsHeader,
    cause: 'sender',
    cost: 'misread',
    explanation:
      'The ITS mail program of the 1970s wrote the sender, time and subject on one line. imf reads them as separate headers.',
    remedy: 'Upgrade it with imf fix --dialect auto.',
  },
  {
    rule: rules.spaceBeforeColon,
    cause: 'sender',
    cost: 'misread',
    explanation: 'The colon must follow the header name directly.',
    remedy: 'Remove the white space.',
  },

  {
    rule: rules.missingDate,
    cause: 'sender',
    cost: 'refused',
    explanation: 'Every message needs a Date header.',
    remedy: 'Add a Date header with the time at which the message was written.',
  },
  {
    rule: rules.missingFrom,
    cause: 'sender',
    cost: 'refused',
    explanation: 'Every message needs a From header.',
    remedy: "Add a From header with the author's address.",
  },
  {
    rule: rules.missingMessageId,
    cause: 'sender',
    cost: 'refused',
    explanation: 'Every message should have a Message-ID, so that replies can refer to it.',
    remedy: 'Add a unique ID such as <1234@example.org>.',
  },
  {
    rule: rules.missingReferences,
    cause: 'sender',
    cost: 'misread',
    explanation: 'A reply should have References as well as In-Reply-To.',
    remedy: "Add a References header with the original's References, followed by its Message-ID.",
  },
  {
    rule: rules.missingDestination,
    cause: 'sender',
    cost: 'refused',
    explanation: 'RFC 822 needs at least one header that names recipients.',
    remedy: 'Add To, or an empty Bcc.',
  },
  {
    rule: rules.repeatedField,
    cause: 'sender',
    cost: 'refused',
    explanation:
      'imf joins repeated To, Cc and Bcc headers. For any other header it uses the first, but other programs may use the last.',
    remedy: 'Keep one, or join the lists.',
  },
  {
    rule: rules.repeatedUnique,
    cause: 'sender',
    cost: 'refused',
    explanation:
      'Date, From, Sender and Reply-To may each appear only once. In RFC 733, so may Message-ID. imf uses the first.',
    remedy: 'Keep one.',
  },
  {
    rule: rules.missingSender,
    cause: 'sender',
    cost: 'refused',
    explanation:
      'If From has several authors, a Sender header must say who sent the message. Likewise, Resent-From needs Resent-Sender.',
    remedy: 'Add the header.',
  },
  {
    rule: rules.redundantSender,
    cause: 'sender',
    cost: 'none',
    explanation: 'Sender should be left out if the only author also sent the message.',
    remedy: 'Remove the header.',
  },
  {
    rule: rules.noReplyAddress,
    cause: 'sender',
    cost: 'misread',
    explanation: 'Replies never go to Sender, so there is nowhere to send one.',
    remedy: 'Add a Reply-To header with an address.',
  },

  {
    rule: rules.resentNoFrom,
    cause: 'sender',
    cost: 'misread',
    explanation: 'Each set of Resent headers must say who resent the message.',
    remedy: 'Add Resent-From.',
  },
  {
    rule: rules.resentNoDate,
    cause: 'sender',
    cost: 'misread',
    explanation: 'Each set of Resent headers must say when the message was resent.',
    remedy: 'Add Resent-Date.',
  },
  {
    rule: rules.resentNoId,
    cause: 'sender',
    cost: 'none',
    explanation: 'Each set of Resent headers should have its own message ID.',
    remedy: 'Add Resent-Message-ID.',
  },
  {
    rule: rules.resentReplyTo,
    cause: 'sender',
    cost: 'none',
    explanation: 'This header is only a record. Replies never go to it.',
    remedy: 'Remove the header.',
  },
  {
    rule: rules.traceOrder,
    cause: 'server',
    cost: 'none',
    explanation:
      'Return-Path and Received must come before other headers. The usual cause is a Delivered-To or X- header above them.',
    remedy: ORDER,
  },
  {
    rule: rules.resentOrder,
    cause: 'server',
    cost: 'misread',
    explanation: "Resent headers must come before the message's own headers.",
    remedy: ORDER,
  },
  {
    rule: rules.loneReturnPath,
    cause: 'server',
    cost: 'none',
    explanation: 'Return-Path must be directly followed by a Received header.',
    remedy: ORDER,
  },

  {
    rule: rules.missingMimeVersion,
    cause: 'sender',
    cost: 'misread',
    explanation: 'Without MIME-Version, other programs may ignore Content-Type. imf still uses it.',
    remedy: 'Add "MIME-Version: 1.0".',
  },
  {
    rule: rules.invalidContentType,
    cause: 'sender',
    cost: 'misread',
    explanation:
      'imf looks for a type inside quotes, encoded words or other text. If it finds none, a part with a file name or binary content is an attachment, and any other is text/plain.',
    remedy: 'Write a type such as text/plain.',
  },
  {
    rule: rules.invalidParameter,
    cause: 'sender',
    cost: 'misread',
    explanation: 'A semicolon, "=" or quote is missing. The value is read up to the next parameter.',
    remedy: 'Separate parameters with semicolons, and quote a value that has spaces or special characters.',
  },
  {
    rule: rules.missingBoundary,
    cause: 'sender',
    cost: 'misread',
    explanation: 'imf guesses the boundary from the body. If it finds none, it reads the body as text.',
    remedy: 'Add a boundary parameter to Content-Type.',
  },
  {
    rule: rules.invalidBoundary,
    cause: 'sender',
    cost: 'misread',
    explanation:
      "A boundary must have 1 to 70 characters: letters, digits, '()+_,-./:=? and spaces, with no space at the end. imf still uses this one.",
    remedy: 'Choose another boundary.',
  },
  {
    rule: rules.boundaryNotFound,
    cause: 'sender',
    cost: 'misread',
    explanation: 'imf guesses the boundary from the body. If it finds none, it reads the body as text.',
    remedy: 'Use the same boundary in Content-Type and between the parts.',
  },
  {
    rule: rules.unclosedMultipart,
    cause: 'sender',
    cost: 'misread',
    explanation: 'The message may have been cut short. The last part runs to the end.',
    remedy: 'End it with a line of two hyphens, the boundary and two more hyphens.',
  },
  {
    rule: rules.unknownEncoding,
    cause: 'sender',
    cost: 'misread',
    explanation:
      'imf leaves the content as it is, unless the name is a known spelling of base64, quoted-printable or uuencode.',
    remedy: 'Use 7bit, 8bit, binary, quoted-printable or base64.',
  },
  {
    rule: rules.encodedComposite,
    cause: 'sender',
    cost: 'misread',
    explanation:
      'A multipart or an attached email must not be encoded as a whole, only the parts inside it. imf still decodes it, unless it is a multipart that clearly was never encoded.',
    remedy: 'Use 7bit or 8bit.',
  },
  {
    rule: rules.invalidBase64,
    cause: 'sender',
    cost: 'misread',
    explanation:
      'imf skips characters that are not base64, and starts decoding again after "=" padding. It stops at a plain text footer.',
    remedy: 'Encode the whole content once.',
  },
  {
    rule: rules.invalidQp,
    cause: 'sender',
    cost: 'misread',
    explanation:
      'An "=" is not followed by two hex digits, or a byte that needs encoding is not encoded. imf keeps it as it is.',
    remedy: 'Write "=" as =3D, and each 8-bit byte as =XX.',
  },
  {
    rule: rules.eightBitUndeclared,
    cause: 'sender',
    cost: 'refused',
    explanation: 'A body is ASCII unless Content-Transfer-Encoding says otherwise.',
    remedy: 'Declare 8bit and a charset, or use quoted-printable.',
  },
  {
    rule: rules.eightBitBody,
    cause: 'sender',
    cost: 'none',
    explanation: 'MIME and the lilly dialect allow this, but RFC 5322 itself allows only ASCII in a body.',
    remedy: ENCODE,
  },
  {
    rule: rules.unknownCharset,
    cause: 'sender',
    cost: 'misread',
    explanation: 'imf does not know a charset with this name.',
    remedy: 'Use a registered name, such as utf-8.',
  },
  {
    rule: rules.wrongCharset,
    cause: 'sender',
    cost: 'misread',
    explanation:
      'If the text is clearly UTF-8, imf reads it as UTF-8. Otherwise, text that claims to be utf-8 or us-ascii is read as if it had no charset. In other charsets, each invalid byte becomes U+FFFD.',
    remedy: 'Declare the charset that the text is in.',
  },
  {
    rule: rules.undeclaredCharset,
    cause: 'sender',
    cost: 'misread',
    explanation:
      'imf tries UTF-8 and ISO-2022-JP first, then a charset named elsewhere in the message, and then the fallback charset.',
    remedy: 'Add a charset parameter to Content-Type.',
  },
  {
    rule: rules.malformedCharset,
    cause: 'sender',
    cost: 'misread',
    explanation: 'imf finds the charset name inside a value such as charset=utf-8 or 3Dutf-8.',
    remedy: 'Write only the name of the charset.',
  },
  {
    rule: rules.splitWord,
    cause: 'sender',
    cost: 'misread',
    explanation: 'imf joins it to the next encoded word before decoding it. Other programs may show wrong characters.',
    remedy: 'Split the text between whole characters, and encode each piece separately.',
  },
  {
    rule: rules.repeatedContentType,
    cause: 'sender',
    cost: 'misread',
    explanation:
      'imf uses the first, unless it makes no sense or the body matches a later one. Other programs may choose differently.',
    remedy: 'Keep one.',
  },
  {
    rule: rules.misspeltParameter,
    cause: 'sender',
    cost: 'misread',
    explanation:
      'The value mixes encoded words with RFC 2231, has a charset before the wrong sections, or is a Windows path with unescaped backslashes. imf reads what the sender meant.',
    remedy: 'Encode the value as RFC 2231 says, with one charset before its first section.',
  },
  {
    rule: rules.relatedRoot,
    cause: 'sender',
    cost: 'misread',
    explanation:
      'The body should be the first part of a multipart/related. imf shows the part that the type parameter names, or else the first text part.',
    remedy: 'Put the body first, or name it with the start parameter.',
  },
  {
    rule: rules.repeatedAlternative,
    cause: 'sender',
    cost: 'misread',
    explanation:
      'When several alternatives have the same type, only the last appears in text or html. The others are still in the tree of parts.',
    remedy: 'Keep one of each type. Parts that are all to be shown belong in multipart/mixed.',
  },
  {
    rule: rules.namedBody,
    cause: 'sender',
    cost: 'misread',
    explanation: 'imf shows this part as the body, but other programs may treat it as an attachment.',
    remedy: 'Remove the name.',
  },
  {
    rule: rules.mixedBodyTypes,
    cause: 'sender',
    cost: 'none',
    explanation:
      "The usual cause is a mailing list's footer. imf converts each part, so that text and html both contain everything. Other programs may show only some parts.",
    remedy: 'Add the text to each alternative.',
  },
  {
    rule: rules.bccLeftIn,
    cause: 'sender',
    cost: 'misread',
    explanation: 'A server passes the message on as it is, so every recipient can see who is in Bcc.',
    remedy: 'Send the copies that createDeliveries makes, or use sendmail -t, which removes the header.',
  },
  {
    rule: rules.sentWithoutId,
    cause: 'sender',
    cost: 'refused',
    explanation: 'Gmail refuses mail without a Message-ID, and replies and bounces cannot be matched to it.',
    remedy: 'Add a unique Message-ID at a domain of yours.',
  },
  {
    rule: rules.cidWithoutPart,
    cause: 'sender',
    cost: 'misread',
    explanation: 'The reader sees a broken image.',
    remedy: 'Attach the image with that Content-ID, or correct the URL.',
  },
  {
    rule: rules.emptyTextAlternative,
    cause: 'sender',
    cost: 'misread',
    explanation:
      'Previews and programs that prefer plain text show nothing, and spam filters may count it against the message.',
    remedy: 'Put the same content in the plain part, or send only the HTML.',
  },
  {
    rule: rules.noOneClick,
    cause: 'sender',
    cost: 'refused',
    explanation: 'Gmail and Yahoo require one-click unsubscribe from bulk senders.',
    remedy:
      'Give List-Unsubscribe an https URL in angle brackets, and add "List-Unsubscribe-Post: List-Unsubscribe=One-Click".',
  },
  {
    rule: rules.nameLikeAddress,
    cause: 'sender',
    cost: 'refused',
    explanation: 'Many programs show only the name, so filters treat this as impersonation.',
    remedy: 'Remove the address from the name, or make it match the real address.',
  },
  {
    rule: rules.rawEightBitField,
    cause: 'sender',
    cost: 'refused',
    explanation: 'Only servers that support SMTPUTF8 accept it. Others refuse or garble it.',
    remedy: 'Write the text as encoded words (RFC 2047), and domains in Punycode.',
  },
];
