import type { Dialect, Message } from '@imf/message';
import { type Contents, contentsOf, withEnclosed } from '../input/contents.js';
import { loadBody } from '../load.js';
import type { ReadingFlags } from '../reading-flags.js';
import type { Item } from '../stores/item.js';
import { stateOf } from '../stores/read-state.js';
import type { State } from '../stores/state.js';

/** The plain alternative may only say "open this in a browser", so the HTML is searched too. */
const htmlAsText = (message: Message<Dialect>, { maxHtmlSize, maxHtmlNodes }: ReadingFlags): string =>
  message.html ? loadBody().textOf(message, { prefer: 'html', maxHtmlSize, maxHtmlNodes }) : '';

/** A message under a query. Each costly value is worked out when a term first asks for it. */
export class Candidate {
  readonly message: Message<Dialect>;
  readonly #item: Item;
  readonly #flags: ReadingFlags;
  #contents: Contents | undefined;
  #texts: string[] | undefined;

  constructor(message: Message<Dialect>, item: Item, flags: ReadingFlags) {
    this.message = message;
    this.#item = item;
    this.#flags = flags;
  }

  get state(): State {
    return stateOf(this.message, this.#item);
  }

  get contents(): Contents {
    this.#contents ??= withEnclosed(contentsOf(this.message, this.#flags), this.#flags);
    return this.#contents;
  }

  /** Its subject and body, and those of the messages that it forwards. */
  get texts(): string[] {
    this.#texts ??= this.contents.bodies.flatMap((body) => [
      body.subject ?? '',
      body.text ?? '',
      htmlAsText(body, this.#flags),
    ]);
    return this.#texts;
  }
}
