// All that safe HTML may hold.
import { setOf } from '../words.js';

export const ELEMENTS = setOf(`
  a abbr acronym address article aside b bdi bdo big blockquote br caption center cite code col colgroup dd del details
  dfn div dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hr i img ins kbd li main mark nav ol p pre q
  rp rt ruby s samp section small span strike strong sub summary sup table tbody td tfoot th thead time tr tt u ul var
  wbr`);

export const VOID_ELEMENTS = setOf('br col hr img wbr');

/** Blocks that are not allowed, and what stands in for each. Any other element becomes a span, if it has a style. */
export const STAND_INS: ReadonlyMap<string, string> = new Map([
  ...Array.from(setOf('form fieldset legend hgroup search dialog marquee'), (name) => [name, 'div'] as const),
  ...Array.from(setOf('xmp listing plaintext'), (name) => [name, 'pre'] as const),
  ...Array.from(setOf('menu dir'), (name) => [name, 'ul'] as const),
]);

/** Their values are kept as they are. Those that name a URL, a class or an anchor are rewritten, and are not here. */
export const ATTRIBUTES = setOf(`
  align alt aria-hidden aria-label bgcolor border bordercolor cellpadding cellspacing clear color colspan dir face frame
  height hidden hspace lang noshade nowrap open reversed rowspan rules scope size span start title type valign value
  vspace width`);

/** Each stands for itself and for the properties that start with it, such as `margin-top`. */
const FAMILIES = setOf(`
  align aspect background border box break column columns flex font gap grid hyphens inline justify letter line list
  margin max min mix object order outline overflow padding page place row tab table text vertical white word`);

const OTHER_PROPERTIES = setOf(`
  bottom caption-side clear clip clip-path color content counter-increment counter-reset direction display
  empty-cells filter float height inset left opacity position quotes right rotate scale top transform transform-origin
  translate unicode-bidi visibility width writing-mode z-index`);

/** None of them has a name that the page shares, as an animation or an anchor has. */
export function isAllowedProperty(property: string): boolean {
  if (FAMILIES.has(property) || OTHER_PROPERTIES.has(property)) return true;
  if (!/^-?[a-z][a-z-]*$/.test(property)) return false;
  const name = property[0] === '-' ? property.replace(/^-(webkit|moz)-/, '') : property;
  const hyphen = name.indexOf('-');
  return FAMILIES.has(hyphen < 0 ? name : name.slice(0, hyphen)) || OTHER_PROPERTIES.has(name);
}

/** None of them takes a string for a URL, as `image-set()` does, or reads the page, as `attr()` does. */
export const FUNCTIONS = setOf(`
  rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark calc min max clamp var minmax repeat fit-content
  linear-gradient radial-gradient conic-gradient repeating-linear-gradient repeating-radial-gradient
  -webkit-linear-gradient counter counters rect inset circle ellipse polygon matrix translate translatex translatey
  rotate scale scalex scaley skew skewx skewy blur brightness contrast drop-shadow grayscale invert opacity saturate`);
