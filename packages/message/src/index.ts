export type { Address, AddressInput, ArpanetAddress, Group, Mailbox, MailboxInput } from '@imf/address';
export { type DateTime, toDate } from '@imf/datetime';
export {
  type Conformance,
  type Diagnostic,
  type Dialect,
  FormatError,
  fromBinaryString,
  LimitError,
  type Severity,
  toBinaryString,
} from '@imf/lexer';
export type { MessageSource } from './bytes/source.js';
export type { ReadMessageOptions } from './bytes/source-reader.js';
export { type DiagnosticInfo, explainDiagnostic, listDiagnostics } from './catalogue.js';
export { decodeText } from './decode-text.js';
export type { AuthenticationResult, AuthenticationResults } from './fields/authentication-results.js';
export type { DeliveryStatus } from './fields/delivery-status.js';
export type { FieldOptions, FieldValue } from './fields/grammar.js';
export type { MailingList } from './fields/mailing-list.js';
export type { Received } from './fields/received/read.js';
export type { ResentBlock } from './fields/resent.js';
export type { Field } from './header/field.js';
export type { MessageInput } from './header/stored.js';
export { leavesOf } from './leaves.js';
export { Message, type MessageAttachment, type MessageJSON, type Part, parseMessage } from './message.js';
export type { Attachment } from './mime/attachment.js';
export type { PartJSON } from './mime/part.js';
export type { MessageOptions } from './options.js';
export { readMessage } from './read.js';
export { type Change, type Repair, repairMessage } from './repair/repair.js';
export type { ValidateOptions } from './report.js';
export { safeFileName } from './safe-file-name.js';
export { subjectPrefixKind } from './thread/prefix-kind.js';
export { normalizeSubject } from './thread/subject.js';
export { type Thread, type Threadable, type ThreadOptions, threadMessages } from './thread/thread.js';
export type { MessageCode } from './validate/codes.js';
export { detectDialect } from './validate/detect.js';
export { type FieldValidation, validateField } from './validate/lone-field.js';
export { type Validation, validateMessage } from './validate/message.js';
export type { MessageDiagnostic } from './validate/positions.js';
export { openSigned, type SignedContent } from './wrapped/signed.js';
export { splitUuencoded, type UuencodedText } from './wrapped/uuencoded.js';
export type { AttachmentInput } from './write/attachment.js';
export { composeMessage, type Draft } from './write/compose.js';
export { createDeliveries, type Delivery, type DeliveryOptions } from './write/deliveries.js';
export { createForward, type ForwardOptions } from './write/forward.js';
export type { NodemailerKeys } from './write/nodemailer.js';
export type { ComposeOptions, Origin, WriteWarning } from './write/origin.js';
export { createReply, type ReplyDraft, type ReplyOptions } from './write/reply.js';
export { resendMessage } from './write/resend.js';
