import picocolors from 'picocolors';

import { isTerminal } from './stdout.js';

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : isTerminal && TERM !== 'dumb';

export const colours = picocolors.createColors(!NO_COLOR && wanted);

export const SEVERITY_COLOURS = { error: colours.red, obsolete: colours.magenta, warning: colours.yellow };
