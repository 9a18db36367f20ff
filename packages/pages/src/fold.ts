// Brings text to the form in which a search compares it: what a person would type for it on any keyboard.

export type Fold = (text: string) => string;

/** An archive gets this function's source, so it must use nothing from outside itself. */
export function createFold(): Fold {
  /** NFKD would make these a space with an accent, two primes, and the end of the word before. */
  const SIGNS: Record<string, string> = { '´': "'", '″': '"', '™': ' tm', '℠': ' sm' };

  /** What is typed, and the lower-case characters that it finds. Unicode decomposes none of them. */
  const TYPED_FOR = {
    "'": '‘’‚‛‹›′‵ʹʻʼʽʾʿꞌ׳',
    '"': '“”„‟«»ʺ〝〞〟״',
    '-': '‐‒–—―−⁃⸺⸻֊־',
    '/': '⁄∕',
    ae: 'æ',
    b: 'ƀɓ',
    d: 'đðɖɗ',
    e: 'əǝɛ',
    f: 'ƒ',
    g: 'ǥ',
    h: 'ħ',
    i: 'ıɨ',
    j: 'ȷ',
    k: 'ƙ',
    l: 'łƚ',
    n: 'ŋɲ',
    o: 'øɔ',
    oe: 'œ',
    ss: 'ß',
    t: 'ŧ',
    th: 'þ',
    u: 'ʉ',
    y: 'ƴ',
    z: 'ƶ',
    σ: 'ς',
  };

  /** The marks of other scripts, such as Devanagari's vowels, are never left out in typing. */
  const LEFT_OUT = [
    '\\u0300-\\u036f', // accents
    '\\u0591-\\u05bd\\u05bf\\u05c1\\u05c2\\u05c7', // Hebrew points
    '\\u064b-\\u065f\\u0670', // Arabic vowel marks
    '\\u0640', // the stroke that stretches an Arabic word
    '\\p{Default_Ignorable_Code_Point}', // soft hyphens, joiners, marks of direction and spaces of no width
  ];

  const typed = new Map(Object.entries(TYPED_FOR).flatMap(([plain, all]) => [...all].map((one) => [one, plain])));
  const sign = new RegExp(`[${Object.keys(SIGNS).join('')}]`, 'g');
  const untyped = new RegExp(`[${[...typed.keys(), ...LEFT_OUT].join('')}]`, 'gu');
  const notAscii = /[^\0-\x7f]+/g;

  return (text) => {
    // Some people write O`Brien.
    const unticked = text.replaceAll('`', "'");
    if (unticked.search(notAscii) < 0) return unticked.toLowerCase();
    return unticked
      .replace(sign, (one) => SIGNS[one])
      .replace(notAscii, (run) => run.normalize('NFKD'))
      .toLowerCase()
      .replace(untyped, (one) => typed.get(one) ?? '');
  };
}
