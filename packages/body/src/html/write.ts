// Writes a document as safe HTML. Nothing of the source is copied: every tag, attribute and style is written anew.
import type { Document } from '../tree/document.js';
import { type Element, Text } from '../tree/nodes.js';
import { isShown } from '../tree/shown.js';
import { ELEMENTS, STAND_INS, VOID_ELEMENTS } from './allowed.js';
import { AttributeWriter } from './attributes.js';
import { AT_TOP, enter, isBetweenCells, isStrayInTable, needsBarrier, type Surroundings, safeName } from './nesting.js';
import type { Output } from './output.js';
import { standInFor, writeRules } from './sheet.js';
import type { Styles } from './styles.js';

/** Margins stay inside them, as they do inside a window. */
const ROOT_STYLE = 'display:flow-root';

/** An element that is not allowed is kept as a span only for the sake of these. */
const STYLING = / (style|class|id|hidden)="/;

class TreeWriter {
  readonly #styles: Styles;
  readonly #attributes: AttributeWriter;
  readonly #output: Output;

  constructor(document: Document, styles: Styles, output: Output) {
    this.#styles = styles;
    this.#attributes = new AttributeWriter(document, styles);
    this.#output = output;
  }

  writeElement(element: Element, around: Surroundings): void {
    const allowed = this.#allowedName(element);
    const tag = safeName(allowed ?? 'span', around);
    if (isStrayInTable(tag, around)) return;
    const attributes = this.#attributes.write(element, tag);
    const isRoot = element.name === 'html' || element.name === 'body';
    const isIdle = isRoot ? !attributes && !this.#styles.hasSheet : !allowed && !STYLING.test(attributes);
    if (isIdle) this.#writeChildren(element, around);
    else if (needsBarrier(tag, around)) {
      this.#output.add('<section style="display:contents">');
      this.#writeTags(element, tag, attributes, enter('section', around));
      this.#output.add('</section>');
    } else this.#writeTags(element, tag, attributes, around);
  }

  #allowedName({ name, isHtml }: Element): string | undefined {
    if (!isHtml) return undefined;
    if (name === 'html' || name === 'body') return this.#styles.hasSheet ? standInFor(name) : 'div';
    return ELEMENTS.has(name) ? name : STAND_INS.get(name);
  }

  #writeTags(element: Element, tag: string, attributes: string, around: Surroundings): void {
    const inside = enter(tag, around);
    if (VOID_ELEMENTS.has(tag)) {
      this.#output.add(`<${tag}${attributes} />`);
      return;
    }
    const place = this.#output.add(`<${tag}${attributes}>`);
    // The parser drops a line end that follows `<pre>`.
    if (tag === 'pre' && element.first instanceof Text && element.first.value[0] === '\n') this.#output.add('\n');
    this.#writeChildren(element, inside);
    const isUnclosable = tag === 'p' && inside.paragraph?.holdsBlock;
    if (isUnclosable) this.#output.replace(place, `<div${attributes}>`);
    this.#output.add(isUnclosable ? '</div>' : `</${tag}>`);
  }

  #writeChildren(element: Element, inside: Surroundings): void {
    for (let child = element.first; child; child = child.next) {
      if (!isShown(child)) continue;
      if (!(child instanceof Text)) this.writeElement(child, inside);
      else if (!isBetweenCells(inside)) this.#output.addText(child.value);
    }
  }
}

/** All that it shows is in one `div`. */
export function writeDocument(document: Document, styles: Styles, output: Output): void {
  const { hasSheet, names } = styles;
  if (hasSheet) {
    output.add(`<style>.${names.scope} :where(${standInFor('html')},${standInFor('body')}){${ROOT_STYLE}}`);
    writeRules(document.rules, styles, output);
    output.add(`</style><div class="${names.scope}">`);
  } else output.add('<div>');
  new TreeWriter(document, styles, output).writeElement(document.root, AT_TOP);
  output.add('</div>');
}
