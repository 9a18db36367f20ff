// Colours, as far as is needed to tell that text has the colour of its ground.
import { tokenTypes } from 'css-tree/tokenizer';
import { type Component, functionOf, keywordOf } from '../css/syntax.js';

export const TRANSPARENT = 'transparent';

const NAMED = new Map([
  ['white', '#ffffff'],
  ['black', '#000000'],
  [TRANSPARENT, TRANSPARENT],
]);

/** `#rrggbb` or `transparent`. Any other colour is `undefined`, which is never taken to hide anything. */
export function plainColour(text: string): string | undefined {
  if (/^#[\da-f]{3}$/.test(text)) return text.replace(/[\da-f]/g, '$&$&');
  return /^#[\da-f]{6}$/.test(text) ? text : NAMED.get(text);
}

export function colourOf(component: Component): string | undefined {
  if (component.type === tokenTypes.Hash) return plainColour(component.text.toLowerCase());
  if (!/^rgba?$/.test(functionOf(component))) return plainColour(keywordOf(component));
  const channels = component.children?.filter(({ type }) => type !== tokenTypes.Comma && type !== tokenTypes.Delim);
  const [red, green, blue, alpha = 1] = channels?.map(({ text }) => Number(text)) ?? [];
  if (alpha !== 1) return alpha === 0 ? TRANSPARENT : undefined;
  return plainColour(`#${[red, green, blue].map((channel) => channel?.toString(16).padStart(2, '0')).join('')}`);
}
