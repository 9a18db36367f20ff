// The tree of an HTML document. Children are a linked list, so that the parser's moves each take constant time.
import { html, type Token } from 'parse5';

export type Attribute = Token.Attribute;

export class Text {
  parent: Element | undefined = undefined;
  previous: Node | undefined = undefined;
  next: Node | undefined = undefined;
  value: string;

  constructor(value: string) {
    this.value = value;
  }
}

export class Element {
  parent: Element | undefined = undefined;
  previous: Node | undefined = undefined;
  next: Node | undefined = undefined;
  first: Node | undefined = undefined;
  last: Node | undefined = undefined;
  readonly name: string;
  readonly namespace: html.NS;
  attributes: Attribute[];

  constructor(name: string, namespace = html.NS.HTML, attributes: Attribute[] = []) {
    this.name = name;
    this.namespace = namespace;
    this.attributes = attributes;
  }

  /** It is false in SVG and MathML. */
  get isHtml(): boolean {
    return this.namespace === html.NS.HTML;
  }

  get(name: string): string | undefined {
    for (const attribute of this.attributes) if (attribute.name === name) return attribute.value;
    return undefined;
  }

  children(): Node[] {
    const children: Node[] = [];
    for (let child = this.first; child; child = child.next) children.push(child);
    return children;
  }

  /** Puts a node that has no parent before a child, or at the end. */
  insert(node: Node, before?: Node): void {
    node.parent = this;
    this.#link(before ? before.previous : this.last, node);
    this.#link(node, before);
  }

  remove(node: Node): void {
    this.#link(node.previous, node.next);
    node.parent = undefined;
  }

  #link(left: Node | undefined, right: Node | undefined): void {
    if (left) left.next = right;
    else this.first = right;
    if (right) right.previous = left;
    else this.last = left;
  }
}

export type Node = Element | Text;
