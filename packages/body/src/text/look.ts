// How an element looks, as far as that decides what a reader sees of its text and where its lines break.
import { DEFAULT_FONT_SIZE } from '../css/lengths.js';
import { colourOfAttribute } from '../tree/hints.js';
import type { Element } from '../tree/nodes.js';
import { setOf, wordsOf } from '../words.js';
import { plainColour, TRANSPARENT } from './colours.js';

/** `spaced` stays in the line but apart from its neighbours, as `inline-block` does. */
export type Display = 'none' | 'inline' | 'spaced' | 'block' | 'row';

/** In pixels. Smaller text cannot be read. */
const MIN_FONT_SIZE = 2;
/** In pixels. A box that is moved this far is meant to be off the screen. */
const FAR_AWAY = -500;

export class Look {
  // These are inherited.
  whiteSpace: 'collapsed' | 'lines' | 'kept';
  isVisible: boolean;
  fontSize: number;
  colour: string | undefined;
  isBold: boolean;
  isWingdings: boolean;
  isItalic: boolean;
  isStruck: boolean;
  isCode: boolean;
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
  opacity = 1;
  height = Infinity;
  maxHeight = Infinity;
  width = Infinity;
  maxWidth = Infinity;
  minHeight = 0;
  minWidth = 0;
  padding = 0;
  isClipping = false;
  isClippedAway = false;
  isScaledAway = false;
  isInsetAway = false;
  isAnimated = false;
  mayBeInline = false;
  isPositioned = false;
  isFloating = false;
  hasBackdrop = false;
  isPainted = false;
  left = 0;
  top = 0;
  indent = 0;

  constructor(parent?: Look) {
    this.whiteSpace = parent?.whiteSpace ?? 'collapsed';
    this.isVisible = parent?.isVisible ?? true;
    this.fontSize = parent?.fontSize ?? DEFAULT_FONT_SIZE;
    this.colour = parent?.colour;
    this.isBold = parent?.isBold ?? false;
    this.isWingdings = parent?.isWingdings ?? false;
    this.isItalic = parent?.isItalic ?? false;
    this.isStruck = parent?.isStruck ?? false;
    this.isCode = parent?.isCode ?? false;
    this.ground = parent ? parent.ground : '#ffffff';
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
export function isHidden({ name }: Element, look: Look): boolean {
  if (look.display === 'none') return true;
  if (look.isAnimated) return false;
  if (look.opacity <= 0) return true;
  if (look.isPositioned && (look.isClippedAway || Math.min(look.left, look.top) <= FAR_AWAY)) return true;
  if (look.display === 'inline' || look.mayBeInline) return false;
  if (look.isScaledAway || look.isInsetAway) return true;
  const height = Math.max(look.minHeight, Math.min(look.height, look.maxHeight)) + look.padding;
  const hasNoRoom = Math.min(height, Math.max(look.minWidth, Math.min(look.width, look.maxWidth))) <= 1;
  return (look.isClipping && hasNoRoom && !GROWS.has(name)) || look.indent <= FAR_AWAY;
}

const SHOW_IF_GREATER = [
  'fontSize',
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
const SHOW_IF_TRUE = ['isVisible', 'isAnimated', 'mayBeInline', 'hasBackdrop', 'isPainted'] as const;
const SHOW_IF_FALSE = ['isClipping', 'isClippedAway', 'isScaledAway', 'isInsetAway', 'isPositioned'] as const;

/** Changes a look so that it hides only what another, which the element may have instead, hides too. */
export function allowFor(look: Look, other: Look): void {
  look.hasBackdrop ||= other.isPositioned;
  // Text that may be struck out must not read as current.
  look.isStruck ||= other.isStruck;
  look.mayBeInline ||= other.display === 'inline' && look.display !== 'inline';
  if (look.display === 'none') look.display = other.display;
  if (look.colour !== other.colour) look.colour = undefined;
  if (look.ground !== other.ground) look.ground = undefined;
  for (const key of SHOW_IF_GREATER) look[key] = Math.max(look[key], other[key]);
  for (const key of SHOW_IF_TRUE) look[key] ||= other[key];
  for (const key of SHOW_IF_FALSE) look[key] &&= other[key];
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
  if (!/^(li|ul|ol|dd)$/.test(parent?.name ?? '')) spaceApart(look);
}

function styleFont(look: Look, element: Element): void {
  if (element.get('face')) look.isWingdings = /^wingdings$/i.test(element.get('face') ?? '');
  if (element.get('size')) look.fontSize = DEFAULT_FONT_SIZE;
  if (element.get('color')) look.colour = plainColour(colourOfAttribute(element.get('color')) ?? '');
}

function styleGround(look: Look, element: Element): void {
  if (element.get('bgcolor')) look.ground = plainColour(colourOfAttribute(element.get('bgcolor')) ?? '');
  if (element.get('background')) look.hasBackdrop = true;
}

const set =
  (values: Partial<Look>): Default =>
  (look) =>
    void Object.assign(look, values);

/** HTML §15.3, a browser's own style sheet. */
const DEFAULTS: [names: string, apply: Default][] = [
  [
    `address article aside blockquote body caption center dd details dialog dir div dl dt fieldset figcaption figure
     footer form h1 h2 h3 h4 h5 h6 header hgroup hr html legend li listing main marquee menu nav ol p plaintext pre
     search section summary table tbody td tfoot th thead tr ul xmp`,
    makeBlock,
  ],
  ['button text', set({ display: 'spaced' })],
  ['blockquote dl figure h1 h2 h3 h4 h5 h6 hr listing plaintext pre xmp', spaceApart],
  ['p', styleParagraph],
  ['dir menu ol ul', styleList],
  ['listing plaintext pre xmp', set({ whiteSpace: 'kept' })],
  ['b strong', set({ isBold: true })],
  ['em i', set({ isItalic: true })],
  ['del s strike', set({ isStruck: true })],
  ['code kbd samp tt', set({ isCode: true })],
  // They say how the text beside them is spoken, and would split its words.
  ['rt rp', set({ display: 'none' })],
  ['sup', set({ shift: 'up' })],
  ['sub', set({ shift: 'down' })],
  ['a', set({ colour: undefined })],
  ['font', styleFont],
  ['table thead tbody tfoot tr td th', styleGround],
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
