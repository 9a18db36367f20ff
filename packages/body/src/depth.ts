// The converter and the sanitiser recurse, and take quadratic time in the depth of elements.
import { Parser } from 'htmlparser2';

export const MAX_DEPTH = 256;

const TAG = /<(\/?)([a-z][^\s/<>]*)(?:[\s/][^<>]*)?>/gi;

function isTooDeep(html: string): boolean {
  let depth = 0;
  const parser = new Parser({
    onopentagname() {
      if (++depth > MAX_DEPTH) parser.pause();
    },
    onclosetag() {
      if (depth <= MAX_DEPTH) depth--;
    },
  });
  parser.write(html);
  return depth > MAX_DEPTH;
}

/** Keeps the text, the line breaks, the links and the pictures, and the elements whose content is not shown. */
function flatten(html: string, kept: RegExp): string {
  return html.replace(TAG, (tag, closes, name) => {
    if (kept.test(name)) return tag;
    return !closes && /^(br|p|div|tr|td|li|h\d)$/i.test(name) ? '<br>' : '';
  });
}

/** HTML whose elements are nested no deeper than the limit. It is not sanitised. */
export function withinDepth(html: string): string {
  if (!isTooDeep(html)) return html;
  const flat = flatten(html, /^(script|style|title|a|img)$/i);
  if (!isTooDeep(flat)) return flat;
  const bare = flatten(flat, /^(script|style|title)$/i);
  return isTooDeep(bare) ? bare.replaceAll('<', '&lt;') : bare;
}
