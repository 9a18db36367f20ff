#!/usr/bin/env node
import { reportFailure } from './output/failure.js';
import { runProgram } from './program.js';

runProgram(process.argv.slice(2)).catch(reportFailure);
