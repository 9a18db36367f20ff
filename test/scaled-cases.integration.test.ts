// The cases of every package that have a `scale`, at full size.
import { describeScaledCases } from './support/cases/run.js';

describeScaledCases(import.meta.glob('../packages/*/src/**/*.cases.json', { eager: true }));
