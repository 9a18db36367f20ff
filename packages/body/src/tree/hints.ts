// What a browser makes of the attributes of `<body>`, and of a missing doctype, as CSS. A fragment has neither.
import { CssReader } from '../css/fast-reader.js';
import type { SheetRule } from '../css/sheet.js';
import { quoteCss } from '../css/strings.js';
import { Budget } from '../limits.js';
import type { Element } from './nodes.js';

/** `bgcolor="ffffff"` needs no `#`. Anything but a name or digits is left out. */
export function colourOfAttribute(written: string | undefined): string | undefined {
  if (!written) return undefined;
  const colour = written.trim().toLowerCase();
  if (/^#?[\da-f]{6}$|^#[\da-f]{3}$/.test(colour)) return colour.replace(/^#?/, '#');
  return /^[a-z]+$|^rgb\([\d, ]+\)$/.test(colour) ? colour : undefined;
}

/** They are in `:where()`, so that any rule of the message outweighs them. */
const COLOUR_ATTRIBUTES = [
  { name: 'bgcolor', selector: 'body', property: 'background-color' },
  { name: 'text', selector: 'body', property: 'color' },
  { name: 'link', selector: 'a:link', property: 'color' },
  { name: 'vlink', selector: 'a:visited', property: 'color' },
];

export function hintsOfBody(body: Element): string {
  const rules = COLOUR_ATTRIBUTES.map(({ name, selector, property }) => {
    const colour = colourOfAttribute(body.get(name));
    return colour ? `:where(${selector}){${property}:${colour}}` : '';
  });
  const picture = body.get('background');
  if (picture) rules.push(`:where(body){background-image:url(${quoteCss(picture)})}`);
  return rules.join('');
}

/** HTML §15.3.8: with no doctype, a table does not inherit these. */
const QUIRKS_OF_TABLES =
  ':where(table){font-size:medium;font-weight:normal;font-style:normal;line-height:normal;white-space:normal;text-align:start}';

let quirks: SheetRule[] | undefined;

export function quirksOfTables(): SheetRule[] {
  quirks ??= new CssReader(new Budget()).sheet(QUIRKS_OF_TABLES);
  return quirks;
}
