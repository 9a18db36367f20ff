// How automatic answers speak, by language.
import type { Phrase } from './any-of.js';

/** What a program puts before the subject or in its place, and no person writes. */
export const AUTO_REPLY_TITLES: Phrase[] = [
  /auto(?:matic|mated)?[ -]?(?:reply|response|responder)/,
  /(?:out of (?:the )?office|vacation|away) (?:auto[ -]?)?(?:reply|response)/,
  /automatische antwort|abwesenheits(?:notiz|nachricht|meldung)/, // German
  /réponse automatique|message d['’]absence/, // French
  'respuesta automática', // Spanish
  'risposta automatica', // Italian
  'resposta automática', // Portuguese
  /automatisch antwoord|afwezigheids(?:bericht|melding)/, // Dutch
  /automatis[kc]t? svar|autosvar/, // Swedish, Danish and Norwegian
  'automaattinen vastaus', // Finnish
  /odpowiedź automatyczna|automatyczna odpowiedź/, // Polish
  /automatická odpově[dď]|automatická odpoveď/, // Czech and Slovak
  'automatikus válasz', // Hungarian
  'răspuns automat', // Romanian
  /otomatik (?:yanıt|cevap)/, // Turkish
  'αυτόματη απάντηση', // Greek
  /автоматический ответ|автоответ|автоматична відповідь/, // Russian and Ukrainian
  /(?:תשובה|מענה) אוטומטית?/, // Hebrew
  'رد تلقائي', // Arabic
  'balasan otomatis', // Indonesian
  'trả lời tự động', // Vietnamese
  /自動(?:応答|返信|回覆)|自动(?:回复|答复)/, // Japanese and Chinese
  /자동 ?(?:회신|응답)/, // Korean
];

/** A person may write these too. */
export const ABSENCE: Phrase[] = [
  /out of (?:the )?office/,
  /away from (?:the office|my (?:desk|e?-?mail))|(?:am|['’]m|be) (?:currently |now )?away/,
  /on (?:vacation|holiday|(?:\w+ )?leave)/,
  /abwesend|(?:nicht im|außer) (?:büro|haus)|im urlaub/, // German
  /absente?\b|absence|en congés?/, // French
  /fuera de (?:la )?oficina|ausente|de vacaciones/, // Spanish
  /fuori (?:sede|ufficio)|assente|in ferie/, // Italian
  /fora do escritório|de férias/, // Portuguese
  /afwezig|niet aanwezig|met vakantie/, // Dutch
  /frånvar|fraværende|ikke til stede/, // Swedish, Danish and Norwegian
  /poza biurem|nieobecn|na urlopie/, // Polish
  /в отпуске|нет на месте|вне офиса/, // Russian
  'ofis dışında', // Turkish
  /不在|休暇|休假/, // Japanese and Chinese
  '부재', // Korean
];

/** What a notice says of the mail that it answers. Someone who has read that mail has no cause to. */
export const UNREAD_MAIL: Phrase[] = [
  /(?:limited|no|without|intermittent) access to (?:my )?e-?mail/,
  /(?:respond|reply|answer|get back)\b.{0,50}\b(?:on|upon|when|after) (?:my|i) (?:return|am back|get back)/,
  /(?:for|if|in) .{0,30}(?:urgent|immediate|my absence).{0,60}\b(?:contact|call|e-?mail|reach)/,
  /not (?:be )?(?:forwarded|monitored|checking|reading)/,
  /nicht (?:weitergeleitet|gelesen)|in dringenden fällen|nach meiner rückkehr/, // German
  /en cas d['’]urgence|(?:à|dès) mon retour|accès limité/, // French
  /(?:asuntos?|caso de) urgen|a mi (?:regreso|vuelta)|acceso limitado/, // Spanish
  /per (?:\w+ )?urgen|al mio rientro|accesso limitato/, // Italian
  /(?:assuntos?|caso de) urg|(?:no|após) (?:o )?meu (?:retorno|regresso)/, // Portuguese
  /dringende (?:zaken|gevallen)|niet (?:doorgestuurd|gelezen)/, // Dutch
  'w pilnych sprawach', // Polish
  'по срочным вопросам', // Russian
];

export const SAYS_AUTOMATIC: Phrase[] = [
  /this is an? auto(?:matic|mated|-generated)?[ -]?(?:reply|response|acknowledge?ment)/,
  /dies ist eine automatische (?:antwort|abwesenheit)/,
  'automatisch erstellte eingangsbestätigung',
  'ceci est une réponse automatique',
  /es una respuesta automática|è una risposta automatica|é uma resposta automática/,
];

/** A program probably wrote it. That is too little to say so, and enough not to answer. */
export const SOUNDS_AUTOMATIC: Phrase[] = [
  /(?:this is an?|this) auto(?:mated|matic|-generated|matically generated) (?:message|e-?mail|notification)/,
  /(?:message|e-?mail) (?:was|is|has been) (?:automatically generated|(?:generated|sent) automatically)/,
  /do not (?:reply|respond) to this/,
  /(?:mailbox|inbox|address) is (?:not|no longer) monitored/,
  /your (?:request|ticket)\b.{0,30} has been (?:received|created)/, // Zendesk
  // A challenge to the sender.
  /(?:e-?mail|message) requires verification/,
  /your (?:e-?mail|message)\b.{0,60}\b(?:held|pending|awaiting|waiting|quarantined)\b.{0,300}\b(?:(?:allow(?:ed)?|white|approved|safe|guest)[ -]?(?:senders? )?list|verify (?:yourself|that you)|captcha)/,
  /(?:verify|confirm|prove) (?:that )?you(?: are|['’]re) (?:a )?(?:human|real person|not a (?:robot|spammer))/,
  /automatisch (?:erstellt|generiert|versendet)e/, // German
  /(?:message|e-?mail) (?:généré )?automatique|ne pas répondre à ce/, // French
  /(?:mensaje|correo) (?:generado )?automátic|no responda a este/, // Spanish
];
