// A shortcut for `text/plain; charset="utf-8"` and its like. It must equal `readAnyParameterized`.
import type { Parameterized } from './parameters.js';

const VALUE = /[\w.+-]+(?:\/[\w.+-]+)?/y;
const PARAMETER = /;[ \t]*([\w-]+)=(?:"([ !#->@-[\]-~]*)"|([\w.+-]+))/y;

export function readCommonParameterized(text: string): Parameterized | undefined {
  VALUE.lastIndex = 0;
  if (!VALUE.test(text)) return undefined;
  const parameters = new Map<string, string>();
  for (PARAMETER.lastIndex = VALUE.lastIndex; PARAMETER.lastIndex < text.length; ) {
    const match = PARAMETER.exec(text);
    if (!match) return undefined;
    const name = match[1].toLowerCase();
    if (!parameters.has(name)) parameters.set(name, match[2] ?? match[3]);
  }
  return { value: text.slice(0, VALUE.lastIndex).toLowerCase(), parameters, fault: undefined };
}
