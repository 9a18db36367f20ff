// A program that reads a case from stdin, makes its call on the full-size input, and prints the result as JSON.
import { json } from 'node:stream/consumers';
import { LIBRARY_CALLS } from './calls.js';

const item = await json(process.stdin);
const { prefix, unit, count, suffix } = item.scale;
const result = await LIBRARY_CALLS[item.call](Buffer.from(prefix + unit.repeat(count) + suffix), item);
process.stdout.write(JSON.stringify(result));
