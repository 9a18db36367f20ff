// What each CSS property does to a look. A value that is not understood changes nothing that could hide text.
import { tokenTypes } from 'css-tree/tokenizer';
import { Cascade } from '../css/cascade.js';
import { DEFAULT_FONT_SIZE, pixelsOf } from '../css/lengths.js';
import { type Component, type Declaration, functionOf, keywordOf } from '../css/syntax.js';
import type { Document } from '../tree/document.js';
import type { Element } from '../tree/nodes.js';
import { setOf, wordsOf } from '../words.js';
import { colourOf, TRANSPARENT } from './colours.js';
import { allowFor, type Box, type Display, defaultLook, Look } from './look.js';
import { symbolFontOf } from './symbol-fonts.js';

type Setter = (look: Look, value: Component[], parent: Look) => void;

/** Sets one member by a keyword. Each value is given with the keywords that mean it. */
function byKeyword<Key extends keyof Look>(key: Key, ...meanings: [Look[Key], string][]): Setter {
  const values = new Map(meanings.flatMap(([meaning, keywords]) => wordsOf(keywords).map((word) => [word, meaning])));
  return (look, [first], parent) => {
    const keyword = keywordOf(first) || first?.text;
    look[key] = keyword === 'inherit' ? parent[key] : (values.get(keyword) ?? look[key]);
  };
}

type LengthKey = { [Key in keyof Box]: Box[Key] extends number ? Key : never }[keyof Box];

const byLength =
  (key: LengthKey, otherwise: number): Setter =>
  (look, [first]) => {
    look.ownBox()[key] = pixelsOf(first) ?? otherwise;
  };

const byMargin =
  (key: 'marginTop' | 'marginBottom'): Setter =>
  (look, [first]) => {
    look[key] = pixelsOf(first) ?? 0;
  };

const setFloat: Setter = (look, [first], parent) => {
  const keyword = keywordOf(first);
  if (keyword === 'inherit') look.ownBox().isFloating = parent.box.isFloating;
  else if (/^(left|right|none)$/.test(keyword)) look.ownBox().isFloating = keyword !== 'none';
};

const DISPLAYS: [Display, string][] = [
  ['none', 'none'],
  ['inline', 'inline contents initial unset'],
  ['spaced', 'inline-block inline-table inline-flex inline-grid table-cell'],
  ['block', 'block flow-root list-item table table-row-group table-header-group table-footer-group grid'],
  ['row', 'flex'],
  ['table-row', 'table-row'],
];

/** Any other value, such as `var(--a)`, may be one that shows the element. */
function orElse(setter: Setter, known: string, otherwise: (look: Look) => void): Setter {
  const keywords = setOf(known);
  return (look, value, parent) => (keywords.has(keywordOf(value[0])) ? setter(look, value, parent) : otherwise(look));
}

const setDisplay = orElse(
  byKeyword('display', ...DISPLAYS),
  `inherit ${DISPLAYS.map(([, keywords]) => keywords).join(' ')}`,
  (look) => {
    if (look.display === 'none') look.display = 'block';
    look.ownBox().mayBeInline = true;
  },
);

const setVisibility: Setter = (look, [first], parent) => {
  const keyword = keywordOf(first);
  look.isVisible = /^(inherit|unset)$/.test(keyword) ? parent.isVisible : !/^(hidden|collapse)$/.test(keyword);
};

const setPosition: Setter = (look, [first]) => {
  look.ownBox().isPositioned = /^(absolute|fixed)$/.test(keywordOf(first));
};

/** It may end with the element in view, however it starts. */
const setAnimation: Setter = (look, value) => {
  look.ownBox().isAnimated = value.length > 1 || keywordOf(value[0]) !== 'none';
  look.isVisible ||= look.box.isAnimated;
};

/** `all: unset` */
const resetAll: Setter = (look) => allowFor(look, Object.assign(new Look(), { ground: undefined }));

const setSpaceLeft: Setter = (look, [first]) => {
  look.spaceLeft = Math.max(look.spaceLeft, pixelsOf(first) ?? 0);
};

const setSpaceRight: Setter = (look, [first]) => {
  look.spaceRight = Math.max(look.spaceRight, pixelsOf(first) ?? 0);
};

const setSides: Setter = (look, [top, right = top, , left = right], parent) => {
  setSpaceLeft(look, [left], parent);
  setSpaceRight(look, [right], parent);
};

const setMargin: Setter = (look, value, parent) => {
  const [top, , bottom = top] = value;
  setSides(look, value, parent);
  look.marginTop = pixelsOf(top) ?? 0;
  look.marginBottom = pixelsOf(bottom) ?? 0;
};

const setPadding: Setter = (look, [first]) => {
  look.ownBox().padding = Math.max(look.box.padding, pixelsOf(first) ?? Infinity);
};

const setAllPadding: Setter = (look, value, parent) => {
  setPadding(look, value, parent);
  if (value.length > 2) setPadding(look, [value[2]], parent);
  setSides(look, value, parent);
};

const setFontFamily: Setter = (look, [first]) => {
  look.symbolFont = symbolFontOf(first?.text ?? '');
};

const setFontSize: Setter = (look, [size], parent) => {
  const isRelative = /^(inherit|smaller|larger)$/.test(keywordOf(size));
  if (size?.type === tokenTypes.Percentage) look.fontSize = (parent.fontSize * Number.parseFloat(size.text)) / 100;
  else look.fontSize = isRelative ? parent.fontSize : (pixelsOf(size, parent.fontSize) ?? DEFAULT_FONT_SIZE);
};

/** `font: italic bold 12px/14px serif` */
const setFont: Setter = (look, value, parent) => {
  const isSize = ({ type, text }: Component): boolean =>
    type === tokenTypes.Dimension || type === tokenTypes.Percentage || text === '0';
  setFontSize(look, keywordOf(value[0]) === 'inherit' ? value : value.filter(isSize), parent);
  look.isBold = value.some((part) => /^(bold|[6-9]00)$/i.test(part.text));
  look.isItalic = value.some((part) => keywordOf(part) === 'italic');
};

const setColour: Setter = (look, [first], parent) => {
  look.colour = keywordOf(first) === 'inherit' ? parent.colour : first && colourOf(first);
};

const setGround: Setter = (look, value, parent) => {
  const colour = value.length === 1 ? colourOf(value[0]) : undefined;
  look.ground = colour === TRANSPARENT ? parent.ground : colour;
};

const setBackdrop: Setter = (look, [first]) => {
  look.hasBackdrop ||= keywordOf(first) !== 'none';
};

/** Such text is drawn by its ground or its shadow, and its own colour says nothing. */
const forgetColour: Setter = (look) => {
  look.hasBackdrop = true;
  look.isPainted = true;
};

const setOpacity: Setter = (look, [first]) => {
  look.ownBox().opacity = Number.parseFloat(first?.text) <= 0 ? 0 : 1;
};

const setInset: Setter = (look, [top, right = top, , left = right]) => {
  look.ownBox().top = pixelsOf(top) ?? 0;
  look.ownBox().left = pixelsOf(left) ?? 0;
};

const setTop: Setter = (look, value) => {
  look.ownBox().top = pixelsOf(value[0]) ?? 0;
  if (look.box.top < 0) look.shift = 'aligned up';
};

/** `scale(0)` gives `scale 0`. */
const callOf = (part: Component | undefined): string =>
  part?.children?.length === 1 ? `${functionOf(part)} ${part.children[0].text}` : '';

const setTransform: Setter = (look, [first]) => {
  look.ownBox().isScaledAway = /^scale[xy]? 0$/.test(callOf(first));
};

const setClipPath: Setter = (look, [first]) => {
  look.ownBox().isInsetAway = /^inset (50|100)%$/.test(callOf(first));
};

/** `clip: rect(0 0 0 0)`, which keeps text for screen readers only. */
const setClip: Setter = (look, [first]) => {
  const edges = first && functionOf(first) === 'rect' ? (first.children ?? []) : [];
  look.ownBox().isClippedAway =
    edges.length > 0 && edges.every((edge) => edge.text === ',' || (pixelsOf(edge) ?? 2) <= 1);
};

const setDecoration: Setter = (look, value, parent) => {
  // An element can undo its own line, but not that of an element around it.
  look.isStruck = parent.isStruck || value.some((part) => keywordOf(part) === 'line-through');
};

const LIST_STYLES = new Map(
  Object.entries({
    decimal: '1',
    'lower-alpha': 'a',
    'lower-latin': 'a',
    'upper-alpha': 'A',
    'upper-latin': 'A',
    'lower-roman': 'i',
    'upper-roman': 'I',
    none: 'none',
  }),
);

const setListStyle: Setter = (look, value) => {
  const styles = value.flatMap((part) => LIST_STYLES.get(keywordOf(part)) ?? []);
  // In `list-style: lower-alpha none`, the last word is for the image.
  look.listStyle = styles.find((style) => style !== 'none') ?? styles[0] ?? look.listStyle;
};

const setOverflow: Setter = (look, value) => {
  look.ownBox().isClipping = value.length <= 2 && value.every((part) => /^(hidden|clip)$/.test(keywordOf(part)));
};

const SETTERS = new Map<string, Setter>(
  Object.entries({
    all: resetAll,
    animation: setAnimation,
    'animation-name': setAnimation,
    display: setDisplay,
    visibility: setVisibility,
    opacity: setOpacity,
    overflow: setOverflow,
    'overflow-y': setOverflow,
    height: byLength('height', Infinity),
    'max-height': byLength('maxHeight', Infinity),
    'min-height': byLength('minHeight', Infinity),
    width: byLength('width', Infinity),
    'min-width': byLength('minWidth', Infinity),
    'max-width': byLength('maxWidth', Infinity),
    padding: setAllPadding,
    'padding-left': setSpaceLeft,
    'margin-left': setSpaceLeft,
    'padding-right': setSpaceRight,
    'margin-right': setSpaceRight,
    'padding-top': setPadding,
    'padding-bottom': setPadding,
    position: setPosition,
    float: setFloat,
    inset: setInset,
    left: byLength('left', 0),
    top: setTop,
    transform: setTransform,
    'clip-path': setClipPath,
    clip: setClip,
    'text-indent': byLength('indent', 0),
    margin: setMargin,
    'margin-top': byMargin('marginTop'),
    'margin-bottom': byMargin('marginBottom'),
    'white-space': byKeyword(
      'whiteSpace',
      ['collapsed', 'normal nowrap'],
      ['lines', 'pre-line'],
      ['kept', 'pre pre-wrap break-spaces'],
    ),
    'text-align': byKeyword('isRightAligned', [true, 'right end'], [false, 'left start center justify']),
    'vertical-align': byKeyword('shift', ['up', 'super'], ['aligned up', 'top text-top'], ['down', 'sub']),
    'list-style': setListStyle,
    'list-style-type': setListStyle,
    font: setFont,
    'font-family': setFontFamily,
    'font-size': setFontSize,
    'font-weight': byKeyword('isBold', [true, 'bold bolder 600 700 800 900'], [false, 'normal 100 200 300 400 500']),
    'font-style': byKeyword('isItalic', [true, 'italic oblique'], [false, 'normal']),
    'text-decoration': setDecoration,
    'text-decoration-line': setDecoration,
    color: setColour,
    background: setGround,
    'background-color': setGround,
    'background-image': setBackdrop,
    'background-clip': forgetColour,
    '-webkit-background-clip': forgetColour,
    '-webkit-text-fill-color': forgetColour,
    '-webkit-text-stroke': forgetColour,
    'text-shadow': forgetColour,
  }),
);

const SIZES = setOf('height max-height width max-width font-size');
const OFFSETS = setOf('left top text-indent');
const KEYWORDS_AND_COLOURS = setOf('display visibility position color');

/** Whether a browser may ignore a value that could hide text, as it does `display: none 0` or `height: -1px`. */
function mayBeInvalid({ property, value }: Declaration, isQuirks: boolean): boolean {
  if (!value.length) return true;
  const { type, text } = value[0];
  if (value.length === 1 && (type === tokenTypes.Ident || type === tokenTypes.Hash)) return false;
  // It must end in a family.
  if (property === 'font') return /^[\d.]/.test(value[value.length - 1].text);
  if (property === 'opacity') return value.length > 1 || type === tokenTypes.Dimension;
  const isSize = SIZES.has(property);
  if (!isSize && !OFFSETS.has(property)) return value.length > 1 && KEYWORDS_AND_COLOURS.has(property);
  const lacksUnit = type === tokenTypes.Number && !isQuirks && Number(text) !== 0;
  const hasOddUnit = type === tokenTypes.Dimension && !/\d(p[xtc]|r?em|ex|ch|in|[cm]m|v[wh])$/i.test(text);
  return value.length > 1 || lacksUnit || hasOddUnit || (isSize && text[0] === '-');
}

export class Looks {
  readonly top = new Look();
  readonly #cascade: Cascade;
  readonly #isQuirks: boolean;

  constructor(document: Document) {
    this.#isQuirks = document.isQuirks;
    this.#cascade = new Cascade(document, ({ property }) => SETTERS.has(property));
  }

  of(element: Element, parent: Look): Look {
    const look = defaultLook(element, parent);
    // With no doctype, a browser gives a table the colour of the body, and a webmail that of its parent.
    if (this.#isQuirks && element.name === 'table') look.colour = undefined;
    for (const declaration of this.#cascade.declarationsOf(element)) {
      const setter = SETTERS.get(declaration.property);
      if (!setter) continue;
      // What may or may not apply can show text, but never hides it.
      const isSure = !declaration.doubt && !mayBeInvalid(declaration, this.#isQuirks);
      const changed = isSure ? look : look.copy();
      setter(changed, declaration.value, parent);
      if (!isSure) allowFor(look, changed);
    }
    if (look.hasBackdrop || look.box.isPositioned) look.ground = undefined;
    if (look.isPainted) look.colour = undefined;
    // CSS Display Level 3 §2.7: these are boxes of their own, whatever their `display`.
    const isBox = look.box.isFloating || look.box.isPositioned || parent.display === 'row';
    if (isBox && look.display === 'inline') look.display = 'spaced';
    return look;
  }
}
