// `--unique` for a conversion, where it matters which copy is kept.
import { type Dialect, type Message, parseMessage } from '@imf/message';
import type { State } from '@imf/pages/mail/state';
import { Spool, type SpoolEntry } from '../files/spool.js';
import { messageOptions } from '../input/options.js';
import type { ReadingFlags } from '../reading-flags.js';
import type { Item } from '../stores/item.js';
import { rolesOf } from '../stores/roles.js';
import { countDuplicate } from './duplicates.js';
import { fingerprint } from './unique.js';

export interface Original {
  message: Message<Dialect>;
  item: Item;
  state: State;
}

export interface Chosen extends Original {
  /** From 1, by the first copy of each message. So a file's number does not depend on which copy is chosen. */
  position: number;
}

interface Stored {
  bytes: Uint8Array;
  dialect: Dialect;
  /** Without what only serves to read it, which has been done. */
  item: Omit<Item, 'read' | 'packed'>;
  state: State;
}

/** The lowest is preferred, and among equals the first. */
const RANKS = { kept: 0, inTrashOrSpam: 1, deleted: 2 };

function rankOf({ message, item, state }: Original): number {
  if (state.flags.includes('deleted')) return RANKS.deleted;
  const roles = rolesOf(message, item);
  return roles.has('trash') || roles.has('spam') ? RANKS.inTrashOrSpam : RANKS.kept;
}

/** A copy that a later one may beat waits on the disk until the input ends, since stdin cannot be read twice. */
export class BestCopies {
  readonly #flags: ReadingFlags;
  readonly #seen = new Set<string>();
  readonly #waiting = new Map<string, { rank: number; position: number; entry: SpoolEntry }>();
  readonly #spool = new Spool<Stored>();

  constructor(flags: ReadingFlags) {
    this.#flags = flags;
  }

  /** Gives the copy back if it is to be written now. */
  offer(copy: Original): Chosen | undefined {
    const key = fingerprint(copy.message);
    const rank = rankOf(copy);
    const rival = this.#waiting.get(key);
    if (this.#seen.has(key)) {
      countDuplicate();
      if (!rival || rival.rank <= rank) return undefined;
    }
    this.#seen.add(key);
    const position = rival?.position ?? this.#seen.size;
    if (rank === RANKS.kept) {
      this.#waiting.delete(key);
      return { ...copy, position };
    }
    const { read: _read, packed: _packed, ...item } = copy.item;
    const stored = { bytes: copy.message.toBytes(), dialect: copy.message.dialect, item, state: copy.state };
    this.#waiting.set(key, { rank, position, entry: this.#spool.put(stored) });
    return undefined;
  }

  /** The copies that nothing has beaten. */
  *remaining(): Iterable<Omit<Chosen, 'message'>> {
    for (const { position, entry } of this.#waiting.values()) {
      const { bytes, dialect, item, state } = this.#spool.get(entry);
      const read = (): Message<Dialect> => parseMessage<Dialect>(bytes, { ...messageOptions(this.#flags), dialect });
      yield { item: { ...item, read }, state, position };
    }
    this.#spool.close();
  }
}
