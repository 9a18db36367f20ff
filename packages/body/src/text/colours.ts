// Colours, as far as is needed to tell whether text can be read on its ground.
import { tokenTypes } from 'css-tree/tokenizer';
import { type Component, functionOf, keywordOf } from '../css/syntax.js';
import { colourOfAttribute } from '../tree/hints.js';
import { setOf } from '../words.js';

export const TRANSPARENT = 'transparent';

const NAMED = new Map([
  ['white', '#ffffff'],
  ['black', '#000000'],
  [TRANSPARENT, TRANSPARENT],
]);

/** `#rrggbb` or `transparent`. Any other colour is `undefined`, which is never taken to hide anything. */
export function plainColour(text: string): string | undefined {
  if (!/^#([\da-f]{3}){1,2}$/.test(text)) return NAMED.get(text);
  return text.length === 4 ? text.replace(/[\da-f]/g, '$&$&') : text;
}

export const plainColourOfAttribute = (written: string): string | undefined =>
  /^#[\da-f]{6}$/i.test(written) ? written.toLowerCase() : plainColour(colourOfAttribute(written) ?? '');

export function colourOf(component: Component): string | undefined {
  if (component.type === tokenTypes.Hash) return plainColour(component.text.toLowerCase());
  if (!/^rgba?$/.test(functionOf(component))) return plainColour(keywordOf(component));
  const channels = component.children?.filter(({ type }) => type !== tokenTypes.Comma && type !== tokenTypes.Delim);
  const [red, green, blue, alpha = 1] = channels?.map(({ text }) => Number(text)) ?? [];
  if (alpha !== 1) return alpha === 0 ? TRANSPARENT : undefined;
  return plainColour(`#${[red, green, blue].map((channel) => channel?.toString(16).padStart(2, '0')).join('')}`);
}

const PALE_NAMES = setOf(`
  white whitesmoke snow ivory azure beige linen seashell ghostwhite floralwhite aliceblue mintcream honeydew cornsilk
  lavender gainsboro silver yellow gold wheat khaki pink aqua cyan lime`);
const DARK_NAMES = setOf('black navy blue maroon green purple brown indigo teal');

/** WCAG 2's relative luminance, from 0 to 1, with a plain gamma. */
const luminanceOfChannels = (channels: number[]): number =>
  [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => sum + weight * (channels[index] / 255) ** 2.2, 0);

/** Of `#rgb`, `#rrggbb` or a common name, which is only told to be pale or dark. */
export function luminanceOfText(text: string): number | undefined {
  if (PALE_NAMES.has(text) || text.startsWith('light')) return 1;
  if (DARK_NAMES.has(text) || text.startsWith('dark')) return 0;
  const pairs = text[0] === '#' ? plainColour(text)?.match(/\w\w/g) : undefined;
  return pairs ? luminanceOfChannels(pairs.map((pair) => Number.parseInt(pair, 16))) : undefined;
}

/** It is `undefined` for what is no colour that we know, or is mostly transparent. */
export function luminanceOf(component: Component): number | undefined {
  if (!component.children) return luminanceOfText(component.text.toLowerCase());
  const numbers = component.children.filter(({ text }) => /^[\d.]/.test(text)).map(({ text }) => text);
  const [first, second, third, alpha = 255] = numbers.map((text, index) => {
    const number = Number.parseFloat(text);
    if (text.endsWith('%')) return number * 2.55;
    return index === 3 ? number * 255 : number;
  });
  if (third === undefined || alpha < 128) return undefined;
  if (/^hsla?$/.test(functionOf(component))) return luminanceOfChannels([third, third, third]);
  return /^rgba?$/.test(functionOf(component)) ? luminanceOfChannels([first, second, third]) : undefined;
}
