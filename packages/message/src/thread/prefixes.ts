// What mail programs put before a subject, in lower case, as the alternatives of a pattern.

export const REPLY_PREFIXES =
  're|aw|sv|vs|antw|antwort|odp|res|rif|ynt|yanıt|vá|atb|отв|ответ|απ|σχετ|השב|رد|回复|回覆|答复|答覆|返信|회신';

/** With Italian's `R:` and `I:`, which are too short to be taken off a subject that is written. */
export const OTHER_PREFIXES = 'r|i|fwd?|wg|tr|rv|enc|doorst|vb|vl|pd|ilt|пересл|πρθ|转发|轉寄|転送|전달';
