// Files that are uuencoded inside plain text, as they were sent before MIME.
import { encodeUtf8, plainView } from '../bytes/native.js';
import type { Attachment } from '../mime/attachment.js';
import { decodeUuencode } from '../mime/uuencode.js';
import { typeOfFile } from '../write/file-types.js';

export interface UuencodedText {
  /** The text without the files. */
  text: string;
  attachments: Attachment[];
}

const BEGIN_LINE = /^begin [0-7]{3,4} +(\S.*?)\r?$/;

/** A length character and its data. Transport may have cut the spaces from its end, and some encoders add a check digit. */
function isDataLine(line: string): boolean {
  const length = (line.charCodeAt(0) - 0x20) & 0x3f;
  return /^[\x20-\x60]*\r?$/.test(line) && line.length <= Math.ceil(length / 3) * 4 + 4;
}

/**
 * Takes the files out of a text. Only a whole block counts: `begin`, lines of data and `end`.
 * @example const { text, attachments } = splitUuencoded(message.text ?? '');
 */
export function splitUuencoded(text: string): UuencodedText {
  if (!text.includes('begin ')) return { text, attachments: [] };
  const lines = text.split('\n');
  const kept: string[] = [];
  const attachments: Attachment[] = [];
  for (let index = 0; index < lines.length; index++) {
    const filename = BEGIN_LINE.exec(lines[index])?.[1].trimEnd();
    let end = index + 1;
    while (filename && end < lines.length && isDataLine(lines[end])) end++;
    if (filename && end > index + 1 && lines[end]?.trimEnd() === 'end') {
      const content = decodeUuencode(encodeUtf8(lines.slice(index, end).join('\n')));
      const type = { contentType: typeOfFile(filename), parameters: new Map() };
      attachments.push({ filename, ...type, contentId: undefined, inline: false, content: plainView(content) });
      index = end;
    } else kept.push(lines[index]);
  }
  return { text: kept.join('\n'), attachments };
}
