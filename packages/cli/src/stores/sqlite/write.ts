import { existsSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { leavesOf } from '@imf/message';
import { modeOutside } from '../../files/privacy.js';
import { note, OutputError, reportFailure, writing } from '../../output/failure.js';
import { plural } from '../../output/words.js';
import type { ReadingFlags } from '../../reading-flags.js';
import { idOfBytes } from '../id.js';
import type { Copy, Target } from '../target.js';
import { sqliteLibrary } from './connection.js';
import { DatabaseFile, type NewRow } from './file.js';
import { EarlierRows, identityOf } from './identity.js';
import type { Indexable, IndexEntry } from './index-text.js';
import { Indexer } from './indexer.js';
import { placeToStore } from './place.js';
import type { Columns } from './schema.js';
import { NOT_INDEXED, stampOf } from './stamp.js';

/** Messages are indexed this many bytes at a time, and stored in transactions of about the second figure. */
const BATCH_BYTES = 2 ** 18;
const TRANSACTION_BYTES = 8 * 2 ** 20;
/** With this much in memory, reading waits for the indexing. */
const MAX_HELD_BYTES = 32 * 2 ** 20;
/** What a message takes beside its bytes, so that a batch of tiny ones is not huge. */
const BYTES_PER_ROW = 1000;

interface Batch {
  size: number;
  /** Set when it has been indexed. */
  rows?: NewRow[];
  indexing: Promise<void>;
}

const sizeOf = (batches: Batch[]): number => batches.reduce((sum, { size }) => sum + size, 0);

/** What is known of a message before it is indexed. */
interface Gathered extends Pick<NewRow, 'mode'> {
  columns: Omit<Columns, 'indexed'>;
  indexable: Indexable;
}

function gather({ message, item, state }: Copy, identity: Buffer, mode: number): Gathered {
  const { folder, labels, flags, arrival } = state;
  const bytes = message.toBytes();
  const place = placeToStore(item);
  const columns = {
    id: idOfBytes(bytes),
    size: bytes.length,
    folder: folder.join('/') || 'Inbox',
    labels: JSON.stringify(labels),
    flags: JSON.stringify(flags),
    arrival,
    place: JSON.stringify(place),
    identity,
  };
  const hasHtml = leavesOf(message.root).some(({ contentType }) => contentType === 'text/html');
  return { columns, mode, indexable: { bytes, hasHtml, place, state: { flags, arrival } } };
}

function rowOf(
  { columns, mode, indexable }: Gathered,
  { columns: fromHeader, text }: IndexEntry,
  stamp: string,
): NewRow {
  const indexed = text === undefined ? NOT_INDEXED : stamp;
  return { columns: { ...columns, ...fromHeader, indexed }, bytes: indexable.bytes, text, mode };
}

class DatabaseTarget implements Target {
  readonly keeps: Target['keeps'] = ['flags', 'folder', 'labels'];
  alreadyHad = 0;
  #changed = 0;
  #hasAdded = false;
  readonly #path: string;
  readonly #inputs: string[];
  readonly #widestMode: number;
  readonly #stamp: string;
  readonly #indexer: Indexer;
  #opened: { file: DatabaseFile; earlier: EarlierRows } | undefined;
  #gathered: Gathered[] = [];
  #gatheredSize = 0;
  /** In the order of the input. */
  readonly #batches: Batch[] = [];

  constructor(path: string, inputs: string[], flags: ReadingFlags) {
    this.#path = path;
    this.#inputs = inputs.length ? inputs : ['-'];
    this.#widestMode = modeOutside(inputs, path);
    // What is stored has been unpacked already.
    const indexFlags = { ...flags, unpackTnef: false };
    this.#stamp = stampOf(indexFlags);
    this.#indexer = new Indexer(indexFlags);
    if (existsSync(path)) this.#open(0);
  }

  add(copy: Copy): Promise<void> | void {
    const mode = copy.item.mode & this.#widestMode;
    const { earlier } = this.#open(mode);
    const identity = identityOf(copy);
    const known = writing(this.#path, () => earlier.take(identity));
    if (known) {
      if (known.isDamaged) this.#reportDamage(known.number);
      const { labels, flags } = copy.state;
      if (known.labels !== JSON.stringify(labels) || known.flags !== JSON.stringify(flags)) this.#changed++;
      // The library frees what it has read only between turns of the event loop.
      return ++this.alreadyHad % 256 ? undefined : setImmediate();
    }
    if (!this.#hasAdded) this.#store(0, { isLast: false });
    this.#hasAdded = true;
    const row = gather(copy, identity, mode);
    this.#gathered.push(row);
    this.#gatheredSize += row.columns.size + BYTES_PER_ROW;
    if (this.#gatheredSize >= BATCH_BYTES) return this.#advance();
  }

  async finish(count: number): Promise<void> {
    if (!count && process.exitCode) return;
    this.#startBatch();
    for (const { indexing } of [...this.#batches]) {
      await indexing;
      this.#storeIfDue();
    }
    this.#store(this.#batches.length, { isLast: true });
    this.#opened?.file.connection.close();
    await this.#indexer.close();
    if (this.alreadyHad) note(`imf: ${this.#path}: already had ${plural(this.alreadyHad, 'message')}`);
    if (this.#changed) {
      note(
        `imf: ${this.#path}: kept its own labels and flags for ${plural(this.#changed, 'message')}, where the input has others`,
      );
    }
  }

  /** Told only "already had", the user might delete the source, which holds the one good copy. */
  #reportDamage(number: number): void {
    const remedy = `run "DELETE FROM messages WHERE number = ${number}" in sqlite3, and convert again`;
    reportFailure(
      new Error(`its copy of this message is damaged; to replace it, ${remedy}`),
      `${this.#path} at item ${number}`,
      1,
    );
  }

  #open(mode: number): { file: DatabaseFile; earlier: EarlierRows } {
    this.#opened ??= writing(this.#path, () => {
      const file = new DatabaseFile(this.#path, mode);
      return { file, earlier: new EarlierRows(file.connection) };
    });
    return this.#opened;
  }

  async #advance(): Promise<void> {
    this.#startBatch();
    // The workers' answers come in only between turns of the event loop.
    await setImmediate();
    this.#storeIfDue();
    while (sizeOf(this.#batches) > MAX_HELD_BYTES) {
      await this.#batches.find(({ rows }) => !rows)?.indexing;
      this.#storeIfDue();
    }
  }

  #startBatch(): void {
    const rows = this.#gathered;
    const indexing = this.#indexer.index(rows.map(({ indexable }) => indexable));
    const batch: Batch = {
      size: this.#gatheredSize,
      indexing: indexing.then(
        (entries) => {
          batch.rows = rows.map((row, index) => rowOf(row, entries[index], this.#stamp));
        },
        (error) => Promise.reject(new OutputError(error, this.#path)),
      ),
    };
    // Batches are awaited in order, so a later one may fail before anyone waits for it.
    batch.indexing.catch(() => {});
    this.#batches.push(batch);
    this.#gathered = [];
    this.#gatheredSize = 0;
  }

  #storeIfDue(): void {
    const unindexed = this.#batches.findIndex(({ rows }) => !rows);
    const ready = unindexed < 0 ? this.#batches.length : unindexed;
    if (sizeOf(this.#batches.slice(0, ready)) >= TRANSACTION_BYTES) this.#store(ready, { isLast: false });
  }

  #store(batchCount: number, { isLast }: { isLast: boolean }): void {
    const rows = this.#batches.splice(0, batchCount).flatMap((batch) => batch.rows ?? []);
    writing(this.#path, () => this.#open(0o600).file.write(rows, { inputs: this.#inputs, isLast }));
  }
}

export function databaseTarget(path: string, inputs: string[], flags: ReadingFlags): Target {
  sqliteLibrary();
  return new DatabaseTarget(path, inputs, flags);
}
