// Word and Outlook write signs as plain letters in the fonts Symbol and Wingdings. Without its font, `5 μg` reads `5 mg`.

export type SymbolFont = ReadonlyMap<string, string>;

const pair = (written: string, shown: string): [string, string][] =>
  Array.from(shown, (sign, index) => [written[index], sign]);

const FONTS = new Map<string, SymbolFont>([
  [
    'symbol',
    new Map([
      ...pair('abcdefghijklmnopqrstuvwxyz', 'αβχδεφγηιϕκλμνοπθρστυϖωξψζ'),
      ...pair('ABCDEFGHIJKLMNOPQRSTUVWXYZ', 'ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ'),
      ...pair('£³¹»º´¸¥Öå¢²·', '≤≥≠≈≡×÷∞√∑′″•'),
      ...pair('¬®«ÜÞÛ', '←→↔⇐⇒⇔'),
    ]),
  ],
  ['wingdings', new Map([...pair('JKL§Øàè', '☺😐☹▪➢→➔'), ...pair('üûþý¨', '✓✗☑☒☐')])],
]);

export const symbolFontOf = (family: string): SymbolFont | undefined =>
  FONTS.get(/^["']?(symbol|wingdings)["']?$/i.exec(family)?.[1].toLowerCase() ?? '');

/** Word may write the same letter in the private use area, at U+F000 and up. */
const plainLetter = (letter: string): string =>
  letter >= '\uf020' && letter <= '\uf0ff' ? String.fromCharCode(letter.charCodeAt(0) - 0xf000) : letter;

/** A word is left alone, since the font of a bullet often runs on into the text after it. */
export const fromSymbolFont = (text: string, font: SymbolFont): string =>
  /[a-z]{3}/.test(text) ? text : text.replace(/\S/g, (letter) => font.get(plainLetter(letter)) ?? letter);
