// Node's streams are found at run time, so that a program which uses only `simpleParser` bundles for any runtime.
import type * as NodeStreams from 'node:stream';

class Unavailable {
  constructor() {
    throw new TypeError("MailParser needs Node's streams, which this runtime lacks; use simpleParser");
  }
}

const streams = globalThis.process?.getBuiltinModule?.('node:stream');

export const PassThrough = (streams?.PassThrough ?? Unavailable) as typeof NodeStreams.PassThrough;
export const Transform = (streams?.Transform ?? Unavailable) as typeof NodeStreams.Transform;
