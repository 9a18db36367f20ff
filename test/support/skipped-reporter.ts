// Ends a run with the tests that were skipped and why, so that a green run cannot hide them.
import { appendFileSync } from 'node:fs';
import type { Reporter, TestModule, Vitest } from 'vitest/node';

const NO_REASON = 'no reason is given';

function skippedByReason(modules: readonly TestModule[], isFiltered: boolean): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const module of modules) {
    for (const test of module.children.allTests()) {
      const result = test.result();
      if (result.state !== 'skipped') continue;
      // vitest marks the tests that -t leaves out as skipped too.
      if (isFiltered && !result.note) continue;
      const reason = result.note ?? NO_REASON;
      groups.set(reason, [...(groups.get(reason) ?? []), `${module.relativeModuleId} > ${test.fullName}`]);
    }
  }
  return groups;
}

export default class SkippedReporter implements Reporter {
  #vitest!: Vitest;

  onInit(vitest: Vitest): void {
    this.#vitest = vitest;
  }

  onTestRunEnd(modules: readonly TestModule[]): void {
    const groups = skippedByReason(modules, Boolean(this.#vitest.getGlobalTestNamePattern()));
    if (!groups.size) return;
    const list = [...groups]
      .map(([reason, names]) => [`Skipped, because ${reason}:`, ...names.sort()].join('\n  '))
      .join('\n\n');
    this.#vitest.logger.log(`${list}\n`);
    const summary = process.env.GITHUB_STEP_SUMMARY;
    if (summary) appendFileSync(summary, `### Skipped tests\n\n~~~text\n${list}\n~~~\n`);
  }
}
