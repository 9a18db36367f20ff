// The right values in these files are model-labelled. The runner describes their format.
import { describeCases } from '../../../test/support/cases/run.js';

describeCases(import.meta.glob('./**/*.cases.json', { eager: true }));
