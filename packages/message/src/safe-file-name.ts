import { encodeUtf8 } from './bytes/native.js';
import { extensionOfType } from './write/file-types.js';

const MAX_STEM_BYTES = 180;

/** It is `''` if nothing is left. */
export function cleanFileName(name: string): string {
  const last = name.split(/[/\\]/).findLast((part) => /[^.\s]/.test(part)) ?? '';
  const plain = last
    .slice(-1000)
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029<>:"|?*]/gu, '_')
    .replace(/^[.\s-]+|[.\s]+$/g, '');
  const extension = /\.[^.]{1,15}$/.exec(plain)?.[0] ?? '';
  const stem = [...plain.slice(0, plain.length - extension.length)].slice(0, MAX_STEM_BYTES);
  while (encodeUtf8(stem.join('')).length > MAX_STEM_BYTES) stem.pop();
  return (stem.join('') + extension).replace(/^(?=(con|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(\.|$))/i, '_');
}

/**
 * A name from a message as one plain, visible file name that is legal on Linux, macOS and Windows. Where nothing is left
 * of it, the name is `attachment`, with the extension of the attachment's type. Two attachments may get the same name.
 * @example await writeFile(join(folder, safeFileName(attachment)), attachment.content, { flag: 'wx' });
 */
export function safeFileName(named: string | { filename?: string; contentType: string }): string {
  if (typeof named === 'string') return cleanFileName(named) || 'attachment';
  return cleanFileName(named.filename ?? '') || `attachment${extensionOfType(named.contentType)}`;
}
