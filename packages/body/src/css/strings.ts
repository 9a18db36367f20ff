import { string, url } from 'css-tree/utils';
import { inPieces } from '../strings.js';

const escapeCss = (text: string): string =>
  text.replace(/[\0-\x1f\x7f'\\<]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `);

/** A CSS string. It has no `<`, so it cannot end a `<style>` element. */
export const quoteCss = (text: string): string => `'${inPieces(text, escapeCss)}'`;

// css-tree decodes a character at a time, which a data URL is too long for. With no escape there is nothing to decode.

export function valueOfString(token: string): string {
  return token.includes('\\') ? string.decode(token) : token.slice(1, token.endsWith(token[0]) ? -1 : undefined);
}

export function valueOfUrl(token: string): string {
  return token.includes('\\') ? url.decode(token) : token.slice('url('.length, token.endsWith(')') ? -1 : undefined);
}
