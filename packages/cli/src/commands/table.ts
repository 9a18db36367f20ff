import type { Command } from 'commander';

/** A command's file gives it its description, flags, examples and action. */
export interface CommandModule {
  define(command: Command): void;
}

/** In the order of the help. Scripts run a command once for each file, so only the one that is asked for is loaded. */
export const COMMANDS: Record<string, () => Promise<CommandModule>> = {
  parse: () => import('./parse.js'),
  show: () => import('./show.js'),
  list: () => import('./list.js'),
  stats: () => import('./stats.js'),
  extract: () => import('./extract.js'),
  bounces: () => import('./bounces.js'),
  lint: () => import('./lint.js'),
  fix: () => import('./fix.js'),
  convert: () => import('./convert.js'),
  thread: () => import('./thread.js'),
  trace: () => import('./trace.js'),
  compose: () => import('./compose.js'),
  reply: () => import('./reply.js'),
  forward: () => import('./forward.js'),
  resend: () => import('./resend.js'),
  verify: () => import('./verify.js'),
  sign: () => import('./sign.js'),
  keygen: () => import('./keygen.js'),
  address: () => import('./address.js'),
  date: () => import('./date.js'),
  explain: () => import('./explain.js'),
};
