// The end of a lint: a table of codes, and the answer in a sentence.
import type { Conformance, Severity } from '@imf/lexer';
import { adviceFor, countOf, type Triage } from '@imf/message/internal';
import { colours } from '../output/colours.js';
import { sharedTally } from '../output/tally.js';
import { plural } from '../output/words.js';

const RESULT_WORDS: Record<string, string> = {
  strict: 'valid',
  obsolete: 'valid with obsolete syntax',
  invalid: 'invalid',
};

const FAILING_WORDS: Record<Severity, string> = {
  error: 'any error',
  obsolete: 'any error or obsolete syntax',
  warning: 'any problem',
};

export class Totals {
  readonly #results = sharedTally('results');
  readonly #faultsByCode = sharedTally('faults by code');
  readonly #messagesByCode = sharedTally('messages by code');
  readonly #sums = sharedTally('sums');

  get messages(): number {
    return this.#sums.get('messages');
  }

  /** `failsByOthers` says that the message fails, but for none of the problems to fix. */
  add(conformance: Conformance, { shown, rest, toMend }: Triage, failsByOthers: boolean): void {
    this.#sums.add('failed by others', Number(failsByOthers));
    this.#results.add(conformance);
    this.#sums.add('messages');
    this.#sums.add('messages to fix', Math.min(toMend.length, 1));
    this.#sums.add('problems to fix', toMend.length);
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
    const line = `Not shown: ${plural(count, 'note')} that the sender need not act on. Use --all to see everything.`;
    return count ? `${colours.dim(line)}\n` : '';
  }

  sentence(): string {
    const [toFix, problems] = [this.#sums.get('messages to fix'), this.#sums.get('problems to fix')];
    const others = this.#sums.get('shown') - problems;
    const results = this.#results.byCount();
    const aside = others
      ? `Of what is shown, the sender did not cause or need not fix ${plural(others, 'problem')}.\n`
      : '';
    if (this.messages === 1) {
      const [[result]] = results;
      if (problems) return `${aside}${plural(problems, 'problem')} to fix. The message is ${RESULT_WORDS[result]}.\n`;
      if (others) return 'The sender has nothing to fix. What is shown is harmless, or the sender did not cause it.\n';
      const oldSyntax =
        result === 'obsolete' ? ' The message has obsolete syntax, which mail programs must accept.' : '';
      return `Nothing needs fixing.${oldSyntax}\n`;
    }
    const answer = toFix
      ? `${toFix} of ${this.messages} messages ${toFix === 1 ? 'needs' : 'need'} fixing`
      : `The senders have nothing to fix in ${this.messages} messages`;
    const counts = results.map(([result, count]) => `${count} ${RESULT_WORDS[result]}`).join(', ');
    return `${aside}${answer}. Checked against the standard, with the headers that servers added: ${counts}.\n`;
  }

  /** Says why the command fails, if fixing the mail would not change that. `failing` is the least severity that fails. */
  statusLine(failing: Severity): string {
    if (!this.#sums.get('failed by others')) return '';
    const purpose = this.#sums.get('messages to fix') ? 'count only the problems to fix' : 'pass such mail';
    return `The exit status is 1 because ${FAILING_WORDS[failing]} counts. Use --fail-on sender to ${purpose}.\n`;
  }

  get hasShownFaults(): boolean {
    return this.#sums.get('shown') > 0;
  }
}
