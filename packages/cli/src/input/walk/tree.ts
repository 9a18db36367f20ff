// The names under an input, whether it is a folder, a .zip or a .tar. `T` is what is needed to open a file there.

export interface TreeFile<T> {
  name: string;
  size: number;
  value: T;
}

export interface Directory<T> {
  name: string;
  /** In the order in which they are to be read. */
  entries: (Directory<T> | TreeFile<T>)[];
}

export const isDirectory = <T>(entry: Directory<T> | TreeFile<T>): entry is Directory<T> => 'entries' in entry;

export const directoriesIn = <T>({ entries }: Directory<T>): Directory<T>[] => entries.filter(isDirectory);

export const filesIn = <T>({ entries }: Directory<T>): TreeFile<T>[] =>
  entries.filter((entry): entry is TreeFile<T> => !isDirectory(entry));

/** Deeper levels of a name in an archive count as one, so that the walk's recursion is bounded. */
const MAX_DEPTH = 200;

/** A name in an archive is never used as a path, so `..` is dropped like `.`. */
export function levelsOf(path: string): string[] {
  const levels = path.split('/').filter((level) => !/^\.{0,2}$/.test(level));
  if (levels.length <= MAX_DEPTH) return levels;
  return [...levels.slice(0, MAX_DEPTH - 2), levels.slice(MAX_DEPTH - 2, -1).join('_'), ...levels.slice(-1)];
}

/** The tree that the members of an archive would unpack to. */
export function treeOf<T extends { name: string; size: number }>(members: T[]): Directory<T> {
  const root: Directory<T> = { name: '', entries: [] };
  const children = new Map<Directory<T>, Map<string, Directory<T>>>();
  function enter(parent: Directory<T>, name: string): Directory<T> {
    const known = children.get(parent) ?? new Map<string, Directory<T>>();
    const directory = known.get(name) ?? { name, entries: [] };
    if (!known.has(name)) parent.entries.push(directory);
    children.set(parent, known.set(name, directory));
    return directory;
  }
  for (const member of members) {
    const levels = levelsOf(member.name);
    const name = levels.pop() ?? '';
    levels.reduce(enter, root).entries.push({ name, size: member.size, value: member });
  }
  return root;
}
