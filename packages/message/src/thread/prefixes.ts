// What mail programs put before a subject, in lower case and without the colon. No other package has a list of them.

/** A reply that imf writes has one "Re:" in place of these. */
export const REPLY_PREFIXES = [
  're',
  'aw', // German
  'antwort', // German, Lotus Notes
  'antw', // Dutch
  'sv', // Danish, Norwegian, Swedish
  'vs', // Finnish
  'odp', // Polish
  'res', // Portuguese
  'rif', // Italian
  'ynt', // Turkish
  'yanıt', // Turkish
  'vá', // Hungarian
  'atb', // Latvian, Welsh
  'отв', // Russian
  'ответ', // Russian
  'відп', // Ukrainian
  'απ', // Greek
  'σχετ', // Greek
  'השב', // Hebrew
  'رد', // Arabic
  '回复', // Chinese, simplified
  '答复', // Chinese, simplified
  '回覆', // Chinese, traditional
  '答覆', // Chinese, traditional
  '返信', // Japanese
  '회신', // Korean
  '답장', // Korean
];

/** Too short to be taken off a subject that is written, as in "R: a language for statistics". */
export const SHORT_REPLY_PREFIXES = [
  'r', // Italian
];

export const FORWARD_PREFIXES = [
  'fw',
  'fwd',
  'wg', // German
  'tr', // French
  'rv', // Spanish
  'enc', // Portuguese
  'i', // Italian
  'doorst', // Dutch
  'vb', // Swedish
  'vl', // Finnish
  'pd', // Polish
  'ilt', // Turkish
  'ilet', // Turkish
  'továbbítás', // Hungarian
  'пересл', // Russian
  'πρθ', // Greek
  'הועבר', // Hebrew
  '转发', // Chinese, simplified
  '轉寄', // Chinese, traditional
  '轉發', // Chinese, traditional
  '転送', // Japanese
  '전달', // Korean
];

// People also write the next ones as words of their own. They hint at what a message is, but stay in its subject, so that
// "FS: bicycle" does not join a thread named "Bicycle".

export const AMBIGUOUS_REPLY_PREFIXES = [
  'תשובה', // Hebrew, and the noun "answer"
];

export const AMBIGUOUS_FORWARD_PREFIXES = [
  'forward',
  'fs', // Icelandic, and "for sale"
];

/** The source of a pattern that matches a prefix from any of the lists. */
export const anyPrefix = (...lists: string[][]): string => `(?:${lists.flat().join('|')})`;
