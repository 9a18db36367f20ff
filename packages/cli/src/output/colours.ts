import picocolors from 'picocolors';

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb';

export const colours = picocolors.createColors(!NO_COLOR && wanted);

export const SEVERITY_COLOURS = { error: colours.red, obsolete: colours.magenta, warning: colours.yellow };
