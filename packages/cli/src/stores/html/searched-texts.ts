// The texts of a message that go into the list and the word index.
import { type Dialect, LimitError, type Message } from '@imf/message';
import type { Contents } from '../../input/contents.js';
import { loadBody } from '../../load.js';
import { note } from '../../output/failure.js';
import type { ReadingFlags } from '../../reading-flags.js';
import { Candidate } from '../../search/candidate.js';
import { placeOf } from '../item.js';
import type { Copy } from '../target.js';

export function textOf(message: Message<Dialect>, { maxHtmlSize, maxHtmlNodes }: ReadingFlags): string {
  try {
    return loadBody().textOf(message, { maxHtmlSize, maxHtmlNodes });
  } catch (error) {
    if (error instanceof LimitError) return '';
    throw error;
  }
}

/** All that `--search` looks in. Past a limit, it is what can be had without opening an attachment. */
export function searchedTextsOf({ message, item }: Copy, contents: Contents, flags: ReadingFlags): string[] {
  const { exitCode } = process;
  try {
    return new Candidate(message, item, flags).searchedTexts();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    note(`imf: ${placeOf(item)}: the search box will not find all its words: ${error.message}`);
    return [
      ...contents.bodies.flatMap((body) => [body.subject, body.text, textOf(body, flags)]),
      ...contents.attachments.map(({ filename }) => filename),
    ].flatMap((text) => text ?? []);
  } finally {
    // A damaged attachment is named on stderr, but it is saved whole, so the conversion has not failed.
    process.exitCode = exitCode;
  }
}
