// The end of a lint: a table of codes, and the answer in a sentence.
import type { Conformance } from '@imf/lexer';
import { adviceFor, countOf, type Triage } from '@imf/message/internal';
import { colours } from '../output/colours.js';
import { sharedTally } from '../output/tally.js';
import { plural } from '../output/words.js';

export class Totals {
  readonly #verdicts = sharedTally('verdicts');
  readonly #faultsByCode = sharedTally('faults by code');
  readonly #messagesByCode = sharedTally('messages by code');
  readonly #sums = sharedTally('sums');

  get messages(): number {
    return this.#sums.get('messages');
  }

  add(conformance: Conformance, { shown, rest, toMend }: Triage): void {
    this.#verdicts.add(conformance);
    this.#sums.add('messages');
    this.#sums.add('to mend', Math.min(toMend.length, 1));
    this.#sums.add('faults to mend', toMend.length);
    this.#sums.add('shown', shown.length);
    this.#sums.add('rest', countOf(rest));
    const findings = [...shown, ...rest];
    for (const { first, count } of findings) this.#faultsByCode.add(first.code, count);
    for (const code of new Set(findings.map(({ first }) => first.code))) this.#messagesByCode.add(code);
  }

  table(): string {
    const row = (count: unknown, messages: unknown, code: string, cause: string, cost: string): string =>
      `${String(count).padStart(7)} ${String(messages).padStart(9)}  ${code.padEnd(31)} ${cause.padEnd(8)} ${cost}\n`;
    const rows = this.#faultsByCode.byCount().map(([code, count]) => {
      const { cause, cost } = adviceFor(code);
      return row(count, this.#messagesByCode.get(code), code, cause, cost);
    });
    return rows.length ? colours.bold(row('count', 'messages', 'code', 'cause', 'cost')) + rows.join('') : '';
  }

  restLine(): string {
    const count = this.#sums.get('rest');
    const line = `Not shown: ${plural(count, 'note')} that the sender need not act on; --all shows them.`;
    return count ? `${colours.dim(line)}\n` : '';
  }

  sentence(): string {
    const [toMend, faults] = [this.#sums.get('to mend'), this.#sums.get('faults to mend')];
    const others = this.#sums.get('shown') - faults;
    const verdicts = this.#verdicts.byCount();
    const aside = others
      ? `Also found: ${plural(others, 'fault')} against the grammar that the sender did not cause, or need not mend.\n`
      : '';
    if (this.messages === 1) {
      if (faults)
        return `${aside}${plural(faults, 'fault')} to mend. By the grammar, the message is ${verdicts[0][0]}.\n`;
      if (others)
        return `Nothing needs mending by the sender. What is shown breaks the grammar, but is harmless or not the sender's doing.\n`;
      return `Nothing needs mending.${verdicts[0][0] === 'obsolete' ? ' It has older syntax, which every reader must accept.' : ''}\n`;
    }
    const answer = toMend
      ? `${toMend} of ${this.messages} messages ${toMend === 1 ? 'needs' : 'need'} mending`
      : `Nothing needs mending in ${this.messages} messages`;
    const counts = verdicts.map(([verdict, count]) => `${count} ${verdict}`).join(', ');
    return `${aside}${answer}. By the grammar alone, which also counts what servers added: ${counts}.\n`;
  }

  get hasShownFaults(): boolean {
    return this.#sums.get('shown') > 0;
  }
}
