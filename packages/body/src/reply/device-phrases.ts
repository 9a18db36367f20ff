// What a phone or a mail program writes under a reply, such as "Sent from my iPhone". A phrase with no language beside it
// is English, or a name.
import { anyOf } from '../any-of.js';

const SENT = anyOf([
  'sent',
  'envoyé', // French
  'gesendet', // German
  'versendet', // German
  /enviad[oa]/, // Spanish, Portuguese
  /inviat[oa]/, // Italian
  'verzonden', // Dutch
  'verstuurd', // Dutch
  'sendt', // Danish, Norwegian
  'skickat', // Swedish
  /wysłan[eo]/, // Polish
  'lähetetty', // Finnish
  'odesláno', // Czech
  'отправлено', // Russian
  'надіслано', // Ukrainian
  'trimis', // Romanian
  'dikirim', // Indonesian
]);

const FROM = anyOf([
  'from',
  'via',
  'with',
  'using',
  'by',
  'de', // French, Spanish, Portuguese
  'depuis', // French
  'avec', // French
  /à partir d[e’']/, // French
  'von', // German
  'vom', // German
  'mit', // German
  'aus', // German
  'über', // German
  'desde', // Spanish
  'con', // Spanish, Italian
  'do', // Portuguese
  'com', // Portuguese
  /a partir d[eo]/, // Portuguese
  'da', // Italian
  'dal', // Italian
  'van', // Dutch
  'vanaf', // Dutch
  'vanuit', // Dutch
  'met', // Dutch
  'fra', // Danish, Norwegian
  'från', // Swedish
  'med', // Danish, Norwegian, Swedish
  /ze?/, // Polish, Czech
  'с', // Russian
  'со', // Russian
  'из', // Russian
  'з', // Ukrainian
  'dari', // Indonesian
]);

const MY = anyOf([
  'my',
  'mon', // French
  'ma', // French
  'meinem', // German
  'mi', // Spanish
  'meu', // Portuguese
  'mio', // Italian
  'mijn', // Dutch
  'min', // Danish, Norwegian, Swedish
  'mojego', // Polish
  'моего', // Russian
]);

const DEVICE = anyOf([
  /i(?:phone|pad|pod|os)/,
  'android',
  'blackberry',
  'galaxy',
  'samsung',
  'huawei',
  'xperia',
  'windows',
  'outlook',
  'yahoo',
  'thunderbird',
  'sparrow',
  'superhuman',
  'spark',
  'nine',
  'boxer',
  'device',
  /cell(?:ular)?/,
  /\p{L}*mail\p{L}*/u, // Mail, Gmail, ProtonMail
  /\p{L}*phone/u, // phone, smartphone
  /\p{L}*mobil\p{L}*/u, // mobile, Mobilgerät
  /\p{L}*tel[eé]fo+n\p{L}*/u, // Telefon, teléfono, telefoon
  /tablet\p{L}*/u, // tablet, tablette
  /m[oó]vil/, // Spanish
  'celular', // Spanish, Portuguese
  'handy', // German
]);

const GET = anyOf([
  'get',
  /télécharge[rz]/, // French
  'obtenir', // French
  'obtener', // Spanish
  'obter', // Portuguese
  'scarica', // Italian
  'ottieni', // Italian
  'hent', // Danish, Norwegian
  'hämta', // Swedish
  'pobierz', // Polish
  '获取', // Chinese
]);

const FOR = anyOf([
  'for',
  'pour', // French
  'para', // Spanish, Portuguese
  'per', // Italian
  'für', // German
  'voor', // Dutch
  'til', // Danish
  'för', // Swedish
  'dla', // Polish
]);

const FEW_WORDS = '(?:\\S+ ){0,3}';
const AFTERTHOUGHT = '(?:[.,;:–-] .*)?';

/** Each is matched against a whole short line, without its links and brackets. */
export const DEVICE_LINES = [
  // Sent from my Pixel 8
  `${SENT} ${FROM} ${MY} \\S+(?: \\S+){0,5}`,
  // Sent from Yahoo Mail on Android, please excuse typos
  `${SENT} (?:securely )?${FROM} ?${FEW_WORDS}${DEVICE}(?!\\p{L})(?: \\S+){0,4}${AFTERTHOUGHT}`,
  // German: Von meinem iPhone gesendet
  `(?:diese (?:nachricht|e-?mail) wurde )?(?:von|mit) ${FEW_WORDS}\\S*${DEVICE}.* (?:gesendet|versendet)\\.?`,
  // Get Outlook for iOS
  `${GET}? ?outlook ${FOR} (?:ios|android|mac)(?: \\S+)?`,
  // Ann via mobile
  '(?:\\p{L}+ )?(?:from|via) (?:my )?(?:mobile|i(?:phone|pad)|android)(?: \\d+)?',
  // Chinese: 发自我的 iPhone
  '(?:從我的|发自我的|傳送自|来自我的).{1,30}',
  // Japanese: iPhoneから送信
  '.{1,30}から送信',
  // Korean: 나의 iPhone에서 보냄
  '.{1,30}에서 보냄',
].map((pattern) => new RegExp(`^${pattern}$`, 'iu'));

const CLAUSE_WORDS = anyOf([
  'it',
  'but',
  'they',
  'this',
  'that',
  'ça', // French
  'mais', // French
  'aber', // German
  'pero', // Spanish
]);

/** A line with a clause of its own is a sentence, as in "Sent from my work account it bounces". */
export const CLAUSE = new RegExp(` ${CLAUSE_WORDS} `, 'u');
