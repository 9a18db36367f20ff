import { parseMessage } from '@imf/message';

export const withBody = (header, bytes) => Buffer.concat([Buffer.from(`${header}\r\n\r\n`), bytes]);

/** The same bytes under a label as a body, an encoded word and a file name. */
export function readEverywhere(label, bytes, options) {
  const name = bytes.toString('hex').replace(/../g, '%$&');
  const word = `=?${label}?B?${bytes.toString('base64')}?=`;
  const header = `Subject: ${word}\r\nFrom: ${word} <a@x>\r\nContent-Type: text/plain; charset=${label}; name*=${label}''${name}`;
  const { text, subject, from, root } = parseMessage(withBody(header, bytes), options);
  return [text, subject, from[0].name, root.filename];
}
