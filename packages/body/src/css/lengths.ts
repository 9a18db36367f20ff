import type { Component } from './syntax.js';

export const DEFAULT_FONT_SIZE = 16;

const PIXELS = new Map(
  Object.entries({ '': 1, px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, rem: DEFAULT_FONT_SIZE }),
);

const FONT_SIZES = new Map(Object.entries({ em: 1, ex: 0.5, ch: 0.5 }));

/** A length in pixels, or `undefined` if it is none or depends on the layout. */
export function pixelsOf(component: Component | undefined, fontSize = DEFAULT_FONT_SIZE): number | undefined {
  if (component?.text === '0') return 0;
  const [, digits, written = ''] = /^([+-]?[\d.]+)([a-z]*|%)$/i.exec(component?.text ?? '') ?? [];
  const unit = written.toLowerCase();
  const number = Number(digits);
  const size = PIXELS.get(unit) ?? (FONT_SIZES.get(unit) ?? Number.NaN) * fontSize;
  if (number === 0) return 0;
  return Number.isNaN(number * size) ? undefined : number * size;
}
