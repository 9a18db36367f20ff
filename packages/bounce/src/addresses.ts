// The addresses in a report, which stand in free text.

/** The dot, and the symbols of atext (RFC 5322 §3.2.3) but for `'` and `|`, which often stand around an address. */
const SYMBOLS = '!#$%&*+/=?^_`{}~.\\-';
/** It starts at the start of a word, with no symbol but `_`. */
const LOCAL_PART = `(?<![\\p{L}\\d${SYMBOLS}])[\\p{L}\\d_][\\p{L}\\d'${SYMBOLS}]{0,99}`;
const QUOTED_LOCAL_PART = /(?<=<)"[^"\n]{1,64}"/;
/** Of an alphabet, so that an address ends where text in Chinese or Japanese runs on. */
const LETTERS_AND_DIGITS = '\\p{sc=Latin}\\p{sc=Cyrillic}\\p{sc=Greek}\\d';
const LABEL = `[${LETTERS_AND_DIGITS}][${LETTERS_AND_DIGITS}_-]{0,62}`;
const ADDRESS = new RegExp(`(?:${QUOTED_LOCAL_PART.source}|${LOCAL_PART})@${LABEL}(?:\\.${LABEL}){0,10}`, 'gu');

/** In a log or an X.400 address, as in `SMTP=bob@example.net`. */
const KEY = /\b(?:smtp|rfc-?822|to|rcpt|recipient|user|address)=/;
const CHINESE_OR_JAPANESE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}](?=\w)/u;
const ELLIPSIS = /\.{2,}/;
/** Text that runs into an address, and is not part of it. */
const LEAD = new RegExp(`^(?:.*${KEY.source}|.*${CHINESE_OR_JAPANESE.source}|.*${ELLIPSIS.source})`, 'iu');

const ONLY_ADDRESS = /^(?:"[^"]*"|[^\s<>@:,;]+)@[^\s<>@:,;]+$/;

/** The addresses in free text. */
export function addressesIn(text: string): string[] {
  const found = (text.includes('@') && text.match(ADDRESS)) || [];
  return found
    .map((address) => address.replace(LEAD, '').replace(/[_-]+$/, ''))
    .filter((address) => /.@/.test(address));
}

/** The address in a report's field, which may have a route or a comment, or be a pipe or a file. */
export function addressOf(value: string | undefined): string | undefined {
  if (!value || /^[|/]/.test(value)) return undefined;
  return ONLY_ADDRESS.test(value) ? value : addressesIn(value).at(-1);
}
