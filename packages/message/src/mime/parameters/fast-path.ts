// The fast path for `text/plain; charset="utf-8"` and its like. It must equal the general reader.
import { QTEXT } from '@imf/lexer/internal';
import type { Parameterized } from './parameterized.js';

const TOKEN = '[\\w.+-]+';
const VALUE = /* @__PURE__ */ new RegExp(`${TOKEN}(?:/${TOKEN})?`, 'y');
const PARAMETER = /* @__PURE__ */ new RegExp(`;[ \\t]*([\\w-]+)=(?:"([ ${QTEXT}]*)"|(${TOKEN}))`, 'y');

const MEDIA_TYPE = /* @__PURE__ */ new RegExp(`[a-zA-Z]+/${TOKEN}(?=;|$)`, 'y');

/** A type is compared many times, which is quickest for a string that stands in the source. */
const COMMON_TYPES = ['text/plain', 'text/html', 'multipart/alternative', 'multipart/mixed'];

/** The type alone, whatever parameters follow it. */
export function readMediaTypeFast(text: string): string | undefined {
  MEDIA_TYPE.lastIndex = 0;
  if (!MEDIA_TYPE.test(text)) return undefined;
  const type = text.slice(0, MEDIA_TYPE.lastIndex);
  return COMMON_TYPES.find((common) => common === type) ?? type.toLowerCase();
}

export function readParameterizedFast(text: string): Parameterized | undefined {
  VALUE.lastIndex = 0;
  if (!VALUE.test(text) || text.includes('=?')) return undefined;
  const parameters = new Map<string, string>();
  for (PARAMETER.lastIndex = VALUE.lastIndex; PARAMETER.lastIndex < text.length; ) {
    const match = PARAMETER.exec(text);
    if (!match) return undefined;
    const name = match[1].toLowerCase();
    if (!parameters.has(name)) parameters.set(name, match[2] ?? match[3]);
  }
  return { value: text.slice(0, VALUE.lastIndex).toLowerCase(), parameters, fault: undefined };
}
