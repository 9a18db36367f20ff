// The message as a mail program shows it, and what kind of message it is.
import { htmlOf } from '@imf/body';
import { classifyMessage } from '@imf/bounce';
import type { Dialect, Message } from '@imf/message';
import { element, visible } from './dom.js';

const PAGE_STYLE = 'body { margin: 8px; background: #fff; color: #000; font: 14px system-ui, sans-serif }';

/** The HTML is safe already. The sandbox, which allows only that links open, is a second wall. */
export function bodyFrame(message: Message<Dialect>): Node {
  return element('iframe', {
    title: 'The body of the message',
    sandbox: 'allow-popups allow-popups-to-escape-sandbox',
    srcdoc: `<!doctype html><base href="about:srcdoc"><style>${PAGE_STYLE}</style>${htmlOf(message)}`,
  });
}

export function kindNote(message: Message<Dialect>): Node[] {
  const { kind, evidence, recipients } = classifyMessage(message);
  const rows = recipients.map(({ address, reason, hard }) =>
    element('li', {}, visible(`${address}: ${reason}${hard ? ', gone for good' : ''}`)),
  );
  const line = element('p', {}, `Kind: ${kind} `, element('span', { class: 'faint' }, visible(`(${evidence})`)));
  return [line, element('ul', {}, ...rows)];
}
