// The numbers of an ordered list.
import { Element } from '../tree/nodes.js';

const ROMAN_DIGITS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
/** CSS Counter Styles §6.1: past this, a browser writes digits. */
const MAX_ROMAN = 3999;
/** A browser holds the number in 32 bits. */
const MAX_NUMBER = 2 ** 31 - 1;

function toRoman(number: number): string {
  let rest = number;
  let text = '';
  for (const [digit, value] of ROMAN_DIGITS) {
    text += digit.repeat(Math.floor(rest / value));
    rest %= value;
  }
  return text;
}

/** a to z, then aa. */
function toLetters(number: number): string {
  const letter = String.fromCharCode('a'.charCodeAt(0) + ((number - 1) % 26));
  return number > 26 ? toLetters(Math.floor((number - 1) / 26)) + letter : letter;
}

function labelOf(number: number, type: string): string {
  const inCase = (text: string): string => (type === type.toUpperCase() ? text.toUpperCase() : text);
  if (/^a$/i.test(type) && number > 0) return inCase(toLetters(number));
  return /^i$/i.test(type) && number > 0 && number <= MAX_ROMAN ? inCase(toRoman(number)) : String(number);
}

function numberIn(element: Element, name: string): number | undefined {
  const number = Number.parseInt(element.get(name) ?? '', 10);
  return Math.abs(number) <= MAX_NUMBER ? number : undefined;
}

const countItems = (list: Element): number =>
  list.children().filter((child) => child instanceof Element && child.name === 'li').length;

export class Numbering {
  readonly #type: string;
  readonly #step: number;
  #next: number;

  constructor(list: Element) {
    const isReversed = list.get('reversed') !== undefined;
    this.#type = list.get('type') ?? '1';
    this.#step = isReversed ? -1 : 1;
    this.#next = numberIn(list, 'start') ?? (isReversed ? countItems(list) : 1);
  }

  /** `style` is the type that CSS gives it. */
  take(item: Element, style: string | undefined): { number: number; label: string } {
    const number = numberIn(item, 'value') ?? this.#next;
    this.#next = number + this.#step;
    return { number, label: labelOf(number, style ?? item.get('type') ?? this.#type) };
  }
}
