// The REFERENCES algorithm of RFC 5256 §3, without recursion.
import { ForestNode } from './forest.js';
import { subjectPrefixKind } from './prefix-kind.js';
import { type BaseSubject, baseSubject } from './subject.js';

/** What threading reads. A Message has it all; to save memory, keep only this much of each. */
export interface Threadable {
  readonly messageId?: string;
  readonly inReplyTo: readonly string[];
  readonly references: readonly string[];
  readonly subject?: string;
  readonly date?: { readonly epochMs: number };
}

export interface Thread<T> {
  /** Missing only at the top of a thread, where it stands for a parent that is not among the messages. */
  message?: T;
  /** By date. */
  children: Thread<T>[];
}

export interface ThreadOptions {
  /**
   * When threads that share a subject and no references are joined. `'always'` is RFC 5256. With `'replies'`, only a
   * message that has a prefix such as `Re:` and no references joins an earlier thread.
   * @default 'always'
   */
  bySubject?: 'always' | 'replies' | 'never';
}

class Container<T> extends ForestNode {
  message: T | undefined;
  children: Container<T>[] = [];
}

/** What a program writes when it has no identifier to give. */
const PLACEHOLDER =
  /^\W*(?:null|nil|none|undefined|unknown|empty|false|dummy|n\/a|no[_-]?(?:id|ref\w*)|(?:message|msg)[_-]?id|0*)\W*(?:@(?:null|unknown|localhost)?)?$|^(?:null|undefined)@/i;

const isPlaceholder = (id: string): boolean => id.length <= 100 && PLACEHOLDER.test(id);

/** White space gets into an identifier where a relay has folded it. */
const keyOf = (id: string): string => id.replace(/[ \t]+/g, '');

/** Step 1: a container for each message and each identifier, linked by the references. */
function linkContainers<T extends Threadable>(messages: T[]): Container<T>[] {
  const all: Container<T>[] = [];
  const byId = new Map<string, Container<T>>();
  function create(): Container<T> {
    const container = new Container<T>();
    all.push(container);
    return container;
  }
  function lookUp(id: string): Container<T> {
    const container = byId.get(id) ?? create();
    byId.set(id, container);
    return container;
  }
  const owners = new Map<string, number>();
  for (const { messageId } of messages)
    if (messageId) owners.set(keyOf(messageId), (owners.get(keyOf(messageId)) ?? 0) + 1);
  // What looks like a placeholder is an identifier all the same if just one message has it.
  const usable = (ids: readonly string[]): string[] =>
    ids.map(keyOf).filter((id) => owners.get(id) === 1 || !isPlaceholder(id));
  for (const message of messages) {
    const [messageId] = usable([message.messageId ?? '']);
    const references = usable(message.references);
    const own = messageId && !byId.get(messageId)?.message ? lookUp(messageId) : create();
    own.message = message;
    let parent: Container<T> | undefined;
    for (const id of references.length ? references : usable(message.inReplyTo).slice(0, 1)) {
      const child = lookUp(id);
      if (parent && !child.parent) child.link(parent);
      parent = child;
    }
    own.cut();
    if (parent) own.link(parent);
  }
  return all;
}

/** Steps 2 and 3: the threads, with no dummy but one that holds several threads together. */
function prune<T>(containers: Container<T>[]): Thread<T>[] {
  for (const container of containers) container.parent?.children.push(container);
  const roots: Thread<T>[] = [];
  const stack = containers.filter(({ parent }) => !parent).map((container) => ({ container, siblings: roots }));
  for (let entry = stack.pop(); entry; entry = stack.pop()) {
    const { message, parent, children } = entry.container;
    // The children of a dummy below the top take its place.
    let { siblings } = entry;
    if (message || !parent) {
      const thread: Thread<T> = message ? { message, children: [] } : { children: [] };
      siblings.push(thread);
      siblings = thread.children;
    }
    for (const container of children) stack.push({ container, siblings });
  }
  return roots.flatMap((root) => (root.message || root.children.length > 1 ? root : root.children));
}

const leadOf = <T>(thread: Thread<T>): T => (thread.message ?? thread.children[0].message) as T;

interface Topic<T> extends BaseSubject {
  thread: Thread<T>;
}

/** Step 5B: a dummy holds a subject before a message does, and an original before a reply. */
function outranks<T>(topic: Topic<T>, holder: Topic<T>): boolean {
  return holder.thread.message !== undefined && (!topic.thread.message || (holder.isReply && !topic.isReply));
}

/** Step 5C */
function merge<T>({ thread, isReply }: Topic<T>, holder: Topic<T>): void {
  if (!thread.message) for (const child of thread.children) holder.thread.children.push(child);
  else if (!holder.thread.message || (isReply && !holder.isReply)) holder.thread.children.push(thread);
  else holder.thread = { children: [holder.thread, thread] };
}

/** Step 5: joins the threads that have one base subject. */
function mergeBySubject<T extends Threadable>(roots: Thread<T>[]): Thread<T>[] {
  const topics = roots.map((thread) => ({ thread, ...baseSubject(leadOf(thread).subject ?? '') }));
  const holders = new Map<string, Topic<T>>();
  for (const topic of topics) {
    const holder = holders.get(topic.base);
    if (topic.base && (!holder || outranks(topic, holder))) holders.set(topic.base, topic);
  }
  const kept: Topic<T>[] = [];
  for (const topic of topics) {
    const holder = holders.get(topic.base) ?? topic;
    if (holder === topic) kept.push(topic);
    else merge(topic, holder);
  }
  return kept.map(({ thread }) => thread);
}

/** Its sender's program wrote no references, so only its subject says what it answers. */
function isLooseReply({ subject, references, inReplyTo }: Threadable): boolean {
  const hasReferences = [...references, ...inReplyTo].map(keyOf).some((id) => !isPlaceholder(id));
  return !hasReferences && subjectPrefixKind(subject) === 'reply';
}

/** In place of step 5: puts each loose reply in the last thread of its subject that began before it. */
function adoptLooseReplies<T extends Threadable>(rootsByDate: Thread<T>[]): Thread<T>[] {
  const latest = new Map<string, Thread<T>>();
  const kept: Thread<T>[] = [];
  for (const root of rootsByDate) {
    const { base } = baseSubject(leadOf(root).subject ?? '');
    const earlier = latest.get(base);
    if (earlier && root.message && isLooseReply(root.message)) earlier.children.push(root);
    else {
      kept.push(root);
      if (base) latest.set(base, root);
    }
  }
  return kept;
}

/**
 * Groups messages into threads, oldest first. Each message is in the result once, whatever loops or duplicate
 * identifiers there are. A message with no date sorts first.
 * @example for (const { message, children } of threadMessages(messages)) console.log(message?.subject, children.length);
 */
export function threadMessages<T extends Threadable>(messages: Iterable<T>, options?: ThreadOptions): Thread<T>[];
/** With no options, it also fits `folders.map(threadMessages)`. */
export function threadMessages<T extends Threadable>(messages: Iterable<T>): Thread<T>[];
export function threadMessages<T extends Threadable>(messages: Iterable<T>, options?: ThreadOptions): Thread<T>[] {
  const bySubject = options?.bySubject ?? 'always';
  if (!['always', 'replies', 'never'].includes(bySubject))
    throw new RangeError(`Unknown bySubject "${bySubject}": use always, replies or never`);
  const list = [...messages];
  const sorted = list
    .map((message) => ({ message, time: message.date?.epochMs ?? -Number.MAX_VALUE }))
    .sort((a, b) => a.time - b.time);
  const ranks = new Map(sorted.map(({ message }, rank) => [message, rank]));
  const byDate = (a: Thread<T>, b: Thread<T>): number => (ranks.get(leadOf(a)) ?? 0) - (ranks.get(leadOf(b)) ?? 0);
  // Steps 4 and 6. Children are sorted first, since a dummy takes its date from its first child.
  const sortAll = (roots: Thread<T>[]): Thread<T>[] => {
    const threads = [...roots];
    for (const { children } of threads) for (const child of children.sort(byDate)) threads.push(child);
    return roots.sort(byDate);
  };
  const roots = sortAll(prune(linkContainers(list)));
  if (bySubject === 'never') return roots;
  return sortAll(bySubject === 'always' ? mergeBySubject(roots) : adoptLooseReplies(roots));
}
