// What each CSS property does to a look. A value that is not understood changes nothing that could hide text.
import { tokenTypes } from 'css-tree/tokenizer';
import { Cascade } from '../css/cascade.js';
import { DEFAULT_FONT_SIZE, pixelsOf } from '../css/lengths.js';
import { type Component, functionOf, keywordOf } from '../css/syntax.js';
import type { Document } from '../tree/document.js';
import type { Element } from '../tree/nodes.js';
import { wordsOf } from '../words.js';
import { colourOf, TRANSPARENT } from './colours.js';
import { type Display, defaultLook, Look } from './look.js';

type Setter = (look: Look, value: Component[], parent: Look) => void;

/** Sets one member by a keyword. Each value is given with the keywords that mean it. */
function byKeyword<Key extends keyof Look>(key: Key, ...meanings: [Look[Key], string][]): Setter {
  const values = new Map(meanings.flatMap(([meaning, keywords]) => wordsOf(keywords).map((word) => [word, meaning])));
  return (look, [first], parent) => {
    const keyword = keywordOf(first) || first?.text;
    look[key] = keyword === 'inherit' ? parent[key] : (values.get(keyword) ?? look[key]);
  };
}

type LengthKey = { [Key in keyof Look]: Look[Key] extends number ? Key : never }[keyof Look];

const byLength =
  (key: LengthKey, otherwise: number): Setter =>
  (look, [first]) => {
    look[key] = pixelsOf(first) ?? otherwise;
  };

const DISPLAYS: [Display, string][] = [
  ['none', 'none'],
  ['inline', 'inline contents initial unset'],
  ['spaced', 'inline-block inline-table inline-flex inline-grid table-cell'],
  ['block', 'block flow-root list-item table table-row table-row-group table-header-group table-footer-group grid'],
  ['row', 'flex'],
];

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
  look.padding = Math.max(look.padding, pixelsOf(first) ?? Infinity);
};

const setAllPadding: Setter = (look, value, parent) => {
  setPadding(look, value, parent);
  setSides(look, value, parent);
};

const setFontFamily: Setter = (look, [first]) => {
  look.isWingdings = /^["']?wingdings["']?$/i.test(first?.text ?? '');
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
  look.opacity = Number.parseFloat(first?.text) <= 0 ? 0 : 1;
};

const setOffset: Setter = (look, [first]) => {
  look.offset = Math.min(look.offset, pixelsOf(first) ?? 0);
};

const setTop: Setter = (look, value, parent) => {
  setOffset(look, value, parent);
  if ((pixelsOf(value[0]) ?? 0) < 0) look.shift = 'aligned up';
};

/** `transform: scale(0)` and `clip-path: inset(50%)` */
const setShrinking: Setter = (look, [first]) => {
  const call = first?.children?.length === 1 ? `${functionOf(first)} ${first.children[0].text}` : '';
  look.isShrunkAway ||= /^(scale[xy]? 0|inset (50|100)%)$/.test(call);
};

/** `clip: rect(0 0 0 0)`, which keeps text for screen readers only. */
const setClip: Setter = (look, [first]) => {
  const edges = first && functionOf(first) === 'rect' ? (first.children ?? []) : [];
  look.isClippedAway = edges.length > 0 && edges.every((edge) => edge.text === ',' || (pixelsOf(edge) ?? 2) <= 1);
};

const setDecoration: Setter = (look, value) => {
  look.isStruck ||= value.some((part) => keywordOf(part) === 'line-through');
};

const setOverflow = byKeyword('isClipping', [true, 'hidden clip'], [false, 'visible auto scroll']);

const SETTERS = new Map<string, Setter>(
  Object.entries({
    display: byKeyword('display', ...DISPLAYS),
    visibility: byKeyword('isVisible', [true, 'visible'], [false, 'hidden collapse']),
    opacity: setOpacity,
    overflow: setOverflow,
    'overflow-y': setOverflow,
    height: byLength('height', Infinity),
    'max-height': byLength('maxHeight', Infinity),
    'min-height': byLength('minHeight', Infinity),
    width: byLength('width', Infinity),
    'max-width': byLength('maxWidth', Infinity),
    padding: setAllPadding,
    'padding-left': setSpaceLeft,
    'margin-left': setSpaceLeft,
    'padding-right': setSpaceRight,
    'margin-right': setSpaceRight,
    'padding-top': setPadding,
    'padding-bottom': setPadding,
    position: byKeyword('isPositioned', [true, 'absolute fixed'], [false, 'static relative']),
    float: byKeyword('isFloating', [true, 'left right'], [false, 'none']),
    left: setOffset,
    top: setTop,
    transform: setShrinking,
    'clip-path': setShrinking,
    clip: setClip,
    'text-indent': byLength('indent', 0),
    margin: setMargin,
    'margin-top': byLength('marginTop', 0),
    'margin-bottom': byLength('marginBottom', 0),
    'white-space': byKeyword(
      'whiteSpace',
      ['collapsed', 'normal nowrap'],
      ['lines', 'pre-line'],
      ['kept', 'pre pre-wrap break-spaces'],
    ),
    'vertical-align': byKeyword('shift', ['up', 'super'], ['aligned up', 'top text-top'], ['down', 'sub']),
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
    'text-shadow': forgetColour,
  }),
);

export class Looks {
  readonly top = new Look();
  readonly #cascade: Cascade;

  constructor(document: Document) {
    this.#cascade = new Cascade(document, ({ property }) => SETTERS.has(property));
  }

  of(element: Element, parent: Look): Look {
    const look = defaultLook(element, parent);
    for (const { property, value } of this.#cascade.declarationsOf(element))
      SETTERS.get(property)?.(look, value, parent);
    if (look.hasBackdrop || look.isPositioned) look.ground = undefined;
    if (look.isPainted) look.colour = undefined;
    // CSS Display Level 3 §2.7: these are boxes of their own, whatever their `display`.
    const isBox = look.isFloating || look.isPositioned || parent.display === 'row';
    if (isBox && look.display === 'inline') look.display = 'spaced';
    return look;
  }
}
