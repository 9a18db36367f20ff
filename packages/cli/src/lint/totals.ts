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

  add(conformance: Conformance, { shown, rest }: Triage): void {
    this.#verdicts.add(conformance);
    this.#sums.add('messages');
    this.#sums.add('to mend', Math.min(shown.length, 1));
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
    const [toMend, faults] = [this.#sums.get('to mend'), this.#sums.get('shown')];
    const verdicts = this.#verdicts.byCount();
    if (this.messages === 1) {
      const answer = faults ? `${plural(faults, 'fault')} to mend` : 'Nothing needs mending';
      return `${answer}. By the grammar, the message is ${verdicts[0][0]}.\n`;
    }
    const answer = toMend
      ? `${toMend} of ${this.messages} messages ${toMend === 1 ? 'needs' : 'need'} mending`
      : `Nothing needs mending in ${this.messages} messages`;
    return `${answer}. By the grammar: ${verdicts.map(([verdict, count]) => `${count} ${verdict}`).join(', ')}.\n`;
  }

  get hasShownFaults(): boolean {
    return this.#sums.get('shown') > 0;
  }
}
