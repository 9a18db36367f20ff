// One-off entry identifiers (MS-OXCDATA §2.2.5.1), which spell a person out. Lists of them are laid out in several ways.
import { asSingleBytes, decodeUtf16, uint16At } from '../bytes.js';
import type { Values } from './values.js';

const PROVIDER = asSingleBytes(
  Uint8Array.of(0x81, 0x2b, 0x1f, 0xa4, 0xbe, 0xa3, 0x10, 0x19, 0x9d, 0x6e, 0x00, 0xdd, 0x01, 0x0f, 0x54, 0x02),
);
const IS_UNICODE = 0x8000;
/** The provider, a version and flags. */
const HEADER_SIZE = 20;
/** Of a list. Outlook allows a contact group a sixtieth of this. */
const MAX_SIZE = 2 ** 20;

export interface OneOff {
  name: string;
  /** It may be an Exchange name. */
  address: string;
}

export function readOneOffs(list: Uint8Array | undefined, values: Values): OneOff[] {
  const bytes = list?.subarray(0, MAX_SIZE) ?? new Uint8Array();
  const [before, ...pieces] = asSingleBytes(bytes).split(PROVIDER);
  let end = before.length;
  return pieces.map(({ length }) => {
    const entry = bytes.subarray(end, end + PROVIDER.length + length);
    end += entry.length;
    const strings = entry.subarray(HEADER_SIZE);
    const text = uint16At(entry, HEADER_SIZE - 2) & IS_UNICODE ? decodeUtf16(strings) : values.decode(strings);
    const [name = '', , address = ''] = text.split('\0');
    return { name, address };
  });
}
