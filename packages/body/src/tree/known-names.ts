// Finds the usual names of elements and attributes as the source is read. So each is one string, which is never copied or
// put in lower case, and which is quick to compare.
import { html } from 'parse5';

export interface Name {
  /** In lower case. */
  text: string;
  tagID: html.TAG_ID;
}

/** The names that start with the same letters. */
export interface Branch {
  name: Name | undefined;
  /** By `slotOf` the next character. */
  next: (Branch | undefined)[];
}

// biome-ignore format: a list
const OTHER_NAMES = [
  'align', 'alt', 'background', 'bgcolor', 'border', 'bordercolor', 'cellpadding', 'cellspacing', 'class', 'color',
  'colspan', 'content', 'face', 'height', 'hidden', 'href', 'id', 'lang', 'name', 'o:p', 'role', 'rowspan', 'size', 'src',
  'target', 'type', 'valign', 'value', 'width',
];

const NAME_CHARACTERS = 'abcdefghijklmnopqrstuvwxyz0123456789_:-';
export const LETTERS = 26;
export const NO_SLOT = -1;

const SLOTS = /* @__PURE__ */ Int8Array.from({ length: 0x80 }, (_, code) =>
  NAME_CHARACTERS.indexOf(String.fromCharCode(code).toLowerCase()),
);

/** The place of a character among those of an ordinary name, whatever its case. The letters come first. */
export const slotOf = (code: number): number => (code < SLOTS.length ? SLOTS[code] : NO_SLOT);

export const nameOf = (text: string): Name => ({ text, tagID: html.getTagID(text) });

const createBranch = (): Branch => ({ name: undefined, next: Array.from(NAME_CHARACTERS, () => undefined) });

function createTree(): Branch {
  const root = createBranch();
  for (const text of [...Object.values(html.TAG_NAMES), ...OTHER_NAMES]) {
    if (text !== text.toLowerCase()) continue;
    let branch = root;
    for (const character of text) branch = branch.next[slotOf(character.charCodeAt(0))] ??= createBranch();
    branch.name = nameOf(text);
  }
  return root;
}

let tree: Branch | undefined;

export function knownNames(): Branch {
  tree ??= createTree();
  return tree;
}
