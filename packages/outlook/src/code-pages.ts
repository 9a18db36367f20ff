// Windows names a charset by a number.

/** The others are known as `cp` and their number. */
const LABELS: Record<number, string | undefined> = {
  0: '',
  1200: '',
  10000: 'macintosh',
  20127: '',
  20866: 'koi8-r',
  20932: 'euc-jp',
  21866: 'koi8-u',
  28603: 'iso-8859-13',
  28605: 'iso-8859-15',
  38598: 'iso-8859-8',
  51932: 'euc-jp',
  51949: 'euc-kr',
  52936: 'hz-gb-2312',
  54936: 'gb18030',
  65000: 'utf-7',
};

export const labelOf = (codePage = 0): string => LABELS[codePage] ?? `cp${codePage}`;

/** Catalan to Swedish, then Indonesian, Basque, Afrikaans, Faroese, Irish, Malay, Swahili, Welsh and Galician. */
const WESTERN_LANGUAGES = [
  ...[0x03, 0x06, 0x07, 0x09, 0x0a, 0x0b, 0x0c, 0x0f, 0x10, 0x13, 0x14, 0x16, 0x1d],
  ...[0x21, 0x2d, 0x36, 0x38, 0x3c, 0x3e, 0x41, 0x52, 0x56],
];
/** Serbian and Bosnian in Cyrillic letters, which share their language's number with Croatian. */
const CYRILLIC_LOCALES = [0x0c1a, 0x1c1a, 0x201a, 0x281a, 0x301a];

/** Each ANSI code page, with the Internet code pages, the languages (MS-LCID) and the font charset of RTF that go with it. */
const ANSI_PAGES = [
  { page: 874, internet: [], languages: [0x1e], font: 222 },
  { page: 932, internet: [20932, 50220, 50221, 50222, 51932], languages: [0x11], font: 128 },
  { page: 936, internet: [52936, 54936], languages: [0x804, 0x1004], font: 134 },
  { page: 949, internet: [50225, 51949], languages: [0x12], font: 129 },
  { page: 950, internet: [], languages: [0x04], font: 136 },
  { page: 1250, internet: [28592], languages: [0x05, 0x0e, 0x15, 0x18, 0x1a, 0x1b, 0x1c, 0x24], font: 238 },
  {
    page: 1251,
    internet: [20866, 21866, 28595],
    languages: [0x02, 0x19, 0x22, 0x23, 0x2f, 0x3f, ...CYRILLIC_LOCALES],
    font: 204,
  },
  { page: 1252, internet: [28591, 28605], languages: WESTERN_LANGUAGES, font: 0 },
  { page: 1253, internet: [28597], languages: [0x08], font: 161 },
  { page: 1254, internet: [28599], languages: [0x1f], font: 162 },
  { page: 1255, internet: [28598, 38598], languages: [0x0d], font: 177 },
  { page: 1256, internet: [28596], languages: [0x01, 0x20, 0x29], font: 178 },
  { page: 1257, internet: [28594, 28603], languages: [0x25, 0x26, 0x27], font: 186 },
  { page: 1258, internet: [], languages: [0x2a], font: 163 },
];

export const ansiPageFor = (codePage = 0): number | undefined =>
  ANSI_PAGES.find(({ page, internet }) => page === codePage || internet.includes(codePage))?.page;

const ansiPageOfLanguage = (language: number): number | undefined =>
  ANSI_PAGES.find(({ languages }) => languages.includes(language))?.page;

export const ansiPageOfLocale = (locale = 0): number | undefined =>
  ansiPageOfLanguage(locale & 0xffff) ?? ansiPageOfLanguage(locale & 0x3ff);

export const ansiPageOfFont = (charset: number): number | undefined =>
  ANSI_PAGES.find(({ font }) => font === charset)?.page;
