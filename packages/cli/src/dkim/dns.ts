// The only code of the command that reaches the network.
import { Resolver } from 'node:dns/promises';
import type { ResolveTxt } from '@imf/dkim';
import { UsageError } from '../output/failure.js';

const MAX_CACHED = 100_000;

/** Each name is asked for once in a run, even if that fails. */
export function resolverFromDns(server: string | undefined): ResolveTxt {
  const resolver = new Resolver({ timeout: 3000, tries: 2 });
  try {
    if (server !== undefined) resolver.setServers([server]);
  } catch {
    throw new UsageError('--dns-server must be an IP address, with or without a port, such as 192.0.2.1:53');
  }
  const answers = new Map<string, Promise<string[][]>>();
  return (name) => {
    if (answers.size >= MAX_CACHED) answers.clear();
    const answer = answers.get(name) ?? resolver.resolveTxt(name);
    answers.set(name, answer);
    return answer;
  };
}
