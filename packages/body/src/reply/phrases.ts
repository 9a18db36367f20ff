// What mail programs write around a quote. A phrase with no language beside it is English.
import { anyOf } from '../any-of.js';

const WROTE_WORDS = anyOf([
  'wrote',
  'writes',
  'said',
  'replied',
  'commented',
  'a écrit', // French
  'écrivait', // French
  'schrieb', // German
  'schreef', // Dutch
  'geschreven', // Dutch
  /escribi[óo]/, // Spanish
  'escreveu', // Portuguese
  'ha scritto', // Italian
  'ha escrit', // Catalan
  'va escriure', // Catalan
  'skrev', // Danish, Norwegian, Swedish
  'skriver', // Danish, Norwegian, Swedish
  'kirjoitti', // Finnish
  /napisał(?:\(a\)|a)?/, // Polish
  'pisze', // Polish
  /napsal(?:\(a\)|a)?/, // Czech
  /napísal(?:\(a\)|a)?/, // Slovak
  'írta', // Hungarian
  'a scris', // Romanian
  'yazdı', // Turkish
  /написал(?:\(а\)|а)?/, // Russian
  'пишет', // Russian
  /написав(?:\(ла\))?/, // Ukrainian
  'пише', // Ukrainian
  'написа', // Bulgarian
  'έγραψε', // Greek
  'menulis', // Indonesian
  'đã viết', // Vietnamese
  'rašė', // Lithuanian
  'kirjutas', // Estonian
  /כתב(?:\/ה)?/, // Hebrew
  'كتب', // Arabic
  /je napisao(?:\/la)?/, // Croatian
  /je napisal(?:\/a)?/, // Slovene
]);

/** In these languages, other letters may stand right beside the word. */
const WROTE_WITHOUT_SPACES = anyOf([
  '写道', // Chinese, simplified
  '寫道', // Chinese, traditional
  '작성', // Korean
  '書きました', // Japanese
  'のメッセージ', // Japanese
  'のメール', // Japanese
  'เขียนว่า', // Thai
]);

/** The verb of `On DATE, NAME wrote:`. */
export const WROTE = new RegExp(`(?<!\\p{L})${WROTE_WORDS}(?!\\p{L})|${WROTE_WITHOUT_SPACES}`, 'iu');

const ON_WORDS = anyOf([
  'on',
  'at',
  'in',
  'le', // French
  'am', // German
  'el', // Spanish
  'il', // Italian
  'op', // Dutch
  'em', // Portuguese
  'no dia', // Portuguese
  'den', // Danish, Norwegian, Swedish
  'på', // Danish, Norwegian, Swedish
  'w dniu', // Polish
  'dnia', // Polish
  'dne', // Czech
  'dňa', // Slovak
  'pe', // Romanian
  'în', // Romanian
  'pada', // Indonesian
  'vào', // Vietnamese
  'στις', // Greek
  'в', // Russian
]);

const ON_WITHOUT_SPACES = anyOf([
  '在', // Chinese, simplified
  '於', // Chinese, traditional
]);

/** The first word of `On DATE, NAME wrote:`. */
export const OPENER = new RegExp(`^(?:${ON_WORDS}\\s|${ON_WITHOUT_SPACES})`, 'iu');

const BANNER_TITLES = anyOf([
  /original (?:message|e-?mail|appointment)/,
  /(?:begin )?forwarded message/,
  /(?:begin )?forwarded by .*/, // Lotus Notes
  'reply message',
  'replied message',
  /(?:please )?(?:reply|type your reply|write) above this line/, // help desks
  /(?:message|mail|e-mail) d['’]origine/, // French
  /message (?:original|initial|transféré)/, // French
  'mail original', // French
  /début du message (?:réexpédié|transféré)/, // French, Apple Mail
  /ursprüngliche (?:nachricht|mitteilung|daten)/, // German
  /original-?nachricht/, // German
  'weitergeleitete nachricht', // German
  /anfang der weitergeleiteten (?:nachricht|e-mail)/, // German, Apple Mail
  /mensaje (?:original|reenviado)/, // Spanish
  'inicio del mensaje reenviado', // Spanish, Apple Mail
  /mensagem (?:original|encaminhada)/, // Portuguese
  /messaggio (?:originale|inoltrato)/, // Italian
  'inizio messaggio inoltrato', // Italian, Apple Mail
  /(?:oorspronkelijk|origineel|doorgestuurd) bericht/, // Dutch
  'begin doorgestuurd bericht', // Dutch, Apple Mail
  /oprindelig (?:besked|meddelelse)/, // Danish
  'opprinnelig melding', // Norwegian
  'ursprungligt meddelande', // Swedish
  'originalmeddelande', // Swedish
  'alkuperäinen viesti', // Finnish
  'wiadomość oryginalna', // Polish
  'oryginalna wiadomość', // Polish
  /původní (?:zpráva|e-mail)/, // Czech
  'eredeti üzenet', // Hungarian
  /(?:исходное|пересылаемое|пересланное) сообщение/, // Russian
  '原始邮件', // Chinese, simplified
  '邮件原件', // Chinese, simplified
  '转发的邮件', // Chinese, simplified
  '原始郵件', // Chinese, traditional
  '元のメッセージ', // Japanese
  '転送メッセージ', // Japanese
  /원본 (?:메일|메시지)/, // Korean
]);

/** All the words of a line such as `-----Original Message-----`. */
export const BANNER = new RegExp(`^${BANNER_TITLES}$`, 'iu');

/** Some are stems, since their endings vary. */
const FORWARDED = anyOf([
  'forward',
  'transféré', // French
  'réexpédié', // French
  'weitergeleitet', // German
  'reenviado', // Spanish
  'encaminhad', // Portuguese
  'inoltrato', // Italian
  'doorgestuurd', // Dutch
  'videresendt', // Danish, Norwegian
  'vidarebefordra', // Swedish
  'lähetetty', // Finnish
  'välitetty', // Finnish
  'przekazan', // Polish
  'přeposl', // Czech
  'přeposíl', // Czech
  'preposl', // Slovak
  'preposiel', // Slovak
  'proslijeđen', // Croatian
  'továbbított', // Hungarian
  'redirecționat', // Romanian
  /[iİ]letilen/, // Turkish
  /[iİ]leti başlangıcı/, // Turkish
  'пересл', // Russian, Ukrainian
  'перенаправл', // Russian, Ukrainian
  'пересыл', // Russian
  'пересил', // Ukrainian
  'προωθ', // Greek
  '转发', // Chinese, simplified
  '轉寄', // Chinese, traditional
  '転送', // Japanese
  '전달', // Korean
]);

/** A word for "forwarded", as a title has it. */
export const FORWARD_WORDS = new RegExp(FORWARDED, 'iu');

const BEGIN_WORDS = anyOf([
  'begin', // English, Dutch
  'début', // French
  'anfang', // German
  'inicio', // Spanish
  'inizio', // Italian
]);

/** Apple Mail's banner has no dashes: `Begin forwarded message:`. */
export const BEGIN_LINE = new RegExp(`^${BEGIN_WORDS} .*:$`, 'i');

const QUOTING_WORDS = anyOf([
  'quoting',
  'zitat von', // German
  'citando', // Spanish, Portuguese
  'citeren', // Dutch
  'цитирую', // Russian
]);

/** Horde's attribution has no date: `Quoting Ann <ann@example.org>:`. */
export const QUOTING_LINE = new RegExp(`^${QUOTING_WORDS} .*:$`, 'i');

const HEADER_NAMES = anyOf([
  'header',
  'en-tête', // French
  'kopfzeile', // German
  'cabecera', // Spanish
  'encabezado', // Spanish
  'cabeçalho', // Portuguese
  'intestazion', // Italian
]);

/** A writer says what is pasted, as in `Here are the headers:`. */
export const HEADER_WORDS = new RegExp(HEADER_NAMES, 'iu');

const HISTORY_POINTERS = anyOf([
  /below|inline|in red|thread|\bfyi\b/,
  /ci-dessous|plus bas/, // French
  /\bunten/, // German
  'abajo', // Spanish
  'abaixo', // Portuguese
  /\bsotto\b/, // Italian
  'hieronder', // Dutch
  /\bnedan|\bnedenfor/, // Swedish, Danish, Norwegian
  'ниже', // Russian
]);

/** A writer points to the history, as in `My answers are below:`. */
export const HISTORY_WORDS = new RegExp(HISTORY_POINTERS, 'iu');
