import { LimitError, type Message, type Part, parseMessage, readMessage } from '@imf/message';
import { withMessage } from '../fields.js';
import { type Leaf, listLeaves } from '../leaves.js';
import { toAttachment } from './attachments.js';
import { bodiesOf } from './bodies.js';
import { headerValuesOf } from './header.js';
import { type Settings, settle, withCode } from './options.js';
import type { ErrorCode, LinkedEmail, PostalMimeOptions, RawEmail } from './types.js';

const LIMIT_CODES: Record<string, ErrorCode | undefined> = {
  maxDepth: 'EMAXNESTINGDEPTH',
  maxParts: 'EMAXPARTCOUNT',
  maxHeaderSize: 'EMAXHEADERSIZE',
  maxHeaderTokens: 'EMAXHEADERSIZE',
  maxTotalHeaderSize: 'EMAXHEADERSIZE',
};

async function read(raw: RawEmail, { maxNestingDepth, maxHeadersSize, maxPartCount }: Settings): Promise<Message> {
  const limits = { maxDepth: maxNestingDepth, maxHeaderSize: maxHeadersSize, maxTotalHeaderSize: maxHeadersSize };
  const options = { ...limits, maxParts: maxPartCount, keepNames: true };
  try {
    if (ArrayBuffer.isView(raw))
      return parseMessage(new Uint8Array(raw.buffer, raw.byteOffset, raw.byteLength), options);
    const isInMemory = typeof raw === 'string' || 'byteLength' in Object(raw);
    if (!raw || isInMemory) return parseMessage((raw || '') as string | ArrayBuffer, options);
    return await readMessage(raw as Blob, options);
  } catch (error) {
    const code = error instanceof LimitError ? LIMIT_CODES[error.limit] : error instanceof TypeError && 'EINVALIDINPUT';
    throw code ? withCode(code, error as Error) : error;
  }
}

const isReportPart = ({ part }: Leaf): boolean => /^message\/(delivery-status|feedback-report)$/.test(part.contentType);

const isShown = ({ part, opened }: Leaf): boolean =>
  opened !== undefined || (/^text\/(plain|html)$/.test(part.contentType) && part.disposition !== 'attachment');

function limitAddresses(leaves: Leaf[], most: number): void {
  const lists = leaves.flatMap(({ opened }) => (opened ? [opened.from, opened.to, opened.cc, opened.bcc] : []));
  if (lists.reduce((count, list) => count + list.length, 0) <= most) return;
  throw withCode(
    'EMAXFORWARDEDADDRESSES',
    new Error(`Attached emails have over ${most} addresses (maxForwardedAddresses)`),
  );
}

function toEmail(message: Message, settings: Settings): LinkedEmail {
  const reports = new Map<Message, boolean>();
  function isReport(owner: Message): boolean {
    if (!reports.has(owner)) reports.set(owner, listLeaves(owner, () => false).some(isReportPart));
    return reports.get(owner) === true;
  }
  const tooDeep = new Set<Part>();
  const leaves = listLeaves(message, ({ part, owner, depth }) => {
    const isAttachedByDefault = settings.rfc822Attachments && depth === 0;
    const disposition = part.disposition ?? (isAttachedByDefault ? 'attachment' : 'inline');
    if (settings.forceRfc822Attachments || disposition !== 'inline' || isReport(owner)) return false;
    if (depth >= settings.maxRfc822NestingDepth) tooDeep.add(part);
    return !tooDeep.has(part);
  });
  limitAddresses(leaves, settings.maxForwardedAddresses);
  const attached = leaves.filter((leaf) => !isShown(leaf));
  const attachments = attached.map((leaf) =>
    toAttachment(leaf, { encoding: settings.attachmentEncoding, isTooDeep: tooDeep.has(leaf.part) }),
  );
  return withMessage({ ...headerValuesOf(message), ...bodiesOf(leaves.filter(isShown)), attachments }, message);
}

export class PostalMime {
  /**
   * Reads a message as postal-mime does. The result's `message` is imf's own.
   * @example const { from, subject, text, attachments } = await PostalMime.parse(raw);
   */
  static async parse(raw: RawEmail, options?: PostalMimeOptions): Promise<LinkedEmail> {
    return new PostalMime(options).parse(raw);
  }

  readonly #settings: Settings;

  constructor(options?: PostalMimeOptions) {
    this.#settings = settle(options);
  }

  async parse(raw: RawEmail): Promise<LinkedEmail> {
    return toEmail(await read(raw, this.#settings), this.#settings);
  }
}
