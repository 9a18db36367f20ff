// The folders of a .pst or .ost. Only the library's raw nodes are used: its own folders and messages pass over what they
// cannot read, and print.
import { type IPSTFile, openPst, type PUNode } from '@hiraokahypertools/pst-extractor';
import { LimitError } from '@imf/lexer';
import type { MapiItem } from '@imf/outlook';
import type { State } from '@imf/pages/mail/state';
import { note } from '../../output/failure.js';
import { plural } from '../../output/words.js';
import { Disk } from './disk.js';
import { isInternal, readItem, stateOfItem } from './item.js';
import { integerOf, type Properties, type Reading, readProperties, TYPES, tagOf, uint32Of } from './properties.js';

export interface PstEntry {
  /** Unique in the file. */
  id: number;
  folder: string[];
  state?: Partial<State>;
  /** @throws Error if none of it can be read. */
  read(): MapiItem;
}

export interface PstOptions {
  maxMessageSize: number;
  /** Decodes the name of a folder in a file of Outlook 97. */
  decodeName(bytes: Uint8Array): string;
  /** For what cannot be read. `where` is an item or a folder. */
  onLoss(where: string, problem: string): void;
}

/** MS-PST §2.2.2.1 and §2.4.1: the last five bits of a node's number give its type. */
const NODE_TYPES = { folder: 0x02, searchFolder: 0x03, message: 0x04, hierarchyTable: 0x0d };
const NODES = { store: 0x21, root: 0x122, usualTop: 0x8022 };
const FOLDER = { name: 0x3001, count: 0x3602 };
/** Of the store: the entry that ends in the number of the folder whose children Outlook shows. */
const TOP_ENTRY = 0x35e0;
/** The other folders that Outlook does not show, such as the top of the public folders. */
const HIDDEN_FOLDER = /^(IPM_SUBTREE|Root - .*|Top of .*)$/;

/** The library's numbers for the sets of appointments, contacts and tasks, and their first long identifiers. */
const NAMED_SETS = [
  { set: 4, first: 0x8200 },
  { set: 2, first: 0x8000 },
  { set: 10, first: 0x8100 },
];

const isOfType = ({ nodeId }: PUNode, type: number): boolean => (nodeId & 0x1f) === type;

function readNames(file: IPSTFile): Map<number, number> {
  const names = new Map<number, number>();
  for (const { set, first } of NAMED_SETS) {
    for (let long = first; long < first + 0x100; long++) names.set(file.getNameToIdMapItem(long, set), long);
  }
  return names;
}

/** The library's errors go on to name every node on the way. */
const reasonOf = (error: unknown): string => String((error as Error).message).slice(0, 120);

class Store {
  internalCount = 0;
  readonly #file: IPSTFile;
  readonly #disk: Disk;
  readonly #options: PstOptions;
  readonly #names: Map<number, number>;
  /** The top folder and those above it. */
  readonly #unshown = new Set([NODES.root]);
  readonly #seen = new Set<number>();

  constructor(file: IPSTFile, disk: Disk, options: PstOptions) {
    this.#file = file;
    this.#disk = disk;
    this.#options = options;
    this.#names = readNames(file);
  }

  async *entries(): AsyncIterable<PstEntry> {
    const root = await this.#file.requestAccessToUserNode(NODES.root);
    if (!root) throw new Error('it has no root folder');
    const store = await this.#propertiesOf(await this.#file.requestAccessToUserNode(NODES.store), 'the mailbox');
    const entry = store?.get(tagOf(TOP_ENTRY, TYPES.binary));
    let top = await this.#file.requestAccessToUserNode(
      entry?.length ? uint32Of(entry, entry.length - 4) : NODES.usualTop,
    );
    const topId = top?.nodeId;
    for (; top && !this.#unshown.has(top.nodeId); top = await top.getParent()) this.#unshown.add(top.nodeId);
    const pending = [{ node: root, above: [] as string[], isShown: false }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { node, above, isShown } = next;
      if (this.#seen.has(node.nodeId)) continue;
      this.#seen.add(node.nodeId);
      const properties = await this.#propertiesOf(node, `a folder in "${above.join('/')}"`);
      const name = this.#nameOf(node, properties);
      const isHidden = this.#unshown.has(node.nodeId) || (!isShown && HIDDEN_FOLDER.test(name));
      const folder = isHidden ? above : [...above, name];
      const children = await node.getChildren();
      await this.#compareCounts(node, children, properties, `the folder "${folder.join('/') || name}"`);
      for (const child of children.filter((one) => isOfType(one, NODE_TYPES.message))) {
        const entry = await this.#entryOf(child, folder);
        if (entry) yield entry;
        else this.internalCount++;
      }
      // A search folder only repeats messages of the others.
      for (const child of children.filter((one) => isOfType(one, NODE_TYPES.folder)).reverse()) {
        pending.push({ node: child, above: folder, isShown: isShown || node.nodeId === topId });
      }
    }
  }

  #readingAt(where: string): Reading {
    const attempt: Reading['attempt'] = (what, step) =>
      step().catch((error) => {
        if (error instanceof LimitError) throw error;
        return void this.#options.onLoss(where, `${what} cannot be read: ${reasonOf(error)}`);
      });
    return { names: this.#names, attempt };
  }

  async #propertiesOf(node: PUNode | undefined, where: string): Promise<Properties | undefined> {
    this.#disk.startItem();
    const reading = this.#readingAt(where);
    return node && reading.attempt('its name', async () => readProperties(await node.getSubNode(), reading));
  }

  #nameOf({ nodeId }: PUNode, properties: Properties | undefined): string {
    const [unicode, ansi] = [TYPES.unicode, TYPES.ansi].map((type) => properties?.get(tagOf(FOLDER.name, type)));
    const name = unicode ? new TextDecoder('utf-16le').decode(unicode) : ansi && this.#options.decodeName(ansi);
    return name?.replaceAll('\0', '') || `Folder ${nodeId}`;
  }

  /** What the file's index has in a folder must be at least what the folder itself counts. */
  async #compareCounts(
    node: PUNode,
    children: PUNode[],
    properties: Properties | undefined,
    where: string,
  ): Promise<void> {
    const countOf = (...types: number[]): number =>
      children.filter((child) => types.some((type) => isOfType(child, type))).length;
    const table = await (await node.getSiblingNode(NODE_TYPES.hierarchyTable))?.getSubNode();
    const folders = await this.#readingAt(where).attempt('its list of folders', async () =>
      table?.extractAsTableContext(),
    );
    const counts = [
      { noun: 'item', stated: properties && integerOf(properties, FOLDER.count), found: countOf(NODE_TYPES.message) },
      { noun: 'folder', stated: folders?.numRows, found: countOf(NODE_TYPES.folder, NODE_TYPES.searchFolder) },
    ];
    for (const { noun, stated = 0, found } of counts) {
      if (stated > found) this.#options.onLoss(where, `counts ${plural(stated, noun)}, and the file has ${found}`);
    }
  }

  /** `undefined` for one of Outlook's internal items. */
  async #entryOf(node: PUNode, folder: string[]): Promise<PstEntry | undefined> {
    const id = node.nodeId;
    const where = `item ${id}`;
    this.#disk.startItem(this.#options.maxMessageSize);
    try {
      const item = await readItem(await node.getSubNode(), this.#readingAt(where));
      if (this.#disk.isDamaged) this.#options.onLoss(where, 'has a wrong checksum, so some of it may be wrong');
      if (isInternal(item.properties)) return undefined;
      return { id, folder, state: stateOfItem(item.properties), read: () => item };
    } catch (error) {
      const read = (): never => {
        throw error instanceof LimitError ? error : new Error(`cannot be read: ${reasonOf(error)}`);
      };
      return { id, folder, read };
    }
  }
}

function describeFailure(error: unknown): string {
  // Outlook 2003 and earlier offered it as "high encryption".
  if (/PST is encrypted/.test(reasonOf(error))) return 'is a .pst with high encryption, which is not supported';
  return `is a damaged .pst or .ost file (${reasonOf(error)})`;
}

export async function* readPst(path: string, options: PstOptions): AsyncIterable<PstEntry> {
  const disk = new Disk(path);
  async function readFile(buffer: ArrayBuffer, offset: number, length: number, position: number): Promise<number> {
    disk.read(new Uint8Array(buffer, offset, length), position);
    return length;
  }
  try {
    const file = await openPst({ readFile, close: async () => disk.close() });
    const store = new Store(file, disk, options);
    yield* store.entries();
    const { internalCount } = store;
    if (internalCount)
      note(`imf: ${path}: left out ${plural(internalCount, 'internal item')} of Outlook, such as settings`);
  } catch (error) {
    throw new Error(describeFailure(error));
  } finally {
    disk.close();
  }
}
