import type { Topic } from './topic.js';

/** What `imf help` takes besides the name of a command. */
export const TOPICS: Record<string, { summary: string; load(): Promise<Topic> }> = {
  search: { summary: 'how to write a query for --search', load: async () => (await import('./search.js')).SEARCH },
  limits: { summary: 'the --max-* flags, for very large mail', load: async () => (await import('./limits.js')).LIMITS },
};

export function listTopics(): string {
  const lines = Object.entries(TOPICS).map(([name, { summary }]) => `  imf help ${name}  ${summary}`);
  return `\nMore help:\n${lines.join('\n')}`;
}
