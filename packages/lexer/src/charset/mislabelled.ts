// Tells UTF-8 under a legacy label. Short legacy text can be valid UTF-8 by chance, as "PÓŁ" and "谢谢" are, so valid
// bytes are not enough: the labelled reading must be one that nobody writes.

/** What an error or an unused byte decodes to. */
const UNREADABLE = /[\ufffd\x80-\x9f\ue000-\uf8ff]/;

/** What UTF-8 looks like in a charset of one byte a character, and real text does not. */
const GARBLED = [
  // `GrÃœße`, `РџСЂ`: a capital beyond ASCII inside a word.
  /\p{Ll}(?![A-Z])\p{Lu}/u,
  // `Ã©`, `â‚¬`, `п╟`: a symbol right after a letter beyond ASCII.
  /(?![A-Za-z])\p{L}(?![®™°´²³])[\p{S}\p{No}¡¿§¶ªº†‡‰•‚„ƒˆ]/u,
  // `Ã–l`, `Ãœber`, `Â®`: how the accented letters and the symbols of Latin-1 start.
  /(?<!\p{Lu})[ÃĂÂ][^\0-\x7f]|Â[\xa0®°²³´]/u,
  // `Р”Р°`: a quotation mark inside a word.
  /(?![A-Za-z])\p{L}[“”«»‘‹›]\p{L}/u,
];

/** Chance makes the rare letters from U+0180 on; real text in UTF-8 is in these ranges. */
const EVERYDAY = /[\xa0-\u021b\u0386-\u045f\u05d0-\u06ff\u0900-\ud7ff\uff00-\uffef\u{10000}-\u{1ffff}]/gu;

/** So many different everyday characters do not come about by chance. One of three bytes counts double. */
const BEYOND_CHANCE = 4;

function isBeyondChance(asUtf8: string): boolean {
  const seen = new Set<string>();
  let weight = 0;
  for (const [char] of asUtf8.matchAll(EVERYDAY)) {
    if (!seen.has(char)) weight += char < '\u0800' ? 1 : 2;
    if (weight >= BEYOND_CHANCE) return true;
    seen.add(char);
  }
  return false;
}

/** `Grüße`, which a charset of two bytes a character reads as `Gr眉脽e`. */
const ACCENT_IN_WORD = /[A-Za-z][a-z][\xdf-\u017f]|[\xc0-\u017f][a-z]{2}/;

const isMultiByte = (name: string): boolean => /^(gb|big5|euc|shift)/.test(name);

/** Chooses between two readings of the same bytes. `name` is that of the labelled charset. */
export function isMislabelledUtf8(asLabelled: string, asUtf8: string, name: string): boolean {
  if (UNREADABLE.test(asLabelled)) return true;
  if (isMultiByte(name)) return isBeyondChance(asUtf8) || ACCENT_IN_WORD.test(asUtf8);
  if (GARBLED.some((pattern) => pattern.test(asLabelled))) return true;
  // `Г–l`: a letter of another alphabet, where UTF-8 has a Latin one before a small letter.
  if (/[\u0370-\u06ff]/.test(asLabelled) && /[\xc0-\u017f][a-z]/.test(asUtf8)) return true;
  // A Latin word in capitals makes a rare letter, but French has `é\xa0»`, which makes an everyday one.
  return isBeyondChance(asUtf8.replace(/(?<=[A-Za-z])[\u3000-\ud7ff]/g, ''));
}
