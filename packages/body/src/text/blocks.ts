// What a reader sees of a message, in the form from which both text and Markdown are written.

export interface Link {
  url: string;
  /** Its text, as far as it could be the URL itself. */
  text: string;
  /** Where its text ends, which may be paragraphs later. */
  lastRun: Run | undefined;
}

export interface Marks {
  isBold: boolean;
  isItalic: boolean;
  isStruck: boolean;
  isCode: boolean;
  link: Link | undefined;
}

export const NO_MARKS: Marks = { isBold: false, isItalic: false, isStruck: false, isCode: false, link: undefined };

/** Text of one look. Its white space is as it is shown, with LF for a line break. */
export interface Run {
  text: string;
  marks: Marks;
  /** The text stands in for a picture. */
  isPicture: boolean;
}

export interface Paragraph {
  type: 'paragraph';
  runs: Run[];
  /** From 1 to 6, or 0 if it is no heading. */
  heading: number;
  isCode: boolean;
}

export interface Quote {
  type: 'quote';
  blocks: Block[];
}

export interface Item {
  type: 'item';
  /** It is `undefined` for a bullet. */
  number: number | undefined;
  /** Its number as a browser writes it, such as `iv`. */
  label: string;
  blocks: Block[];
}

export interface Cell {
  blocks: Block[];
  isHeader: boolean;
  columns: number;
  rows: number;
  /** It spans columns, and its text is at the right of them. */
  isAtRight: boolean;
}

export interface Table {
  type: 'table';
  rows: Cell[][];
  /** Its `role` says that it is only for layout. */
  isPresentation: boolean;
}

/** A gap is the space of a margin, and a rule is `<hr>`. */
export type Block = Paragraph | Quote | Item | Table | { type: 'gap' } | { type: 'rule' };

export const GAP: Block = { type: 'gap' };

export const isBlankRun = ({ text }: Run): boolean => !/\S/.test(text);

/** Whether it shows nothing but space. */
export function isBlank(block: Block): boolean {
  return block.type === 'paragraph' ? block.runs.every(isBlankRun) : block.type === 'gap';
}

function bare(address: string): string {
  const rest = address.trim().replace(/^(?:mailto:|tel:|https?:\/\/)/i, '');
  return rest.endsWith('/') ? rest.slice(0, -1) : rest;
}

/** Whether a link's text already says where it leads. */
export function isSpeltOut({ url, text }: Link): boolean {
  return bare(url) === bare(text);
}
