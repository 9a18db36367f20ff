// The months of the main European languages, for programs that write a date in their own locale.

/** In lower case and without accents. Russian, Polish and Czech have the form that a date takes. */
const MONTHS_BY_LANGUAGE = {
  german: 'januar februar marz april mai juni juli august september oktober november dezember',
  french: 'janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre',
  spanish: 'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
  italian: 'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
  portuguese: 'janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro',
  dutch: 'januari februari maart april mei juni juli augustus september oktober november december',
  scandinavian: 'januari februari marts april maj juni juli augusti september oktober november desember',
  polish: 'stycznia lutego marca kwietnia maja czerwca lipca sierpnia wrzesnia pazdziernika listopada grudnia',
  czech: 'ledna unora brezna dubna kvetna cervna cervence srpna zari rijna listopadu prosince',
  turkish: 'ocak subat mart nisan mayıs haziran temmuz agustos eylul ekim kasım aralık',
  russian: 'января февраля марта апреля мая июня июля августа сентября октября ноября декабря',
};

/** Short forms that are not the start of a name above. */
const IRREGULAR: Readonly<Record<string, number>> = { mrz: 3, mrt: 3, maerz: 3, маи: 5 };

/** The month, from 1, whose name starts with a word of three letters or more. It must be the same in every language. */
export function foreignMonthOf(word: string): number | undefined {
  const plain = word.normalize('NFD').replace(/\p{M}/gu, '');
  if (plain.length < 3) return undefined;
  if (Object.hasOwn(IRREGULAR, plain)) return IRREGULAR[plain];
  const months = Object.values(MONTHS_BY_LANGUAGE).flatMap((names) =>
    names.split(' ').flatMap((name, index) => (name.startsWith(plain) ? index + 1 : [])),
  );
  return months.every((month) => month === months[0]) ? months[0] : undefined;
}
