// `npm run generate`: rewrites the files that are made from the code. Tests check that they are current.
import { writeFileSync } from 'node:fs';
import { apiReport } from './api-report.js';
import { diagnosticsDoc } from './diagnostics-doc.js';

writeFileSync('api-report.md', apiReport);
writeFileSync('docs/diagnostics.md', diagnosticsDoc());
console.log('Wrote api-report.md and docs/diagnostics.md.');
