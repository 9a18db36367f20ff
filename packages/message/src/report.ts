import type { Severity } from '@imf/lexer';
import { Report, type Rule, severityOf } from '@imf/lexer/internal';
import type { HeaderField } from './header/field.js';
import type { MessageOptions } from './options.js';

export interface ValidateOptions extends MessageOptions {
  /** Makes LF or CR line endings an error, as they are on the wire. @default false */
  requireCrlf?: boolean;
  /** Adds warnings for mail that is about to go out. @default false */
  sending?: boolean;
  /** Diagnostic codes to ignore. They do not affect `conformance` either. */
  ignore?: readonly string[];
}

/** A report on a message, to which the parsers of field bodies report too. */
export class MessageReport extends Report {
  /** Added to each position: where the text under parse starts in the message. */
  offset = 0;
  /** Set while a field is read whose obsolete form takes any text. */
  anyTextIsObsolete = false;
  /** Listed or not. */
  count = 0;
  /** Those that are ignored too. */
  errorCount = 0;
  readonly #ignore: readonly string[] | undefined;

  constructor(options?: ValidateOptions) {
    super(options);
    this.inMessage = true;
    this.#ignore = options?.ignore;
  }

  override add(
    rule: Rule,
    start: number,
    end: number,
    severity: Severity | undefined = severityOf(rule, this.dialect),
  ): void {
    if (severity === 'error') this.errorCount++;
    if (!severity || this.#ignore?.includes(rule.code)) return;
    this.count++;
    const isForgiven = this.anyTextIsObsolete && severity === 'error';
    super.add(rule, start + this.offset, end + this.offset, isForgiven ? 'obsolete' : severity);
  }

  addAtName(rule: Rule, { name, start, end }: HeaderField): void {
    this.add(rule, start, Math.min(start + name.length, end));
  }

  /** Reports the first match of a pattern in a text that starts at `start`, and says whether there is one. */
  addMatch(rule: Rule, pattern: RegExp, text: string, start = 0): boolean {
    const match = pattern.exec(text);
    if (match) this.add(rule, start + match.index, start + match.index + match[0].length);
    return match !== null;
  }
}
