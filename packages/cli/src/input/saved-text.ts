import { detectUtf16 } from '@imf/message/internal';

/** A file as an editor may have saved it, in UTF-8 or UTF-16, as text with LF line ends. */
export function decodeSavedText(bytes: Uint8Array): string {
  return new TextDecoder(detectUtf16(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
}
