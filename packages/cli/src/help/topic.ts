// A page of help that is about no single command. The terminal and the man page show the same text.
import { wrap } from '../output/wrap.js';

export interface Entry {
  term: string;
  text: string;
}

/** A paragraph, a list of terms, or command lines without their `imf`. */
export type Block = string | { entries: Entry[] } | { examples: string[] };

export interface Topic {
  /** Its heading in the man page. */
  title: string;
  blocks: Block[];
}

function formatBlock(block: Block, width: number): string {
  if (typeof block === 'string') return wrap(block, { width });
  if ('examples' in block) return block.examples.map((line) => `  imf ${line}`).join('\n');
  return block.entries.map(({ term, text }) => `  ${term}\n${wrap(text, { width, indent: 6 })}`).join('\n');
}

export const formatTopic = ({ blocks }: Topic, width: number): string =>
  `${blocks.map((block) => formatBlock(block, width)).join('\n\n')}\n`;
