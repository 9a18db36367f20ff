import type { Dialect, Message } from '@imf/message';
import { Candidate as SharedCandidate } from '@imf/pages/search/candidate';
import { openerFor } from '../input/contents.js';
import { loadBody, loadBounce } from '../load.js';
import type { ReadingFlags } from '../reading-flags.js';
import { type Item, placeOf } from '../stores/item.js';
import { mailPlaceOf, stateOf } from '../stores/read-state.js';

/** A message of a store under a query, read as the flags say. */
export class Candidate extends SharedCandidate {
  constructor(message: Message<Dialect>, item: Item, flags: ReadingFlags) {
    const { maxHtmlSize, maxHtmlNodes } = flags;
    super(message, {
      place: () => mailPlaceOf(item),
      state: () => stateOf(message, item),
      kind: () => loadBounce().classifyMessage(message).kind,
      opener: () => openerFor(flags, placeOf(item)),
      textOfHtml: (body) => loadBody().textOf(body, { prefer: 'html', maxHtmlSize, maxHtmlNodes }),
    });
  }
}
