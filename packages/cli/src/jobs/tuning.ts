// How V8 is set up for worker threads.
import { setFlagsFromString } from 'node:v8';

/** A message is garbage once it is printed, so a larger heap for new objects only takes memory. */
export const YOUNG_HEAP_MB = 24;

/** Each thread compiles the code anew, on cores that are all busy. With less inlining, that costs less than it saves. */
export const inlineLess = (): void => setFlagsFromString('--max-inlined-bytecode-size-cumulative=120');
