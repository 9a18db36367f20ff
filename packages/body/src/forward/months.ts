// The names of the months, which come from the runtime's Intl.

export const ENGLISH_MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

const monthsByLanguage = new Map<string, Map<string, number>>();

const keyOf = (word: string): string => word.toLowerCase().replace(/\.$/, '');

/** Long and short, in the form that they have beside a day. */
function monthsIn(language: string): Map<string, number> {
  const known = monthsByLanguage.get(language);
  if (known) return known;
  const months = new Map<string, number>();
  for (const month of ['long', 'short'] as const) {
    const format = new Intl.DateTimeFormat(language, { day: 'numeric', month, timeZone: 'UTC' });
    for (const index of ENGLISH_MONTHS.keys()) {
      const name = format.formatToParts(Date.UTC(2001, index)).find(({ type }) => type === 'month')?.value ?? '';
      if (!/^\p{L}/u.test(name)) continue;
      months.set(keyOf(name), index + 1);
      // Finnish cuts `lokakuuta` to `lokak.`, which Intl does not give.
      if (language === 'fi') months.set(name.replace(/uuta$/, ''), index + 1);
    }
  }
  monthsByLanguage.set(language, months);
  return months;
}

/**
 * The months, from 1, that the words name in any of the languages. In each, the last word that is a month counts.
 * `listopada` is October in Croatian and November in Polish, and `mar` a Tuesday in Spanish.
 */
export function namedMonths(words: string[], languages: string[]): number[] {
  const readings = languages.map((language) =>
    words.map((word) => monthsIn(language).get(keyOf(word))).findLast(Boolean),
  );
  return [...new Set(readings.filter((month) => month !== undefined))];
}
