// A browser must build from our HTML the very tree that we wrote. If a start tag closed an element by itself, our end tag
// for that element would close one further out, and at last the box. These are the start tags that do (HTML §13.2.6.4.7).
import { setOf } from '../words.js';

/** What is open around an element, as far as a start tag could close it. */
export interface Surroundings {
  parent: string;
  /** All that the parent may hold, if it is a table or one of its rows or groups. */
  tableChildren: ReadonlySet<string> | undefined;
  isInLink: boolean;
  /** Whether an `li` would close an earlier one, and whether a `dd` or `dt` would. */
  isInItem: boolean;
  isInDefinition: boolean;
  /** The paragraph that a block would close. It is marked if one comes, and is then written as a `div`. */
  paragraph: { holdsBlock: boolean } | undefined;
}

/** The page may have put the box in a list item. */
export const AT_TOP: Surroundings = {
  parent: 'div',
  tableChildren: undefined,
  isInLink: false,
  isInItem: true,
  isInDefinition: true,
  paragraph: undefined,
};

const HEADINGS = setOf('h1 h2 h3 h4 h5 h6');

/** Each closes an open `p`. */
const BLOCKS = setOf(`
  address article aside blockquote center dd details div dl dt figcaption figure footer h1 h2 h3 h4 h5 h6 header hr li
  main nav ol p pre section summary table ul`);

/** The blocks through which the parser looks for an item to close. Not every parser stops at the last three. */
const OPEN_TO_ITEMS = setOf('address div p figcaption main summary');

const TABLE_CHILDREN = new Map([
  ['table', setOf('caption colgroup thead tbody tfoot')],
  ['colgroup', setOf('col')],
  ['thead', setOf('tr')],
  ['tbody', setOf('tr')],
  ['tfoot', setOf('tr')],
  ['tr', setOf('td th')],
]);
const TABLE_PARTS = setOf('caption colgroup col thead tbody tfoot tr td th');
const CELLS = setOf('caption td th');

/** Between the cells of a table, where the parser leaves only white space and empty forms. */
export const isBetweenCells = ({ tableChildren }: Surroundings): boolean => tableChildren !== undefined;

export const isStrayInTable = (name: string, { tableChildren }: Surroundings): boolean =>
  tableChildren?.has(name) === false;

/** The name under which an element closes nothing. Only misnested HTML needs another than its own. */
export function safeName(name: string, around: Surroundings): string {
  if (!isBetweenCells(around) && TABLE_PARTS.has(name)) return 'div';
  if (HEADINGS.has(name) && HEADINGS.has(around.parent)) return 'div';
  if (name === 'a' && around.isInLink) return 'span';
  const isRubyText = name === 'rt' || name === 'rp';
  return isRubyText && around.parent !== 'ruby' ? 'span' : name;
}

/** Whether it would close an earlier item, unless it stands in a `section`. */
export function needsBarrier(name: string, around: Surroundings): boolean {
  return name === 'li' ? around.isInItem : (name === 'dd' || name === 'dt') && around.isInDefinition;
}

/** Notes that an element is opened, and gives the surroundings of its children. */
export function enter(name: string, around: Surroundings): Surroundings {
  const isBlock = BLOCKS.has(name);
  if (isBlock && around.paragraph) around.paragraph.holdsBlock = true;
  const hidesItems = isBlock && !OPEN_TO_ITEMS.has(name);
  const outerParagraph = isBlock ? undefined : around.paragraph;
  return {
    parent: name,
    tableChildren: TABLE_CHILDREN.get(name),
    isInLink: name === 'a' || (around.isInLink && !CELLS.has(name)),
    isInItem: name === 'li' || (around.isInItem && !hidesItems),
    isInDefinition: name === 'dd' || name === 'dt' || (around.isInDefinition && !hidesItems),
    paragraph: name === 'p' ? { holdsBlock: false } : outerParagraph,
  };
}
