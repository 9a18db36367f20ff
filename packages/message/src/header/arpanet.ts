// The field names of RFC 724 and RFC 733, which may have several words.
import { isWsp, trimSpace } from '@imf/lexer/internal';
import type { HeaderField } from './field.js';
import type { Lines } from './lines.js';
import { COLON, skipName } from './names.js';

/** field-name = fnatom *(LWSP-char [fnatom]) */
export function readArpanetField(lines: Lines): HeaderField | undefined {
  if (/^date +\d/i.test(lines.text)) return recoverDateWithoutColon(lines);
  const { binary } = lines.block;
  let nameEnd = skipName(binary, lines.start, lines.end);
  if (nameEnd === lines.start) return undefined;
  while (isWsp(binary.charCodeAt(nameEnd))) nameEnd = skipName(binary, nameEnd + 1, lines.end);
  if (binary.charCodeAt(nameEnd) !== COLON) return undefined;
  return lines.startField(trimSpace(binary, lines.start, nameEnd).replace(/[ \t]+/g, ' '), nameEnd + 1);
}

/** `Date 26 August 1976 1429-EDT`, as RFC 724's own example has it. */
function recoverDateWithoutColon(lines: Lines): HeaderField {
  const name = lines.text.slice(0, 'Date'.length);
  return lines.startField(name, lines.start + name.length);
}
