import type { Rule } from '@imf/lexer/internal';

/** What a rule means and how to mend it. It stands apart from the rule, so that parsers do not carry it. */
export type Advice = readonly [rule: Rule, explanation: string, remedy: string];
