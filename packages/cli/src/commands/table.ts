import type { Command } from 'commander';

/** A command's file gives it its description, flags, examples and action. */
export interface CommandModule {
  define(command: Command): void;
}

interface Entry {
  /** Its heading in the help. */
  group: string;
  load(): Promise<CommandModule>;
  /** Whether its long output goes to a pager. */
  isPaged?: boolean;
  /** The flag without which it is not paged after all. */
  pagedOnlyWith?: string;
  /** Whether it describes the other commands, and so needs them loaded. */
  needsAll?: boolean;
}

const READ = 'Read mail:';
const CHECK = 'Check and fix:';
const WRITE = 'Convert and write:';
const SET_UP = 'Set up the shell:';

/** In the order of the help. Scripts run a command once for each file, so only the one that is asked for is loaded. */
export const COMMANDS: Record<string, Entry> = {
  show: { group: READ, load: () => import('./show.js'), isPaged: true },
  list: { group: READ, load: () => import('./list.js'), isPaged: true },
  thread: { group: READ, load: () => import('./thread.js'), isPaged: true },
  trace: { group: READ, load: () => import('./trace.js'), isPaged: true },
  stats: { group: READ, load: () => import('./stats.js'), isPaged: true },
  parse: { group: READ, load: () => import('./parse.js'), isPaged: true },
  extract: { group: READ, load: () => import('./extract.js') },
  bounces: { group: READ, load: () => import('./bounces.js'), isPaged: true },
  lint: { group: CHECK, load: () => import('./lint.js'), isPaged: true },
  explain: { group: CHECK, load: () => import('./explain.js'), isPaged: true },
  fix: { group: CHECK, load: () => import('./fix.js'), isPaged: true, pagedOnlyWith: 'diff' },
  verify: { group: CHECK, load: () => import('./verify.js'), isPaged: true },
  address: { group: CHECK, load: () => import('./address.js') },
  date: { group: CHECK, load: () => import('./date.js') },
  convert: { group: WRITE, load: () => import('./convert.js') },
  compose: { group: WRITE, load: () => import('./compose.js') },
  reply: { group: WRITE, load: () => import('./reply.js') },
  forward: { group: WRITE, load: () => import('./forward.js') },
  resend: { group: WRITE, load: () => import('./resend.js') },
  sign: { group: WRITE, load: () => import('./sign.js') },
  keygen: { group: WRITE, load: () => import('./keygen.js') },
  completion: { group: SET_UP, load: () => import('./completion.js'), needsAll: true },
  man: { group: SET_UP, load: () => import('./man.js'), needsAll: true },
};
