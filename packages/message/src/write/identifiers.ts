import { FormatError } from '@imf/lexer';
import { isAscii, isDotAtom, requireText, trimSpace } from '@imf/lexer/internal';

/** id-left "@" id-right in strict syntax. */
export function isStrictId(id: string): boolean {
  const at = id.indexOf('@');
  const right = id.slice(at + 1);
  return at > 0 && isAscii(id) && isDotAtom(id.slice(0, at)) && (isDotAtom(right) || /^\[[!-Z^-~]*\]$/.test(right));
}

/** Writes identifiers given with or without brackets. A string may hold several in brackets. */
export function writeIdentifiers(value: unknown, path: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => writeIdentifiers(item, `${path}[${index}]`));
  const text = requireText(value, path);
  const inner = /^[ \t]*<.*>[ \t]*$/.test(text) ? trimSpace(text).slice(1, -1) : text;
  const ids = isStrictId(inner) ? [inner] : inner.split(/>[ \t]*</);
  if (!ids.every(isStrictId))
    throw new FormatError('invalid-identifier', path, `${JSON.stringify(text)} is not of the form <left@right>`);
  return ids.map((id) => `<${id}>`);
}
