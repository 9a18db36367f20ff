// The files that belong with a message: Apple Mail's attachments, and Dovecot's names of keywords.
import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** Paths are like that of the message, so in an archive they start with the archive's own. */
export interface Neighbours {
  read(path: string): Buffer | undefined;
  /** The names of the files in a directory. */
  list(directory: string): string[];
}

/** What a file in a .zip or .tar has in place of a file system. */
export interface PackedFile {
  /** In milliseconds since 1970. */
  time: number;
  neighbours: Neighbours;
}

export const ON_DISK: Neighbours = {
  read: (path) => (existsSync(path) ? readFileSync(path) : undefined),
  list(directory) {
    const entries = existsSync(directory) ? readdirSync(directory, { withFileTypes: true }) : [];
    return entries.filter((entry) => entry.isFile()).map(({ name }) => name);
  },
};
