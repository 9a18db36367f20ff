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
  'pixel',
  'kindle',
  'nokia',
  'motorola',
  'oneplus',
  'xiaomi',
  'htc',
  'lg',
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
  /(?!e-?mail|voicemail|airmail|mailroom)(?:\p{L}+mail|mail[\p{L}.]\p{L}+)/u, // Gmail, Mailspring, but not the post
  /(?:proton|aol|gmx|zoho|apple|edison|k-9) mail/,
  'laptop',
  /\p{L}*phone/u, // phone, smartphone
  /\p{L}*mobil\p{L}*/u, // mobile, Mobilgerät
  /\p{L}*tel[eé]fo+n\p{L}*/u, // Telefon, teléfono, telefoon
  /tablet\p{L}*/u, // tablet, tablette
  /m[oó]vil/, // Spanish
  'celular', // Spanish, Portuguese
  'handy', // German
  'cellulare', // Italian
  /smartfon\p{L}*/u, // Polish
  /(?:смартфон|телефон)\p{L}*/u, // Russian, Ukrainian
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

const LINKS = anyOf([
  /an?|the|on|and|app|e?-?mail|network|wireless|smart|secure|powered|by/,
  /une?|le|l['’]application|sur|appareil|réseau|sans|fil/, // French
  /der|dem|einem|gerät/, // German
  /el|la|il|o|no|correo|posta|dispositivo/, // Spanish, Italian, Portuguese
  /для|почты|мобильной|устройства/, // Russian
]);

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`, 'iu');

/** Each is matched against a whole short line, without its links and brackets. Its group must name a device. */
export const SENT_FROM_LINES = [
  // Sent from my Pixel 8, Sent from Yahoo Mail on Android
  `${SENT} (?:securely )?(?:${FROM}|by)(?: |(?<=[’']))(.+)`,
  // German: Von meinem iPhone gesendet
  '(?:diese (?:nachricht|e-?mail) wurde )?(?:von|mit) (.+) (?:gesendet|versendet)',
].map(whole);

/** These need no more proof. */
export const FIXED_LINES = [
  // Get Outlook for iOS
  `${GET}? ?outlook ${FOR} (?:ios|android|mac)(?: \\S+)?`,
  // Ann via mobile
  '(?:\\p{L}+ )?(?:from|via) (?:my )?(?:mobile|i(?:phone|pad)|android)(?: \\d+)?',
  // A letter is sent by airmail, but this is a program.
  'sent with airmail',
].map(whole);

/** In languages that are written without spaces. The group must have a name in Latin letters, or a word for a device. */
export const UNSPACED_LINES = [
  '(?:從我的|发自我的|傳送自|来自我的)(.{1,30})', // Chinese: 发自我的 iPhone
  '(.{1,30})から送信', // Japanese: iPhoneから送信
  '(.{1,30})에서 보냄', // Korean: 나의 iPhone에서 보냄
].map(whole);
export const UNSPACED_DEVICE = /[a-z]|手机|手機|平板|邮箱|郵件|裝置|设备|スマ|携帯|メール|폰|메일|갤럭시|기기/i;

export const NAMES_DEVICE = new RegExp(`(?<!\\p{L})${DEVICE}(?!\\p{L})`, 'iu');
export const STARTS_WITH_MY = new RegExp(`^${MY} `, 'iu');

/** The words that join the names in "my BlackBerry on the Rogers network". */
export const LINKING_WORD = whole(`${FROM}|${FOR}|${MY}|${LINKS}`);

const APOLOGY_WORDS = anyOf([
  /typo|brevity|spelling|auto-?correct|terse|thumbs|(?:excuse|forgive|pardon) (?:\S+ ){0,2}(?:errors|mistakes)/,
  /fautes|brièveté/, // French
  /tippfehler|kürze/, // German
  /erratas|brevedad/, // Spanish
  /refusi|brevità/, // Italian
  /typefout|tikfout/, // Dutch
]);

/** What people add to the line, as in "please excuse any typos". */
export const APOLOGY = new RegExp(APOLOGY_WORDS, 'iu');
