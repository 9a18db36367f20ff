import type { Dialect } from '@imf/lexer';
import { Report, type Source, scan } from '@imf/lexer/internal';

/** A report that keeps nothing, for when only a value is wanted. */
export const quietReport = (dialect?: Dialect): Report => new Report({ dialect, maxDiagnostics: 0 });

export const scanQuietly = (text: string, dialect?: Dialect): Source => scan(quietReport(dialect), text);
