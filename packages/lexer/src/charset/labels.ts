import { normalizeEncoding } from '@exodus/bytes/encoding-browser.js';

// Names met in mail that the WHATWG Encoding Standard lacks or reads otherwise, matched without punctuation.
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^.*utf7$/, 'utf-7'],
  [/^(cs)?iso2022kr$/, 'iso-2022-kr'],
  [/^hz(gb2312)?$/, 'hz'],
  [/^(iso2022jp.*|cp5022.)$/, 'iso-2022-jp'],
  [/^((cp|ms|windows)932|s(hift)?jis.*)$/, 'shift_jis'],
  [/^((cp|ms|windows)949|uhc)$/, 'euc-kr'],
  [/^((cp|ms|windows)936|euccn)$/, 'gbk'],
  [/^(cp|ms|windows)950$/, 'big5'],
  [/^(cp|ibm)850$/, 'cp850'],
  [/^(cp|ms|win|windows)(125\d|874).*/, 'windows-$2'],
  [/^iso8859(\d+)$/, 'iso-8859-$1'],
  [/^latin9$/, 'l9'],
  [/^macroman$/, 'mac'],
  [/^(euc|koi8)/, '$1-'],
];
const BEYOND_WHATWG = ['utf-7', 'iso-2022-kr', 'hz', 'cp850'];

/** The encoding that a charset label names, or `undefined`. */
export function resolveCharset(label: string): string | undefined {
  const bare = label.toLowerCase().replace(/^x-|[^a-z\d]/g, '');
  const alias = ALIASES.find(([pattern]) => pattern.test(bare));
  const name = alias ? bare.replace(...alias) : bare;
  if (alias && BEYOND_WHATWG.includes(name)) return name;
  const encoding = normalizeEncoding(label) ?? normalizeEncoding(name);
  return encoding && encoding !== 'replacement' ? encoding : undefined;
}
