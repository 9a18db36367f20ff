// A colour in place of a blocked background picture, where the text over it could not be read without one.
import { tokenTypes } from 'css-tree/tokenizer';
import { Cascade } from '../css/cascade.js';
import { valueOfString, valueOfUrl } from '../css/strings.js';
import { type Component, type Declaration, functionOf, keywordOf } from '../css/syntax.js';
import { luminanceOf, luminanceOfText } from '../text/colours.js';
import type { Document } from '../tree/document.js';
import { colourOfAttribute } from '../tree/hints.js';
import { type Element, Text } from '../tree/nodes.js';
import { isShown } from '../tree/shown.js';

/** The colours of an element's text and of what lies behind it, as luminances from 0 to 1. */
interface Paint {
  ink: number;
  ground: number;
  picture: string | undefined;
  hasOwnGround: boolean;
}

const [BLACK, WHITE] = [0, 1];
/** WCAG 2 §1.4.3, for large text. */
const MIN_CONTRAST = 3;
/** A colour above this has more contrast with black than with white. */
const PALE = 0.18;

const contrastOf = (a: number, b: number): number => (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);

function urlOf(component: Component): string | undefined {
  if (component.type === tokenTypes.Url) return valueOfUrl(component.text);
  const inner = functionOf(component) === 'url' ? component.children?.[0] : undefined;
  return inner && valueOfString(inner.text);
}

const PAPER: Paint = { ink: BLACK, ground: WHITE, picture: undefined, hasOwnGround: true };

const isPainting = ({ property }: Declaration): boolean => /^(color|background(-color|-image)?)$/.test(property);
const hasPicture = ({ property, value }: Declaration): boolean =>
  property.startsWith('background') && value.some(urlOf);

export class Grounds {
  /** Few elements have a picture, and this finds them with few rules. */
  readonly #pictures: Cascade;
  readonly #document: Document;
  readonly #paints = new Map<Element, Paint>();
  #colours: Cascade | undefined;

  constructor(document: Document) {
    this.#document = document;
    this.#pictures = new Cascade(document, hasPicture);
  }

  /** The colour that an element needs if its picture is one of these. */
  colourFor(element: Element, blocked: Set<string>): string | undefined {
    if (!element.get('background') && !this.#pictures.declarationsOf(element).some(hasPicture)) return undefined;
    const { picture, ground } = this.#paintOf(element);
    const inks = picture && blocked.has(picture) ? this.#collectInks(element, []) : [];
    if (inks.every((ink) => contrastOf(ink, ground) >= MIN_CONTRAST)) return undefined;
    if (inks.every((ink) => ink <= PALE)) return '#fff';
    // Both white and black can be read on the lighter grey.
    return inks.every((ink) => ink > PALE) ? '#222' : '#767676';
  }

  /** Those of the texts that stand on an element's own ground. */
  #collectInks(element: Element, inks: number[]): number[] {
    for (let child = element.first; child; child = child.next) {
      if (!isShown(child)) continue;
      if (child instanceof Text) {
        if (/\S/.test(child.value)) inks.push(this.#paintOf(element).ink);
      } else if (!this.#paintOf(child).hasOwnGround) this.#collectInks(child, inks);
    }
    return inks;
  }

  #paintOf(element: Element | undefined): Paint {
    if (!element) return PAPER;
    const paint = this.#paints.get(element) ?? this.#readPaint(element, this.#paintOf(element.parent));
    this.#paints.set(element, paint);
    return paint;
  }

  #readPaint(element: Element, outer: Paint): Paint {
    const given = (name: string): number | undefined => {
      const colour = colourOfAttribute(element.get(name));
      return colour ? luminanceOfText(colour) : undefined;
    };
    let ink = element.name === 'a' && element.get('href') ? BLACK : (given('color') ?? outer.ink);
    let ground = given('bgcolor');
    let picture = element.get('background');
    this.#colours ??= new Cascade(this.#document, isPainting);
    for (const { property, value, doubt } of this.#colours.declarationsOf(element)) {
      if (doubt === 'unknown' || !value.length) continue;
      if (property === 'color') ink = keywordOf(value[0]) === 'inherit' ? outer.ink : (luminanceOf(value[0]) ?? ink);
      if (/^background(-image)?$/.test(property)) picture = value.map(urlOf).find(Boolean);
      if (/^background(-color)?$/.test(property)) ground = value.map(luminanceOf).find((one) => one !== undefined);
    }
    return { ink, ground: ground ?? outer.ground, picture, hasOwnGround: Boolean(picture) || ground !== undefined };
  }
}
