// Code that takes long to load, and that is needed in the middle of work which cannot wait for an import.
// Each is an entry of the bundle.
import { createRequire } from 'node:module';

const load = createRequire(__filename);

export const loadCharsetDetector = (): typeof import('./input/charset-detector.js') => load('./charset-detector.cjs');

export const loadBody = (): typeof import('@imf/body') => load('./body.cjs');

export const loadBounce = (): typeof import('@imf/bounce') => load('./bounce.cjs');

export const loadOutlook = (): typeof import('@imf/outlook') => load('./outlook.cjs');

/** It has native code, so it is not in the bundle, and may be missing. */
export const loadSqlite = (): typeof import('libsql') => load('libsql');
