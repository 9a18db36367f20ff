import { readMsg, readTnef } from '@imf/outlook';

const MSG_START = '\xd0\xcf\x11\xe0';
const TNEF_START = '\x78\x9f\x3e\x22';

/** A .msg or a winmail.dat as the bytes of an .eml, or `undefined` for any other file. */
export function convertOutlook(bytes: Uint8Array): Uint8Array | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === MSG_START) return readMsg(bytes).toBytes();
  return start === TNEF_START ? readTnef(bytes).toBytes() : undefined;
}
