/** For each code, what it means and how to mend it. It stands apart from the rules, so that parsers do not carry it. */
export type Advice<Code extends string> = Record<Code, readonly [explanation: string, remedy: string]>;
