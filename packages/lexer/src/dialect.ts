/** The version of the standard that the input is checked against. */
export type Dialect = 'rfc5322' | 'rfc2822' | 'drums-03' | 'lilly' | 'rfc822' | 'rfc733' | 'rfc724';

/** Every dialect. */
export const DIALECTS: readonly Dialect[] = ['rfc5322', 'rfc2822', 'drums-03', 'lilly', 'rfc822', 'rfc733', 'rfc724'];

export interface ParseOptions {
  /** @default 'rfc5322' */
  dialect?: Dialect;
  /** Whether RFC 6532 text is a warning (true) or an error (false). @default true */
  utf8?: boolean;
  /** The most diagnostics to list. `conformance` still reflects them all. @default 1000 */
  maxDiagnostics?: number;
}

/** The two dialects of 1977, which have their own atoms and addresses. */
export const isArpanet = (dialect: Dialect): dialect is 'rfc733' | 'rfc724' =>
  dialect === 'rfc733' || dialect === 'rfc724';

/** The dialects from before RFC 2822, which have no obsolete syntax. */
export const isBefore2822 = (dialect: Dialect): boolean => dialect === 'rfc822' || isArpanet(dialect);

/** The dialect that options ask for. A wrong name is the program's mistake, so it throws. */
export function dialectOf(options: ParseOptions | undefined): Dialect {
  const dialect = options?.dialect;
  if (!dialect || DIALECTS.includes(dialect)) return dialect || 'rfc5322';
  throw new RangeError(`Dialect ${dialect} is not one of ${DIALECTS}`);
}
