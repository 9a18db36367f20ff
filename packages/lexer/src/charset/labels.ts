import { TextDecoder } from '@exodus/bytes/encoding-browser.js';

type Alias = readonly [pattern: RegExp, name: string];

// Names met in mail that the WHATWG Encoding Standard lacks, without punctuation and with `cp` for any code
// page prefix. It lacks the first three encodings too.
const ALIASES: readonly Alias[] = [
  [/^.*utf7$/, 'utf-7'],
  [/^(cs)?iso2022kr$/, 'iso-2022-kr'],
  [/^hz(gb2312)?$/, 'hz'],
  [/^(iso2022jp.*|cp5022.)$/, 'iso-2022-jp'],
  [/^(cp932|s(hift)?jis.*)$/, 'sjis'],
  [/^(cp949|uhc)$/, 'euc-kr'],
  [/^(cp936|euccn)$/, 'gbk'],
  [/^cp950$/, 'big5'],
  [/^cp(125\d|874).*/, 'windows-$1'],
  [/^iso8859(\d+)$/, 'iso-8859-$1'],
  [/^latin9$/, 'l9'],
  [/^macroman$/, 'mac'],
  [/^(euc|koi8)/, '$1-'],
];
function whatwgName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The encoding that a charset label names, or `undefined`. */
export function resolveCharset(label: string): string | undefined {
  const bare = label
    .toLowerCase()
    .replace(/^x-|[^a-z\d]/g, '')
    .replace(/^(ms|ibm|windows|win)/, 'cp');
  const alias = ALIASES.find(([pattern]) => pattern.test(bare));
  const name = alias ? bare.replace(...alias) : bare;
  return whatwgName(label) ?? whatwgName(name) ?? (ALIASES.slice(0, 3).includes(alias as Alias) ? name : undefined);
}
