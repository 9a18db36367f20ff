// Guesses the charset of text that nothing declares. It is a bundle of its own, since the detector's models are large.
import { detectAll } from 'jschardet';

/** The charsets that mail is written in. The detector knows many more, and on short text would pick them. */
const LATIN = ['windows-1252', 'windows-1250', 'iso-8859-2', 'windows-1254', 'windows-1257'];
const OTHER_ALPHABETS = [
  'windows-1251',
  'koi8-r',
  'koi8-u',
  'ibm866',
  'iso-8859-5',
  'windows-1253',
  'iso-8859-7',
  'windows-1255',
  'windows-1256',
  'cp874',
];
const EAST_ASIAN = ['gb18030', 'big5', 'cp932', 'shift_jis', 'euc-jp', 'cp949', 'euc-kr'];

/** Enough to tell, and it keeps the cost of a large body down. */
const SAMPLE_SIZE = 1024;
/** By how much a charset must beat windows-1252 in text of Latin letters, and how sure an East Asian one must be there. */
const LEAD_OVER_WESTERN = 1.25;
const SURE = 0.2;

/** A tag with an 8-bit byte in it is kept. */
const ASCII_TAG = /<(?:(?![<>])[\x20-\x7e\s]){1,500}>/g;

/** A run of 8-bit bytes that starts a word, or is too long to be accents within one. */
const EIGHT_BIT_WORD = /(?<![A-Za-z\x80-\xff])[\x80-\xff]{3,}|[\x80-\xff]{5,}/g;

const BYTE_AFTER_LETTER = /[A-Za-z][\x8a-\x8f\x9a-\x9f\xa1-\xff]/.source;
const BYTE_BEFORE_LETTER = /[\xc0-\xff][a-z]/.source;
/** An 8-bit byte that is a letter in some Latin charset, beside an ASCII letter. */
const ACCENTED_LETTER = new RegExp(`${BYTE_AFTER_LETTER}|${BYTE_BEFORE_LETTER}`, 'g');

const TWO_EIGHT_BIT_BYTES = /[\x81-\x9f\xa1-\xff]{2}/;
/** Two characters of Shift_JIS, whose second bytes may be ASCII. */
const TWO_LEAD_BYTES = /[\x81-\x8f].[\x81-\x8f]/;

/** Fewer 8-bit bytes, or fewer accented letters, show nothing. */
const LEAST_EVIDENCE = 3;

/** The lines that have 8-bit bytes, without HTML tags, which would drown them. */
function sampleOf(bytes: Uint8Array): string {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 200);
  const text = Buffer.from(bytes.subarray(start, start + 32 * SAMPLE_SIZE)).toString('latin1');
  const lines = text.replace(ASCII_TAG, ' ').split('\n');
  return lines
    .filter((line) => /[\x80-\xff]/.test(line))
    .join('\n')
    .slice(0, SAMPLE_SIZE);
}

/** Western text has its 8-bit bytes one or two at a time, and most of them in words of ASCII letters. */
function hasWordsOfEightBitBytes(sample: string): boolean {
  const count = (pattern: RegExp): number => (sample.match(pattern) ?? []).join('').length;
  const wholeWords = sample.match(EIGHT_BIT_WORD) ?? [];
  // A row of one symbol is a rule, and no word.
  const inWords = wholeWords.filter((word) => new Set(word).size > 2).join('').length;
  return inWords * 2 > count(/[\x80-\xff]/g);
}

export function detectCharset(bytes: Uint8Array): string | undefined {
  const sample = sampleOf(bytes);
  const eightBitCount = sample.match(/[\x80-\xff]/g)?.length ?? 0;
  const hasLetters = (sample.match(ACCENTED_LETTER)?.length ?? 0) >= LEAST_EVIDENCE;
  // Lone symbols, such as © and curly quotes, are no other script and no other alphabet's letters.
  const hasOnlyLoneSymbols = !hasLetters && !TWO_EIGHT_BIT_BYTES.test(sample) && !TWO_LEAD_BYTES.test(sample);
  if (eightBitCount < LEAST_EVIDENCE || hasOnlyLoneSymbols) return undefined;
  const isOtherScript = hasWordsOfEightBitBytes(sample);
  const detectEncodings = [...(isOtherScript ? [] : LATIN), ...OTHER_ALPHABETS, ...EAST_ASIAN];
  const results = detectAll(Buffer.from(sample, 'latin1'), { minimumThreshold: 0, detectEncodings });
  const guesses = results.map(({ encoding, confidence }) => ({ label: String(encoding).toLowerCase(), confidence }));
  const bestOf = (labels: string[]): (typeof guesses)[number] | undefined =>
    guesses.find(({ label }) => labels.includes(label));
  if (isOtherScript) return bestOf([...OTHER_ALPHABETS, ...EAST_ASIAN])?.label;

  // The second byte of a character in Shift_JIS or Big5 may be an ASCII letter.
  const eastAsian = bestOf(EAST_ASIAN);
  const isSurelyEastAsian = eastAsian && eastAsian === guesses[0] && eastAsian.confidence > SURE;
  if (isSurelyEastAsian) return eastAsian.label;
  const latin = bestOf(LATIN);
  const western = bestOf(['windows-1252'])?.confidence ?? 0;
  const beatsWestern = latin && latin.confidence > western * LEAD_OVER_WESTERN;
  return hasLetters && beatsWestern ? latin.label : undefined;
}
