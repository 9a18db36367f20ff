// The message as a mail program shows it, and what kind of message it is.
import { htmlOf } from '@imf/body';
import { classifyMessage } from '@imf/bounce';
import type { Dialect, Message } from '@imf/message';
import look from '@imf/pages/look.css' with { type: 'text' };
import { element, visible } from './dom.js';

const FRAME_STYLE = 'body { background: var(--panel) }';

/** `htmlOf` escapes `<` and `>` in text and in values, so this finds only tags. */
const IMAGE_WITHOUT_SOURCE = /<img\b(?![^>]* src=")/;

function describeBlocked(html: string, remoteCount: number): string | undefined {
  if (!remoteCount)
    return IMAGE_WITHOUT_SOURCE.test(html)
      ? 'Some images are missing from this message, or are not safe to show.'
      : undefined;
  const images = remoteCount === 1 ? '1 image from the web is' : `${remoteCount} images from the web are`;
  return `${images} blocked, since loading an image tells its server that you opened the message.`;
}

/** The HTML is safe already. The sandbox, which allows only that links open, is a second wall. */
export function renderBody(message: Message<Dialect>): { frame: Node; notices: Node[] } {
  const remote = new Set<string>();
  const html = htmlOf(message, { remoteImages: (url) => void remote.add(url) });
  const frame = element('iframe', {
    title: 'The body of the message',
    sandbox: 'allow-popups allow-popups-to-escape-sandbox',
    srcdoc: `<!doctype html><base href="about:srcdoc"><style>${look}${FRAME_STYLE}</style><div class="content">${html}</div>`,
  });
  const blocked = describeBlocked(html, remote.size);
  return { frame, notices: blocked ? [element('p', { class: 'notice', role: 'note' }, blocked)] : [] };
}

export function kindNote(message: Message<Dialect>): Node[] {
  const { kind, evidence, recipients } = classifyMessage(message);
  const rows = recipients.map(({ address, reason, hard }) =>
    element('li', {}, visible(`${address}: ${reason}${hard ? ', gone for good' : ''}`)),
  );
  const line = element('p', {}, `Kind: ${kind} `, element('span', { class: 'faint' }, visible(`(${evidence})`)));
  return [line, element('ul', {}, ...rows)];
}
