// The fast path for `<a.b@c.d> <e@f>`, which is strict. It must equal the general reader.
import { DOT_ATOM } from '@imf/address/internal';

const STRICT_ID = /* @__PURE__ */ new RegExp(`[ \t\r\n]*<(${DOT_ATOM}@${DOT_ATOM})>`, 'y');

export function readIdentifiersFast(text: string): string[] | undefined {
  const ids: string[] = [];
  STRICT_ID.lastIndex = 0;
  do {
    const match = STRICT_ID.exec(text);
    if (!match) return undefined;
    ids.push(match[1]);
  } while (STRICT_ID.lastIndex < text.length);
  return ids;
}
