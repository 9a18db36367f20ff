import { TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { CODE_PAGES } from './code-pages.js';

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
  { pattern: /^(mac(centraleur.*|latin2)|cp10029)$/, name: 'macce' },
  { pattern: /^maciceland$/, name: 'macicelandic' },
];

/** Names that it lacks for encodings that it has. */
const ALIASES: readonly Alias[] = [
  { pattern: /^(iso2022jp.*|cp5022.)$/, name: 'iso-2022-jp' },
  { pattern: /^(cp932|s(hift)?jis.*)$/, name: 'sjis' },
  { pattern: /^(cp949|uhc)$/, name: 'euc-kr' },
  { pattern: /^(cp936|euccn)$/, name: 'gbk' },
  { pattern: /^cp950$/, name: 'big5' },
  { pattern: /^cp(125\d|874).*/, name: 'windows-$1' },
  { pattern: /^(?:(?:iso)?8859|cp2859)(\d+)$/, name: 'iso-8859-$1' },
  { pattern: /^cp65001$/, name: 'utf-8' },
  { pattern: /^maccyrillic$/, name: 'x-mac-cyrillic' },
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

/** The encoding that a label names, if it is a name and nothing else. */
export function resolveName(label: string): string | undefined {
  const bareLabel = label
    .toLowerCase()
    .replace(/^x-|[^a-z\d]/g, '')
    .replace(/^(ms(dos)?|(cs)?ibm|cspc|windows|win|dos|ansi|cp)0*(?=\d)|^(?=\d{3,4}$)/, 'cp');
  if (Object.hasOwn(CODE_PAGES, bareLabel)) return bareLabel;
  return whatwgName(label) ?? renamed(bareLabel, OWN_ENCODINGS) ?? whatwgName(renamed(bareLabel, ALIASES) ?? bareLabel);
}

/** More than any label has, however broken. */
const MAX_LABEL = 100;

/** `charset=koi8-r`, `3D"utf-8"`, `utf-8,format=flowed`, `iso-8859-2http-equiv`: the first piece that is a name. */
function recoverBrokenLabel(label: string): string | undefined {
  const pieces = label
    .slice(0, MAX_LABEL)
    .replace(/^3D/i, '')
    .split(/[^\w.:-]+|(?<=-\d+)(?=[a-z])/i);
  return pieces.map(resolveName).find(Boolean);
}

/** These say only that the sender's program took the text for ASCII, or did not know. */
export const saysNothing = (label: string): boolean => /^\W*$|ascii|ansi_x3|iso-?646|user-defined/i.test(label);

/** The encoding that a charset label names, or `undefined`. */
export function resolveCharset(label: string): string | undefined {
  return resolveName(label) ?? recoverBrokenLabel(label);
}
