// What `imf fix` says on stderr: each change of one message, or a summary of many.
import type { Repair } from '@imf/message';
import { note } from './failure.js';
import { Tally } from './tally.js';
import { plural } from './words.js';

export function listRepairs(place: string, { changes, remaining }: Repair): void {
  for (const { field, codes, after, before, breaksSignature } of changes) {
    note(`${place}: ${after || !before ? 'rewrote' : 'removed'} ${field || 'a line'} (${codes.join(', ')})`);
    if (breaksSignature) note(`${place}: warning: ${field} is DKIM-signed, and the signature will no longer verify`);
  }
  for (const { code, message, line } of remaining.diagnostics) {
    note(`${place}: not fixed at line ${line}: ${message} (${code})`);
  }
}

const MAX_PLACES = 5;

export class RepairSummary {
  readonly #fixed = new Tally();
  readonly #left = new Tally();
  readonly #dialects = new Tally();
  readonly #placesOfBroken: string[] = [];
  #messages = 0;
  #changed = 0;
  #broken = 0;

  add(place: string, dialect: string, { changes, remaining }: Repair): void {
    this.#messages++;
    this.#dialects.add(dialect);
    if (changes.length) this.#changed++;
    for (const code of changes.flatMap(({ codes }) => codes)) this.#fixed.add(code);
    for (const { code } of remaining.diagnostics) this.#left.add(code);
    if (changes.some((change) => change.breaksSignature) && this.#broken++ < MAX_PLACES) {
      this.#placesOfBroken.push(place);
    }
  }

  print({ withDialects }: { withDialects: boolean }): void {
    if (!this.#messages) return;
    note(`imf: repairs in ${this.#changed} of ${plural(this.#messages, 'message')}; --verbose lists each`);
    if (withDialects) note(`  read as ${this.#dialects.describe()}`);
    if (this.#changed) note(`  fixed: ${this.#fixed.describe()}`);
    if (this.#left.describe()) note(`  not fixed: ${this.#left.describe()}`);
    if (!this.#broken) return;
    note(`imf: warning: the DKIM signature of ${plural(this.#broken, 'message')} will no longer verify:`);
    for (const place of this.#placesOfBroken) note(`  ${place}`);
    if (this.#broken > MAX_PLACES) note(`  and ${this.#broken - MAX_PLACES} more`);
  }
}
