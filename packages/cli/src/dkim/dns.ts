// The only code of the command that reaches the network.
import { Resolver } from 'node:dns/promises';
import { isIP, isIPv4, isIPv6 } from 'node:net';
import type { ResolveTxt } from '@imf/dkim';
import { UsageError } from '../output/failure.js';

const MAX_CACHED = 100_000;

const MAX_PORT = 65_535;

/** Node aborts on port 0, and wraps or drops other bad ports, so it would ask a server that nobody named. */
function isServer(text: string): boolean {
  if (isIP(text)) return true;
  const [, inBrackets = '', bare = '', port = '53'] = /^(?:\[(.+)\]|([^:]+))(?::(\d+))?$/.exec(text) ?? [];
  return (isIPv6(inBrackets) || isIPv4(bare)) && Number(port) >= 1 && Number(port) <= MAX_PORT;
}

function refuseServer(): never {
  throw new UsageError(
    `--dns-server must be an IP address, with or without a port from 1 to ${MAX_PORT}, such as 192.0.2.1:53 or [2001:db8::1]:53`,
  );
}

/** Each name is asked for once in a run, even if that fails. */
export function resolverFromDns(server: string | undefined): ResolveTxt {
  if (server !== undefined && !isServer(server)) refuseServer();
  const resolver = new Resolver({ timeout: 3000, tries: 2 });
  try {
    if (server !== undefined) resolver.setServers([server]);
  } catch {
    refuseServer();
  }
  const answers = new Map<string, Promise<string[][]>>();
  return (name) => {
    if (answers.size >= MAX_CACHED) answers.clear();
    const answer = answers.get(name) ?? resolver.resolveTxt(name);
    answers.set(name, answer);
    return answer;
  };
}
