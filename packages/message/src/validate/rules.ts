import { rule } from '@imf/lexer/internal';

export const lfLineEnds = /* @__PURE__ */ rule({
  code: 'lf-line-ends',
  message: 'Lines end in LF, as in a stored message',
  section: '2.1',
  severity: 'warning',
});

export const crLineEnds = /* @__PURE__ */ rule({
  code: 'cr-line-ends',
  message: 'Lines end in CR, as in a stored message',
  section: '2.1',
  severity: 'warning',
});

export const crlfRequired = /* @__PURE__ */ rule({
  code: 'crlf-required',
  message: 'Lines do not end in CRLF',
  section: '2.1',
  severity: 'error',
});

export const byteOrderMark = /* @__PURE__ */ rule({
  code: 'byte-order-mark',
  message: 'File starts with a byte order mark',
  section: '2.1',
  severity: 'warning',
});

export const utf16File = /* @__PURE__ */ rule({
  code: 'utf16-file',
  message: 'File is saved as UTF-16',
  section: '2.1',
  severity: 'warning',
});

export const envelopeLine = /* @__PURE__ */ rule({
  code: 'envelope-line',
  message: 'A mailbox\'s "From " line comes before the headers',
  reference: 'RFC 4155 §2',
  severity: 'warning',
});

export const leadingEmptyLine = /* @__PURE__ */ rule({
  code: 'leading-empty-line',
  message: 'Empty line before the headers',
  section: '2.1',
  severity: 'warning',
});

export const lineTooLong = /* @__PURE__ */ rule({
  code: 'line-too-long',
  message: 'Line is over 998 bytes',
  section: '2.1.1',
  severity: 'error',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const longLine = /* @__PURE__ */ rule({
  code: 'line-over-78',
  message: 'Line is over 78 characters',
  section: '2.1.1',
  severity: 'warning',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const bareLf = /* @__PURE__ */ rule({
  code: 'bare-lf',
  message: 'LF without CR, among lines that end in CRLF',
  section: '4.1',
  severity: 'obsolete',
  except: { lilly: 'error', rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const nulInBody = /* @__PURE__ */ rule({
  code: 'nul-in-body',
  message: 'NUL in the body',
  section: '4.1',
  severity: 'obsolete',
  except: { lilly: 'error', rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const strayLine = /* @__PURE__ */ rule({
  code: 'stray-header-line',
  message: 'Line is neither a header nor a continuation',
  section: '2.2',
  severity: 'error',
});

export const missingEmptyLine = /* @__PURE__ */ rule({
  code: 'missing-empty-line',
  message: 'No empty line between the headers and the body',
  section: '2.1',
  severity: 'error',
});

export const headerOnly = /* @__PURE__ */ rule({
  code: 'header-only',
  message: 'No empty line follows the headers',
  reference: 'Lilly, message',
  severity: 'allowed',
  except: { lilly: 'error' },
});

export const unterminatedField = /* @__PURE__ */ rule({
  code: 'unterminated-field',
  message: 'Last header has no line ending',
  section: '2.2',
  severity: 'error',
});

export const missingColon = /* @__PURE__ */ rule({
  code: 'missing-colon',
  message: 'Header name has no colon',
  section: '2.2',
  severity: 'allowed',
  except: { rfc733: 'error', rfc724: 'error' },
});

export const itsHeader = /* @__PURE__ */ rule({
  code: 'its-header',
  message: 'One-line ITS header in place of Date and From',
  section: '2.2',
  severity: 'allowed',
  except: { rfc822: 'error', rfc733: 'error', rfc724: 'error' },
});

export const spaceBeforeColon = /* @__PURE__ */ rule({
  code: 'space-before-colon',
  message: 'White space before the colon',
  section: '4.5',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const missingDate = /* @__PURE__ */ rule({
  code: 'missing-date',
  message: 'Message has no Date header',
  section: '3.6',
  severity: 'error',
});

export const missingFrom = /* @__PURE__ */ rule({
  code: 'missing-from',
  message: 'Message has no From header',
  section: '3.6',
  severity: 'error',
});

export const missingMessageId = /* @__PURE__ */ rule({
  code: 'missing-message-id',
  message: 'Message has no Message-ID header',
  section: '3.6.4',
  severity: 'warning',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const missingReferences = /* @__PURE__ */ rule({
  code: 'missing-references',
  message: 'Reply has no References header',
  section: '3.6.4',
  severity: 'warning',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const missingDestination = /* @__PURE__ */ rule({
  code: 'missing-destination',
  message: 'Message has no To, cc or bcc header',
  section: '3.6',
  severity: 'allowed',
  except: { rfc822: 'error' },
});

export const repeatedField = /* @__PURE__ */ rule({
  code: 'repeated-field',
  message: 'Header may occur only once',
  section: '3.6',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const repeatedUnique = /* @__PURE__ */ rule({
  code: 'repeated-unique-field',
  message: 'Header must be unique',
  section: '3.6',
  severity: 'allowed',
  except: { rfc822: 'error', rfc733: 'error', rfc724: 'error' },
});

export const missingSender = /* @__PURE__ */ rule({
  code: 'missing-sender',
  message: 'From is not one mailbox, so Sender is needed',
  section: '3.6.2',
  severity: 'error',
});

export const redundantSender = /* @__PURE__ */ rule({
  code: 'redundant-sender',
  message: 'Sender is the same as From',
  section: '3.6.2',
  severity: 'warning',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const noReplyAddress = /* @__PURE__ */ rule({
  code: 'no-reply-address',
  message: 'Neither From nor Reply-To has a mailbox to reply to',
  section: '3.6.2',
  severity: 'allowed',
  except: { rfc733: 'error', rfc724: 'error' },
});

export const resentNoFrom = /* @__PURE__ */ rule({
  code: 'resent-without-from',
  message: 'Resent block has no Resent-From',
  section: '3.6.6',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const resentNoDate = /* @__PURE__ */ rule({
  code: 'resent-without-date',
  message: 'Resent block has no Resent-Date',
  section: '3.6.6',
  severity: 'error',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const resentNoId = /* @__PURE__ */ rule({
  code: 'resent-without-message-id',
  message: 'Resent block has no Resent-Message-ID',
  section: '3.6.6',
  severity: 'warning',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const resentReplyTo = /* @__PURE__ */ rule({
  code: 'resent-reply-to',
  message: 'Resent-Reply-To is obsolete',
  section: '4.5.6',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const traceOrder = /* @__PURE__ */ rule({
  code: 'trace-not-prepended',
  message: 'Received or Return-Path comes after an ordinary header',
  section: '3.6',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const resentOrder = /* @__PURE__ */ rule({
  code: 'resent-not-prepended',
  message: 'Resent header comes after an ordinary header',
  section: '3.6',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const loneReturnPath = /* @__PURE__ */ rule({
  code: 'return-path-without-received',
  message: 'Return-Path is not followed by Received',
  section: '3.6.7',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const missingMimeVersion = /* @__PURE__ */ rule({
  code: 'missing-mime-version',
  message: 'MIME message has no MIME-Version header',
  reference: 'RFC 2045 §4',
  severity: 'warning',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const invalidContentType = /* @__PURE__ */ rule({
  code: 'invalid-content-type',
  message: 'Content-Type is not type/subtype',
  reference: 'RFC 2045 §5.1',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const invalidParameter = /* @__PURE__ */ rule({
  code: 'invalid-parameter',
  message: 'Parameter is not "; name=value", or its value needs quotes',
  reference: 'RFC 2045 §5.1',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const missingBoundary = /* @__PURE__ */ rule({
  code: 'missing-boundary',
  message: 'Multipart has no boundary parameter',
  reference: 'RFC 2046 §5.1.1',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const invalidBoundary = /* @__PURE__ */ rule({
  code: 'invalid-boundary',
  message: 'Boundary is over 70 characters, or has a character that is not allowed',
  reference: 'RFC 2046 §5.1.1',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const boundaryNotFound = /* @__PURE__ */ rule({
  code: 'boundary-not-found',
  message: 'No part of the body starts with this boundary',
  reference: 'RFC 2046 §5.1.1',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const unclosedMultipart = /* @__PURE__ */ rule({
  code: 'unclosed-multipart',
  message: 'Multipart has no closing boundary',
  reference: 'RFC 2046 §5.1.1',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const unknownEncoding = /* @__PURE__ */ rule({
  code: 'unknown-transfer-encoding',
  message: 'Transfer encoding is not a standard one',
  reference: 'RFC 2045 §6.1',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const encodedComposite = /* @__PURE__ */ rule({
  code: 'encoded-composite',
  message: 'A multipart or message part is transfer-encoded',
  reference: 'RFC 2045 §6.4',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const invalidBase64 = /* @__PURE__ */ rule({
  code: 'invalid-base64',
  message: 'Base64 has an invalid character, or is wrongly padded',
  reference: 'RFC 2045 §6.8',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const invalidQp = /* @__PURE__ */ rule({
  code: 'invalid-quoted-printable',
  message: 'Quoted-printable has a bad escape or an 8-bit byte',
  reference: 'RFC 2045 §6.7',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const eightBitUndeclared = /* @__PURE__ */ rule({
  code: 'eight-bit-in-7bit',
  message: '8-bit data in a 7bit part',
  reference: 'RFC 2045 §2.7',
  severity: 'error',
});

export const eightBitBody = /* @__PURE__ */ rule({
  code: 'eight-bit-body',
  message: 'Body is not ASCII, so it needs 8BITMIME transport',
  section: '2.3',
  severity: 'warning',
  except: { lilly: 'allowed' },
});

export const unknownCharset = /* @__PURE__ */ rule({
  code: 'unknown-charset',
  message: 'Charset is unknown, so the text is read as if it had none',
  reference: 'RFC 2046 §4.1.2',
  severity: 'warning',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const wrongCharset = /* @__PURE__ */ rule({
  code: 'wrong-charset',
  message: 'Text is not in the charset that it declares',
  reference: 'RFC 2046 §4.1.2',
  severity: 'warning',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const undeclaredCharset = /* @__PURE__ */ rule({
  code: 'undeclared-charset',
  message: 'Text is not ASCII, and has no charset',
  reference: 'RFC 2045 §5.2',
  severity: 'warning',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const malformedCharset = /* @__PURE__ */ rule({
  code: 'malformed-charset',
  message: 'Charset label has other text around it',
  reference: 'RFC 2046 §4.1.2',
  severity: 'warning',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const splitWord = /* @__PURE__ */ rule({
  code: 'encoded-word-split',
  message: 'Encoded word ends inside a character or a group of base64',
  reference: 'RFC 2047 §5',
  severity: 'warning',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const repeatedContentType = /* @__PURE__ */ rule({
  code: 'repeated-content-type',
  message: 'Part has several Content-Type headers',
  reference: 'RFC 2045 §3',
  severity: 'warning',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const misspeltParameter = /* @__PURE__ */ rule({
  code: 'misspelt-parameter',
  message: 'Parameter is encoded or escaped wrongly',
  reference: 'RFC 2231 §4',
  severity: 'warning',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const relatedRoot = /* @__PURE__ */ rule({
  code: 'related-root-not-first',
  message: 'Body is not the first part of multipart/related',
  reference: 'RFC 2387 §3.2',
  severity: 'warning',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const repeatedAlternative = /* @__PURE__ */ rule({
  code: 'repeated-alternative',
  message: 'Alternative is skipped for a later one of its type',
  reference: 'RFC 2046 §5.1.4',
  severity: 'warning',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const namedBody = /* @__PURE__ */ rule({
  code: 'named-alternative',
  message: 'Alternative has a file name',
  reference: 'RFC 2183 §2.3',
  severity: 'warning',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const mixedBodyTypes = /* @__PURE__ */ rule({
  code: 'mixed-text-and-html',
  message: 'Plain and HTML parts follow one another',
  reference: 'RFC 2046 §5.1.3',
  severity: 'warning',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const bccLeftIn = /* @__PURE__ */ rule({
  code: 'bcc-left-in',
  message: 'Bcc header would be seen by every recipient',
  section: '3.6.3',
  severity: 'warning',
});

export const sentWithoutId = /* @__PURE__ */ rule({
  code: 'sent-without-message-id',
  message: 'Outgoing mail has no Message-ID',
  section: '3.6.4',
  severity: 'warning',
});

export const cidWithoutPart = /* @__PURE__ */ rule({
  code: 'cid-without-part',
  message: 'HTML refers to a cid: URL that no part has',
  reference: 'RFC 2392 §2',
  severity: 'warning',
});

export const emptyTextAlternative = /* @__PURE__ */ rule({
  code: 'empty-text-alternative',
  message: 'Plain text alternative is empty',
  reference: 'RFC 2046 §5.1.4',
  severity: 'warning',
});

export const noOneClick = /* @__PURE__ */ rule({
  code: 'no-one-click-unsubscribe',
  message: 'List mail has no correct one-click unsubscribe',
  reference: 'RFC 8058 §3.1',
  severity: 'warning',
});

export const nameLikeAddress = /* @__PURE__ */ rule({
  code: 'name-like-other-address',
  message: 'Name looks like another address',
  section: '3.4',
  severity: 'warning',
});

export const rawEightBitField = /* @__PURE__ */ rule({
  code: 'raw-8bit-field',
  message: 'Header has raw 8-bit text',
  reference: 'RFC 6532 §3.2',
  severity: 'warning',
});
