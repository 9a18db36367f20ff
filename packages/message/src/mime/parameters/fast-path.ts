// The fast path for `text/plain; charset="utf-8"` and its like. It must equal the general reader.
import { QTEXT } from '@imf/lexer/internal';
import type { Parameterized } from './parameterized.js';

const TOKEN = '[\\w.+-]+';
const VALUE = /* @__PURE__ */ new RegExp(`${TOKEN}(?:/${TOKEN})?`, 'y');
const PARAMETER = /* @__PURE__ */ new RegExp(`;[ \\t]*([\\w-]+)=(?:"([ ${QTEXT}]*)"|(${TOKEN}))`, 'y');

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
