// How an element looks, as far as that decides what a reader sees of its text and where its lines break.
import { DEFAULT_FONT_SIZE } from '../css/lengths.js';
import type { Element } from '../tree/nodes.js';
import { setOf, wordsOf } from '../words.js';
import { plainColourOfAttribute, TRANSPARENT } from './colours.js';
import { type SymbolFont, symbolFontOf } from './symbol-fonts.js';

/** `spaced` stays in the line but apart from its neighbours, as `inline-block` does. `row` is `flex`. */
export type Display = 'none' | 'inline' | 'spaced' | 'block' | 'row' | 'table-row';

/** In pixels. Smaller text cannot be read. */
const MIN_FONT_SIZE = 2;
/** In pixels. A box that is moved this far is meant to be off the screen. */
const FAR_AWAY = -500;

/** The size, place and effects of an element's box, which only CSS sets. They can hide all that is in it. */
export class Box {
  opacity = 1;
  height = Infinity;
  maxHeight = Infinity;
  width = Infinity;
  maxWidth = Infinity;
  minHeight = 0;
  minWidth = 0;
  padding = 0;
  left = 0;
  top = 0;
  indent = 0;
  isClipping = false;
  isClippedAway = false;
  isScaledAway = false;
  isInsetAway = false;
  isAnimated = false;
  mayBeInline = false;
  isPositioned = false;
  isFloating = false;
}

/** All the elements that have no CSS share it, so it is never changed. */
const PLAIN_BOX = new Box();

export class Look {
  // These are inherited.
  whiteSpace: 'collapsed' | 'lines' | 'kept';
  isVisible: boolean;
  fontSize: number;
  colour: string | undefined;
  isBold: boolean;
  symbolFont: SymbolFont | undefined;
  isItalic: boolean;
  isStruck: boolean;
  isCode: boolean;
  isRightAligned: boolean;
  /** As the `type` of a list has it, or `none`. It is `undefined` unless CSS sets it. */
  listStyle: string | undefined;
  /** The colour behind it, if that is known and no picture covers it. */
  ground: string | undefined;

  // These are not.
  display: Display = 'inline';
  marginTop = 0;
  marginBottom = 0;
  /** The greater of its margin and padding at that side. */
  spaceLeft = 0;
  spaceRight = 0;
  shift: 'none' | 'up' | 'down' | 'aligned up' = 'none';
  hasBackdrop = false;
  isPainted = false;
  box: Readonly<Box> = PLAIN_BOX;

  constructor(parent?: Look) {
    this.whiteSpace = parent?.whiteSpace ?? 'collapsed';
    this.isVisible = parent?.isVisible ?? true;
    this.fontSize = parent?.fontSize ?? DEFAULT_FONT_SIZE;
    this.colour = parent?.colour;
    this.isBold = parent?.isBold ?? false;
    this.symbolFont = parent?.symbolFont;
    this.isItalic = parent?.isItalic ?? false;
    this.isStruck = parent?.isStruck ?? false;
    this.isCode = parent?.isCode ?? false;
    this.isRightAligned = parent?.isRightAligned ?? false;
    this.listStyle = parent?.listStyle;
    this.ground = parent ? parent.ground : '#ffffff';
  }

  /** Its box, to be changed. */
  ownBox(): Box {
    if (this.box === PLAIN_BOX) this.box = new Box();
    return this.box;
  }

  copy(): Look {
    const box = this.box === PLAIN_BOX ? PLAIN_BOX : Object.assign(new Box(), this.box);
    return Object.assign(new Look(), this, { box });
  }
}

/** Whether its own text can be read. That of its children may differ. */
export function showsText({ isVisible, fontSize, colour, ground }: Look): boolean {
  const isCamouflaged = colour !== undefined && colour === ground;
  return isVisible && fontSize >= MIN_FONT_SIZE && colour !== TRANSPARENT && !isCamouflaged;
}

/** A table and its parts grow to hold their content. */
const GROWS = setOf('html body table thead tbody tfoot tr td th');

/** Whether nothing of it or in it can be seen. */
export function isHidden({ name }: Element, { display, box }: Look): boolean {
  if (display === 'none') return true;
  if (box === PLAIN_BOX || box.isAnimated) return false;
  if (box.opacity <= 0) return true;
  if (box.isPositioned && (box.isClippedAway || Math.min(box.left, box.top) <= FAR_AWAY)) return true;
  if (display === 'inline' || box.mayBeInline) return false;
  if (box.isScaledAway || box.isInsetAway) return true;
  const height = Math.max(box.minHeight, Math.min(box.height, box.maxHeight)) + box.padding;
  const hasNoRoom = Math.min(height, Math.max(box.minWidth, Math.min(box.width, box.maxWidth))) <= 1;
  return (box.isClipping && hasNoRoom && !GROWS.has(name)) || box.indent <= FAR_AWAY;
}

const SHOW_IF_GREATER = [
  'opacity',
  'height',
  'maxHeight',
  'minHeight',
  'width',
  'maxWidth',
  'minWidth',
  'padding',
  'left',
  'top',
  'indent',
] as const;
const SHOW_IF_TRUE = ['isAnimated', 'mayBeInline'] as const;
const SHOW_IF_FALSE = ['isClipping', 'isClippedAway', 'isScaledAway', 'isInsetAway', 'isPositioned'] as const;

function allowForBox(box: Box, other: Readonly<Box>): void {
  for (const key of SHOW_IF_GREATER) box[key] = Math.max(box[key], other[key]);
  for (const key of SHOW_IF_TRUE) box[key] ||= other[key];
  for (const key of SHOW_IF_FALSE) box[key] &&= other[key];
}

/** Changes a look so that it hides only what another, which the element may have instead, hides too. */
export function allowFor(look: Look, other: Look): void {
  look.hasBackdrop ||= other.hasBackdrop || other.box.isPositioned;
  look.isPainted ||= other.isPainted;
  look.isVisible ||= other.isVisible;
  look.fontSize = Math.max(look.fontSize, other.fontSize);
  // Text that may be struck out must not read as current.
  look.isStruck ||= other.isStruck;
  if (other.display === 'inline' && look.display !== 'inline') look.ownBox().mayBeInline = true;
  if (look.display === 'none') look.display = other.display;
  if (look.colour !== other.colour) look.colour = undefined;
  if (look.ground !== other.ground) look.ground = undefined;
  if (look.box !== other.box) allowForBox(look.ownBox(), other.box);
}

type Default = (look: Look, element: Element) => void;

function makeBlock(look: Look): void {
  look.display = 'block';
}

function spaceApart(look: Look): void {
  look.marginTop = DEFAULT_FONT_SIZE;
  look.marginBottom = DEFAULT_FONT_SIZE;
}

/** Word's paragraphs have no margin, by a sheet that is often lost when its mail is quoted. */
function styleParagraph(look: Look, element: Element): void {
  if (!/Mso(Normal|PlainText)/i.test(element.get('class') ?? '')) spaceApart(look);
}

function styleList(look: Look, { parent }: Element): void {
  look.listStyle = undefined;
  if (!/^(li|ul|ol|dd)$/.test(parent?.name ?? '')) spaceApart(look);
}

function styleFont(look: Look, { attributes }: Element): void {
  for (const { name, value } of attributes) {
    if (!value) continue;
    if (name === 'face') look.symbolFont = symbolFontOf(value);
    else if (name === 'size') look.fontSize = DEFAULT_FONT_SIZE;
    else if (name === 'color') look.colour = plainColourOfAttribute(value);
  }
}

function styleGround(look: Look, { attributes }: Element): void {
  for (const { name, value } of attributes) {
    if (name === 'bgcolor' && value) look.ground = plainColourOfAttribute(value);
    else if (name === 'background' && value) look.hasBackdrop = true;
  }
}

function styleAlignment(look: Look, element: Element): void {
  const align = element.get('align');
  if (align) look.isRightAligned = /^right$/i.test(align);
}

const set =
  <Key extends keyof Look>(key: Key, value: Look[Key]): Default =>
  (look) => {
    look[key] = value;
  };

/** HTML §15.3, a browser's own style sheet. */
const DEFAULTS: [names: string, apply: Default][] = [
  [
    `address article aside blockquote body caption center dd details dialog dir div dl dt fieldset figcaption figure
     footer form h1 h2 h3 h4 h5 h6 header hgroup hr html legend li listing main marquee menu nav ol p plaintext pre
     search section summary table tbody td tfoot th thead tr ul xmp`,
    makeBlock,
  ],
  ['button text', set('display', 'spaced')],
  ['blockquote dl figure h1 h2 h3 h4 h5 h6 hr listing plaintext pre xmp', spaceApart],
  ['p', styleParagraph],
  ['dir menu ol ul', styleList],
  ['listing plaintext pre xmp', set('whiteSpace', 'kept')],
  ['b strong', set('isBold', true)],
  ['em i', set('isItalic', true)],
  ['del s strike', set('isStruck', true)],
  ['code kbd samp tt', set('isCode', true)],
  // They say how the text beside them is spoken, and would split its words.
  ['rt rp', set('display', 'none')],
  ['sup', set('shift', 'up')],
  ['sub', set('shift', 'down')],
  ['a', set('colour', undefined)],
  ['font', styleFont],
  ['table thead tbody tfoot tr td th', styleGround],
  ['table', set('isRightAligned', false)],
  ['div p tbody td tfoot th thead tr', styleAlignment],
];

const DEFAULTS_BY_NAME = new Map<string, Default[]>();
for (const [names, apply] of DEFAULTS) {
  for (const name of wordsOf(names)) DEFAULTS_BY_NAME.set(name, [...(DEFAULTS_BY_NAME.get(name) ?? []), apply]);
}

/** Its look before any CSS of the message applies. */
export function defaultLook(element: Element, parent: Look): Look {
  const look = new Look(parent);
  const defaults = DEFAULTS_BY_NAME.get(element.name);
  if (defaults) for (const apply of defaults) apply(look, element);
  if (element.get('hidden') !== undefined) look.display = 'none';
  return look;
}
