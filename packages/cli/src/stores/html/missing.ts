// What a message once had, or refers to, and its source does not hold.
import { type Dialect, leavesOf, type Message, type Part } from '@imf/message';
import { isDetached } from '@imf/pages/mail/contents';

const MAX_PLACE_LENGTH = 500;
/** In X-Mozilla-Status: only the start of the message was fetched. */
const MOZILLA_PARTIAL = 0x400;

function describe(name: string | undefined, reason: string, place = ''): string {
  const where = place.trim().slice(0, MAX_PLACE_LENGTH);
  return `${name ? `The attachment “${name}”` : 'An attachment'} is missing: ${reason}${where ? ` (${where})` : ''}.`;
}

/** RFC 2046 §5.2.3 and RFC 2017. Mutt also leaves one in place of an attachment that is deleted. */
function describeExternalBody({ parameters, filename, body }: Part): string {
  const innerHeader = new TextDecoder().decode(body.subarray(0, 2000));
  const name = filename ?? /name="?([^";\r\n]+)/i.exec(innerHeader)?.[1];
  if (parameters.get('access-type') === 'x-mutt-deleted') return describe(name, 'it was deleted in Mutt');
  const place = ['url', 'site', 'server', 'directory'].flatMap((key) => parameters.get(key) ?? []).join(' ');
  return describe(name, 'the message has only a link to it', place);
}

/** A sentence for a part that only stands for a file. `undefined` for any other. */
export function describeStandIn(part: Part): string | undefined {
  const { contentType, filename, parameters } = part;
  if (isDetached(part)) return describe(filename, 'Apple Mail keeps it in a separate file, which was not found');
  if (contentType === 'message/external-body') return describeExternalBody(part);

  const altered = part.get('X-Mozilla-Altered')?.text ?? '';
  const savedAt = part.get('X-Mozilla-External-Attachment-URL')?.text;
  if (savedAt || /^AttachmentDetached/i.test(altered)) {
    return describe(filename, 'it was detached in Thunderbird', savedAt);
  }
  if (contentType === 'text/x-moz-deleted' || /^AttachmentDeleted/i.test(altered)) {
    return describe(filename?.replace(/^Deleted: /, ''), 'it was deleted in Thunderbird');
  }
  const cloud = part.get('X-Mozilla-Cloud-Part')?.text;
  if (cloud) return describe(filename, 'the message has only a link to it', /url="?([^";\s]+)/.exec(cloud)?.[1]);

  const inOutlook = parameters.get('x-outlook-missing');
  if (!inOutlook) return undefined;
  const name = filename?.replace(/\.txt$/, '');
  if (inOutlook === 'link') return describe(name, 'the message has only a link to it', part.text);
  return describe(name, 'it could not be read from the Outlook file');
}

/** A multipart ends with a closing delimiter, and has at least one part (RFC 2046 §5.1.1). */
function isCutOff(root: Part): boolean {
  if (root.parts.length) return root.epilogue === undefined;
  // With no parts it is read as text, so the field must tell.
  return /^multipart\//i.test(root.get('Content-Type')?.value ?? '') && root.body.every((byte) => byte <= 0x20);
}

function describeLostEnd(message: Message<Dialect>): string | undefined {
  const { root } = message;
  if (root.contentType === 'message/partial') {
    return 'This is one piece of a message that was sent in several. The rest of its text and attachments is in the others.';
  }
  if (Number.parseInt(message.get('X-Mozilla-Status')?.value ?? '', 16) & MOZILLA_PARTIAL) {
    return 'Thunderbird downloaded only the start of this message, so text or attachments may be missing.';
  }
  return isCutOff(root)
    ? 'This message seems to be cut off, so text or attachments may be missing or incomplete.'
    : undefined;
}

/** A sentence for each thing that is missing. */
export function describeMissing(message: Message<Dialect>): string[] {
  return [...leavesOf(message.root).map(describeStandIn), describeLostEnd(message)].filter((one) => one !== undefined);
}
