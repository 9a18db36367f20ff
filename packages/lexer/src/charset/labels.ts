import { TextDecoder } from '@exodus/bytes/encoding-browser.js';

interface Alias {
  /** Matches a label without its punctuation, and with `cp` for any code page prefix. */
  pattern: RegExp;
  /** What the match is replaced with. */
  name: string;
}

/** Encodings of mail that the WHATWG Encoding Standard lacks. */
const OWN_ENCODINGS: readonly Alias[] = [
  { pattern: /^.*utf7$/, name: 'utf-7' },
  { pattern: /^(cs)?iso2022kr$/, name: 'iso-2022-kr' },
  { pattern: /^hz(gb2312)?$/, name: 'hz' },
];

/** Names that it lacks for encodings that it has. */
const ALIASES: readonly Alias[] = [
  { pattern: /^(iso2022jp.*|cp5022.)$/, name: 'iso-2022-jp' },
  { pattern: /^(cp932|s(hift)?jis.*)$/, name: 'sjis' },
  { pattern: /^(cp949|uhc)$/, name: 'euc-kr' },
  { pattern: /^(cp936|euccn)$/, name: 'gbk' },
  { pattern: /^cp950$/, name: 'big5' },
  { pattern: /^cp(125\d|874).*/, name: 'windows-$1' },
  { pattern: /^iso8859(\d+)$/, name: 'iso-8859-$1' },
  { pattern: /^latin9$/, name: 'l9' },
  { pattern: /^macroman$/, name: 'mac' },
  { pattern: /^(euc|koi8)/, name: '$1-' },
];

function whatwgName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function renamed(bareLabel: string, aliases: readonly Alias[]): string | undefined {
  const alias = aliases.find(({ pattern }) => pattern.test(bareLabel));
  return alias && bareLabel.replace(alias.pattern, alias.name);
}

/** The encoding that a charset label names, or `undefined`. */
export function resolveCharset(label: string): string | undefined {
  const bareLabel = label
    .toLowerCase()
    .replace(/^x-|[^a-z\d]/g, '')
    .replace(/^(ms|ibm|windows|win)/, 'cp');
  return whatwgName(label) ?? renamed(bareLabel, OWN_ENCODINGS) ?? whatwgName(renamed(bareLabel, ALIASES) ?? bareLabel);
}
