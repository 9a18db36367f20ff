// What a mail program never shows, whatever the styles say.
import { html } from 'parse5';
import { setOf } from '../words.js';
import { type Element, type Node, Text } from './nodes.js';

const UNSHOWN = setOf(`
  head script style title template textarea select option datalist iframe noembed noframes base link meta input
  desc metadata defs annotation annotation-xml`);

const SVG_TEXT = setOf('text tspan textPath foreignObject');

function isShownElement(element: Element): boolean {
  return element.name === 'dialog' ? element.get('open') !== undefined : !UNSHOWN.has(element.name);
}

export function isShown(node: Node): boolean {
  if (!(node instanceof Text)) return isShownElement(node);
  return node.parent?.namespace !== html.NS.SVG || SVG_TEXT.has(node.parent.name);
}
