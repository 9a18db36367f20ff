// The word index of an archive: a line for each term, in order, cut into pieces that the index page loads on demand.
// A line is the term and then lists of message numbers, separated by spaces. A list has the gap from each number to the
// next, in base 36 and starting from 0, so `menu 3,1,a` is messages 3, 4 and 14.
import { createFold } from '@imf/pages/fold';
import { createTerms } from '@imf/pages/terms';
import { Spool, type SpoolEntry } from '../../files/spool.js';
import { Postings } from './postings.js';

/** In characters. A search for a word loads one piece. */
const PIECE_SIZE = 200_000;
/** In characters. One block of each run is in memory while they are merged. */
const BLOCK_SIZE = 4000;
/** How much is collected before it goes to the disk as a sorted run. A message number counts as 1. */
const RUN_WEIGHT = 1_000_000;

interface Entry {
  term: string;
  lists: string;
}

const fold = createFold();
const terms = createTerms();

const listOf = (numbers: number[]): string =>
  numbers.map((number, index) => (number - (index ? numbers[index - 1] : 0)).toString(36)).join(',');

function* inGroups(entries: Iterable<Entry>, size: number): Generator<Entry[]> {
  let group: Entry[] = [];
  let length = 0;
  for (const entry of entries) {
    group.push(entry);
    length += entry.term.length + entry.lists.length;
    if (length < size) continue;
    yield group;
    group = [];
    length = 0;
  }
  if (group.length) yield group;
}

/** Merges sorted runs, and joins the lists of a term that is in several. */
function* merge(runs: Generator<Entry>[]): Generator<Entry> {
  if (runs.length < 2) return yield* runs[0] ?? [];
  const half = runs.length >> 1;
  const [left, right] = [merge(runs.slice(0, half)), merge(runs.slice(half))];
  let other = right.next();
  for (const entry of left) {
    for (; !other.done && other.value.term < entry.term; other = right.next()) yield other.value;
    if (!other.done && other.value.term === entry.term) {
      entry.lists += ` ${other.value.lists}`;
      other = right.next();
    }
    yield entry;
  }
  for (; !other.done; other = right.next()) yield other.value;
}

/** The same code for every piece, around one string. No term has a colon, so imf never takes the file for mail. */
function scriptOf(entries: Entry[]): Uint8Array {
  const lines = entries.map(({ term, lists }) => `${term} ${lists}`).join('\n');
  return Buffer.from(`document.currentScript.dataset.words = ${JSON.stringify(lines)};\n`);
}

export class WordIndex {
  readonly #spool = new Spool<Entry[]>();
  readonly #runs: SpoolEntry[][] = [];
  readonly #postings: Postings;

  constructor(runWeight = RUN_WEIGHT) {
    this.#postings = new Postings(runWeight);
  }

  add(number: number, texts: string[]): void {
    for (const text of new Set(texts)) terms.eachIn(fold(text), (term) => this.#addTerm(term, number));
  }

  /** Ends the index. */
  *pieces(): Generator<{ first: string; script: Uint8Array }> {
    const runs = [...this.#runs.map((blocks) => this.#read(blocks)), this.#takeRun()];
    for (const entries of inGroups(merge(runs), PIECE_SIZE))
      yield { first: entries[0].term, script: scriptOf(entries) };
    this.#spool.close();
  }

  #addTerm(term: string, number: number): void {
    this.#postings.add(term, number);
    if (!this.#postings.isFull) return;
    this.#runs.push(Array.from(inGroups(this.#takeRun(), BLOCK_SIZE), (block) => this.#spool.put(block)));
  }

  *#takeRun(): Generator<Entry> {
    for (const { term, numbers } of this.#postings.take()) yield { term, lists: listOf(numbers) };
  }

  *#read(blocks: SpoolEntry[]): Generator<Entry> {
    for (const block of blocks) yield* this.#spool.get(block);
  }
}
