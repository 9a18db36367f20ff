import { readMsg, readTnef } from '@imf/outlook';

/** A .msg or a winmail.dat as the bytes of an .eml, or `undefined` for any other file. */
export function convertOutlook(bytes: Uint8Array): Uint8Array | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === '\xd0\xcf\x11\xe0') return readMsg(bytes).toBytes();
  return start === '\x78\x9f\x3e\x22' ? readTnef(bytes).toBytes() : undefined;
}
