// The message as a mail program shows it, and what kind of message it is.
import { htmlOf } from '@imf/body';
import { classifyMessage } from '@imf/bounce';
import type { Dialect, Message } from '@imf/message';
import { element, visible } from './dom.js';

const PAGE_STYLE = `:root { color-scheme: light dark }
  body { margin: 16px 19px; color: light-dark(#1b1f27, #e4e7ec); font: 15px/1.45 system-ui, sans-serif }`;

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
