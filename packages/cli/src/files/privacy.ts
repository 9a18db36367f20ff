// Who may read a file, given the folders that it is in.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';

/** Those who cannot enter a folder cannot read what is in it. */
export const modeWithin = (mode: number): number => 0o600 | (mode & 0o010 ? 0o060 : 0) | (mode & 0o001 ? 0o006 : 0);

/** A real path and the folders above it. A pipe or a socket has none, and a missing file is reported when it is opened. */
function pathsUpFrom(path: string): string[] {
  const paths: string[] = [];
  try {
    for (let next = realpathSync.native(path); next !== paths.at(-1); next = dirname(next)) paths.push(next);
  } catch {
    return [];
  }
  return paths;
}

/** The widest mode for an output that leaves the inputs' folders. A folder that holds the output too protects it already. */
export function modeOutside(inputs: string[], output: string): number {
  const shared = new Set(pathsUpFrom(existsSync(output) ? output : dirname(output)));
  return inputs
    .filter((input) => input !== '-')
    .flatMap((input) => pathsUpFrom(input).slice(1))
    .filter((folder) => !shared.has(folder))
    .reduce((mode, folder) => mode & modeWithin(statSync(folder).mode), 0o666);
}
