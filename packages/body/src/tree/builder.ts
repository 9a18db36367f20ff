// Builds our tree for parse5, and counts what it costs.

import { html, type TreeAdapter, type TreeAdapterTypeMap } from 'parse5';
import type { Budget } from '../limits.js';
import { compact } from '../strings.js';
import { type Attribute, Element, type Node, Text } from './nodes.js';

export type NodeTypes = TreeAdapterTypeMap<Node, Element, Node, Element, Element, Element, Text, Text, Element, Text>;

/** Of one element. The parser compares each with all the others. */
export const MAX_ATTRIBUTES = 128;

/** Comments are not kept, so one node stands for them all. */
const COMMENT = new Text('');

export class TreeBuilder implements TreeAdapter<NodeTypes> {
  readonly #budget: Budget;
  #mode = html.DOCUMENT_MODE.NO_QUIRKS;
  #attributeSize = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  /** The parser copies an element that is left open, as in `<p><b title=…><p>`, so its attributes count each time. */
  createElement(name: string, namespace: html.NS, attributes: Attribute[]): Element {
    this.#budget.spendNodes(1 + attributes.length);
    for (const attribute of attributes) this.#countAttribute(attribute);
    compact(name);
    return new Element(name, namespace, attributes);
  }

  #countAttribute({ name, value }: Attribute): void {
    compact(name);
    compact(value);
    // Each of its words is a name of its own.
    if (name === 'class') this.#budget.spendNodes(Math.floor(value.length / 4));
    this.#attributeSize += name.length + value.length;
    this.#budget.checkSize(this.#attributeSize);
  }

  /** A second `<body>` adds the attributes that the first lacks. */
  adoptAttributes(element: Element, attributes: Attribute[]): void {
    const added = attributes.filter(({ name }) => element.get(name) === undefined);
    for (const attribute of added) this.#countAttribute(attribute);
    if (added.length) element.attributes = [...element.attributes, ...added].slice(0, MAX_ATTRIBUTES);
  }

  insertBefore(parent: Element, node: Node, before?: Node): void {
    if (node !== COMMENT) parent.insert(node, before);
  }

  insertTextBefore(parent: Element, text: string, before?: Node): void {
    this.#budget.spendNodes(1);
    compact(text);
    const previous = before ? before.previous : parent.last;
    if (previous instanceof Text) previous.value += text;
    else parent.insert(new Text(text), before);
  }

  appendChild(parent: Element, node: Node): void {
    this.insertBefore(parent, node);
  }

  insertText(parent: Element, text: string): void {
    this.insertTextBefore(parent, text);
  }

  detachNode(node: Node): void {
    node.parent?.remove(node);
  }

  setDocumentMode(_: Element, mode: html.DOCUMENT_MODE): void {
    this.#mode = mode;
  }

  getDocumentMode(): html.DOCUMENT_MODE {
    return this.#mode;
  }

  createDocument(): Element {
    return new Element('#document');
  }

  createDocumentFragment(): Element {
    return new Element('#fragment');
  }

  createCommentNode(): Text {
    return COMMENT;
  }

  createTextNode(value: string): Text {
    return new Text(value);
  }

  /** A template is never shown, so its content can be its children. */
  getTemplateContent(template: Element): Element {
    return template;
  }

  getAttrList(element: Element): Attribute[] {
    return element.attributes;
  }

  getChildNodes(element: Element): Node[] {
    return element.children();
  }

  getFirstChild(element: Element): Node | null {
    return element.first ?? null;
  }

  getParentNode(node: Node): Element | null {
    return node.parent ?? null;
  }

  getTagName(element: Element): string {
    return element.name;
  }

  getNamespaceURI(element: Element): html.NS {
    return element.namespace;
  }

  getTextNodeContent(text: Text): string {
    return text.value;
  }

  isElementNode(node: Node): node is Element {
    return node instanceof Element;
  }

  isTextNode(node: Node): node is Text {
    return node instanceof Text;
  }

  // The rest is for comments, the doctype and positions, none of which are kept.
  isCommentNode = (node: Node): node is Text => node === COMMENT;
  isDocumentTypeNode = (_: Node): _ is Text => false;
  getCommentNodeContent = (): string => '';
  getDocumentTypeNodeName = (): string => '';
  getDocumentTypeNodePublicId = (): string => '';
  getDocumentTypeNodeSystemId = (): string => '';
  getNodeSourceCodeLocation = (): undefined => undefined;
  setTemplateContent(): void {}
  setDocumentType(): void {}
  setNodeSourceCodeLocation(): void {}
  updateNodeSourceCodeLocation(): void {}
}
