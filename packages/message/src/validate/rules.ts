// Severity columns: rfc5322, rfc2822, drums-03, lilly, rfc822, rfc733, rfc724.

export const lfLineEnds = ['lf-line-ends', 'wwwwwww', '§2.1', 'Lines end in LF, as in a stored message'] as const;
export const crLineEnds = ['cr-line-ends', 'wwwwwww', '§2.1', 'Lines end in CR, as in a stored message'] as const;
export const crlfRequired = ['crlf-required', 'eeeeeee', '§2.1', 'Lines do not end in CRLF'] as const;
export const byteOrderMark = ['byte-order-mark', 'wwwwwww', '§2.1', 'File starts with a byte order mark'] as const;
export const utf16File = ['utf16-file', 'wwwwwww', '§2.1', 'File is saved as UTF-16'] as const;
export const envelopeLine = [
  'envelope-line',
  'wwwwwww',
  'RFC 4155 §2',
  'A mailbox\'s "From " line comes before the header',
] as const;
export const leadingEmptyLine = ['leading-empty-line', 'wwwwwww', '§2.1', 'Empty line before the header'] as const;

export const lineTooLong = ['line-too-long', 'eeee---', '§2.1.1', 'Line is over 998 bytes'] as const;
export const longLine = ['line-over-78', 'wwww---', '§2.1.1', 'Line is over 78 characters'] as const;
export const bareLf = ['bare-lf', 'oooe---', '§4.1', 'LF without CR, among lines that end in CRLF'] as const;
export const bareCr = ['bare-cr', 'oooe---', '§4.1', 'CR without LF'] as const;
export const nulInField = ['nul-in-field', 'oooo---', '§4.1', 'NUL in a field'] as const;
export const nulInBody = ['nul-in-body', 'oooe---', '§4.1', 'NUL in the body'] as const;

export const strayLine = ['stray-header-line', 'eeeeeee', '§2.2', 'Header line is no field and no fold'] as const;
export const missingEmptyLine = [
  'missing-empty-line',
  'eeeeeee',
  '§2.1',
  'No empty line parts the header from the body',
] as const;
export const headerOnly = ['header-only', '---e---', 'Lilly, message', 'No empty line follows the header'] as const;
export const unterminatedField = ['unterminated-field', 'eeeeeee', '§2.2', 'Last field has no line end'] as const;
export const missingColon = ['missing-colon', '-----ee', '§2.2', 'Field name has no colon'] as const;
export const itsHeader = ['its-header', '----eee', '§2.2', 'One-line ITS header in place of Date and From'] as const;
export const spaceBeforeColon = ['space-before-colon', 'oooo---', '§4.5', 'White space before the colon'] as const;
export const datedObsReceived = [
  'received-space-before-colon',
  'ee-----',
  '§4.5.7',
  'Received has both a date and white space before its colon',
] as const;

export const missingDate = ['missing-date', 'eeeeeee', '§3.6', 'Message has no Date field'] as const;
export const missingFrom = ['missing-from', 'eeeeeee', '§3.6', 'Message has no From field'] as const;
export const missingMessageId = ['missing-message-id', 'wwww---', '§3.6.4', 'Message has no Message-ID field'] as const;
export const missingReferences = ['missing-references', 'wwww---', '§3.6.4', 'Reply has no References field'] as const;
export const missingDestination = [
  'missing-destination',
  '----e--',
  '§3.6',
  'Message has no To, cc or bcc field',
] as const;
export const repeatedField = ['repeated-field', 'oooo---', '§3.6', 'Field may occur only once'] as const;
export const repeatedUnique = ['repeated-unique-field', '----eee', '§3.6', 'Field must be unique'] as const;
export const missingSender = [
  'missing-sender',
  'eeeeeee',
  '§3.6.2',
  'From is not one mailbox, so Sender is needed',
] as const;
export const redundantSender = ['redundant-sender', 'wwww---', '§3.6.2', 'Sender is the same as From'] as const;
export const noReplyAddress = [
  'no-reply-address',
  '-----ee',
  '§3.6.2',
  'Neither From nor Reply-To has a mailbox to reply to',
] as const;
export const senderForm = ['sender-not-host-phrase', '------e', '§3.6.2', 'Sender has angle brackets'] as const;

export const resentNoFrom = ['resent-without-from', 'eeeee--', '§3.6.6', 'Resent block has no Resent-From'] as const;
export const resentNoDate = ['resent-without-date', 'eeee---', '§3.6.6', 'Resent block has no Resent-Date'] as const;
export const resentNoId = [
  'resent-without-message-id',
  'wwww---',
  '§3.6.6',
  'Resent block has no Resent-Message-ID',
] as const;
export const resentReplyTo = ['resent-reply-to', 'oooo---', '§4.5.6', 'Resent-Reply-To is obsolete'] as const;
export const traceOrder = [
  'trace-not-prepended',
  'oooo---',
  '§3.6',
  'Trace field comes after a field that is no part of a trace block',
] as const;
export const resentOrder = [
  'resent-not-prepended',
  'oooo---',
  '§3.6',
  'Resent field comes after a field of the message itself',
] as const;
export const loneReturnPath = [
  'return-path-without-received',
  'oooo---',
  '§3.6.7',
  'Return-Path is not followed by Received',
] as const;

export const commentInAddress = ['comment-in-address', 'wwww---', '§3.4', 'Comment in an address field'] as const;
export const spaceAroundAt = ['space-around-at', 'wwww---', '§3.4.1', 'White space or comment beside "@"'] as const;
export const needlessQuotes = ['needless-quotes', 'wwww---', '§3.4.1', 'Local part needs no quotes'] as const;

export const missingMimeVersion = [
  'missing-mime-version',
  'wwwww--',
  'RFC 2045 §4',
  'MIME message has no MIME-Version field',
] as const;
export const invalidContentType = [
  'invalid-content-type',
  'eeeee--',
  'RFC 2045 §5.1',
  'Content-Type is not type/subtype',
] as const;
export const invalidParameter = [
  'invalid-parameter',
  'eeeee--',
  'RFC 2045 §5.1',
  'Parameter is not "; name=value", or its value needs quotes',
] as const;
export const missingBoundary = [
  'missing-boundary',
  'eeeee--',
  'RFC 2046 §5.1.1',
  'Multipart has no boundary parameter',
] as const;
export const invalidBoundary = [
  'invalid-boundary',
  'eeeee--',
  'RFC 2046 §5.1.1',
  'Boundary is over 70 characters, or has one that is not allowed',
] as const;
export const boundaryNotFound = [
  'boundary-not-found',
  'eeeee--',
  'RFC 2046 §5.1.1',
  'No part of the body starts with this boundary',
] as const;
export const unclosedMultipart = [
  'unclosed-multipart',
  'eeeee--',
  'RFC 2046 §5.1.1',
  'Multipart has no close delimiter',
] as const;
export const unknownEncoding = [
  'unknown-transfer-encoding',
  'eeeee--',
  'RFC 2045 §6.1',
  'Transfer encoding is not a standard one',
] as const;
export const encodedComposite = [
  'encoded-composite',
  'eeeee--',
  'RFC 2045 §6.4',
  'A multipart or message/rfc822 part is transfer-encoded',
] as const;
export const invalidBase64 = [
  'invalid-base64',
  'eeeee--',
  'RFC 2045 §6.8',
  'Base64 has a foreign character, or is wrongly padded',
] as const;
export const invalidQp = [
  'invalid-quoted-printable',
  'eeeee--',
  'RFC 2045 §6.7',
  'Quoted-printable has a bad escape or an 8-bit byte',
] as const;
export const eightBitUndeclared = [
  'eight-bit-in-7bit',
  'eeeeeee',
  'RFC 2045 §2.7',
  '8-bit data in a 7bit part',
] as const;
export const eightBitBody = [
  'eight-bit-body',
  'www-www',
  '§2.3',
  'Body is not ASCII, so it needs 8BITMIME transport',
] as const;
export const unknownCharset = [
  'unknown-charset',
  'wwwww--',
  'RFC 2046 §4.1.2',
  'Charset is unknown, so the text is read as UTF-8 or windows-1252',
] as const;
export const wrongCharset = [
  'wrong-charset',
  'wwwww--',
  'RFC 2046 §4.1.2',
  'Text has bytes that its charset does not',
] as const;
