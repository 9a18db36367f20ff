import { tokenTypes } from 'css-tree/tokenizer';
import type { Component } from './syntax.js';

export const DEFAULT_FONT_SIZE = 16;

const PIXELS = new Map(
  Object.entries({ '': 1, px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, rem: DEFAULT_FONT_SIZE }),
);

const FONT_SIZES = new Map(Object.entries({ em: 1, ex: 0.5, ch: 0.5 }));

/** A length in pixels, or `undefined` if it is none or depends on the layout. */
export function pixelsOf(component: Component | undefined, fontSize = DEFAULT_FONT_SIZE): number | undefined {
  if (!component || component.type === tokenTypes.Ident) return undefined;
  const { text } = component;
  if (text === '0') return 0;
  if (/^\d+px$/.test(text)) return Number.parseInt(text, 10);
  const match = /^([+-]?[\d.]+)([a-z]*|%)$/i.exec(text);
  if (!match) return undefined;
  const unit = match[2].toLowerCase();
  const number = Number(match[1]);
  const size = PIXELS.get(unit) ?? (FONT_SIZES.get(unit) ?? Number.NaN) * fontSize;
  if (number === 0) return 0;
  return Number.isNaN(number * size) ? undefined : number * size;
}
