/**
 * A node of a forest that finds its root in logarithmic time however links come and go: a link-cut tree (Sleator and
 * Tarjan, 1983). Walking up to look for a loop would take quadratic time on a long chain.
 */
export class ForestNode {
  parent: this | undefined;
  // A path to the root is a splay tree, with ancestors to the left. `#up` is the splay parent, or the path's parent.
  #left: ForestNode | undefined;
  #right: ForestNode | undefined;
  #up: ForestNode | undefined;

  /** Makes this root a child, unless that would make a loop. */
  link(parent: this): void {
    if (parent.#root() === this) return;
    this.#expose();
    this.#up = parent;
    this.parent = parent;
  }

  /** Makes this a root. */
  cut(): void {
    this.#expose();
    if (this.#left) this.#left.#up = undefined;
    this.#left = undefined;
    this.parent = undefined;
  }

  #root(): ForestNode {
    this.#expose();
    let root: ForestNode = this;
    while (root.#left) root = root.#left;
    root.#splay();
    return root;
  }

  #splayParent(): ForestNode | undefined {
    const up = this.#up;
    return up && (up.#left === this || up.#right === this) ? up : undefined;
  }

  #rotate(parent: ForestNode): void {
    const grandparent = parent.#splayParent();
    const moved = parent.#left === this ? this.#right : this.#left;
    if (parent.#left === this) [parent.#left, this.#right] = [moved, parent];
    else [parent.#right, this.#left] = [moved, parent];
    if (moved) moved.#up = parent;
    if (grandparent && grandparent.#left === parent) grandparent.#left = this;
    else if (grandparent) grandparent.#right = this;
    this.#up = parent.#up;
    parent.#up = this;
  }

  #splay(): void {
    for (let parent = this.#splayParent(); parent; parent = this.#splayParent()) {
      const grandparent = parent.#splayParent();
      const inLine = grandparent && (grandparent.#left === parent) === (parent.#left === this);
      if (inLine) parent.#rotate(grandparent);
      this.#rotate(parent);
      if (grandparent && !inLine) this.#rotate(grandparent);
    }
  }

  /** Makes the path from the root to this node one splay tree, with this node on top. */
  #expose(): void {
    let below: ForestNode | undefined;
    for (let node: ForestNode | undefined = this; node; node = node.#up) {
      node.#splay();
      node.#right = below;
      below = node;
    }
    this.#splay();
  }
}
