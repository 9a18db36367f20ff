#!/usr/bin/env node
import { reportFailure } from './output/failure.js';

import { createProgram } from './program.js';

createProgram().parseAsync().catch(reportFailure);
