// How a report of delivery speaks. To add a wording, put it on a line of its own, with the server that writes it.
import type { Phrase } from './any-of.js';

export const FAILURE_SUBJECTS: Phrase[] = [
  'undeliver', // Postfix, Exchange
  /returned (?:e?mail|message|to sender)/, // Sendmail
  /returning (?:message|to sender)/, // Exim, Smail
  /delivery (?:status|failure|fail|error|problem|report|notif|has failed|delayed|unsuccessful)/,
  /failure (?:notice|delivery)/, // qmail, Yahoo
  /mail (?:system error|failure|failed|delivery|could not)/,
  /^failed(?: mail| delivery|:)/, // SmarterMail
  /(?:not|n't) (?:be )?deliver/,
  /unable to deliver/,
  /non.?deliver/,
  'error sending', // MailMarshal
  'delayed mail', // Postfix
  'could not send', // Sendmail
  /^warning: message/, // Exim
  /message (?:delivery|status|rejected|blocked|delayed)/,
  /rejected (?:mail|message)/, // Dovecot
  /^(?:e?mail )?bounce/,
  /permanent (?:delivery )?failure/, // MDaemon
  /user unknown|unknown user|mailbox (?:is )?full|over quota/, // MDaemon
  /unzustellbar|nicht zu(?:stell|gestellt)/, // German
  /non remis|[ée]chec de (?:la )?(?:remise|distribution)/, // French
  /non recapitabile|impossibile recapitare/, // Italian
  'no se puede entregar', // Spanish
  /não (?:é possível entregar|entregue)/, // Portuguese
  'onbestelbaar', // Dutch
  /olevererbart|kan ikke leveres/, // Swedish, Danish and Norwegian
  /nie ?dostarcz/, // Polish
  /не ?доставлен|не удается доставить/, // Russian
  /メールエラー|配信(?:でき|不能|エラー)|送信(?:でき|エラー)/, // Japanese
  /退信|无法(?:发送|投递)|無法傳遞|(?:传输|发送|投递)失败/, // Chinese
];

export const FAILED: Phrase[] = [
  /(?:not|n.t|unable to|failed to|trouble|error) (?:be |been |able to )?deliver/,
  'undeliver',
  /delivery\b.{0,60}\b(?:fail|error|problem|delayed)/,
  /(?:permanent|fatal) (?:error|failure)/, // Exim, Sendmail
  'transcript of session', // Sendmail
  /did not (?:reach|receive (?:this|your) message)/, // Exchange
  /was (?:automatically )?rejected/, // Dovecot
  /(?:has been|is being|was) returned/,
  /failed (?:address|recipient)/, // Smail, SmarterMail
  /unknown user|user unknown|no such user/,
  'error has occurred',
  /\b[45]\d\d[ -]#?[45]\.\d\.\d/, // a reply with its status
  'できません', // Japanese
  /无法(?:发送|送达|投递)/, // Chinese
  'не может быть доставлено', // Russian
  'nicht zugestellt', // German
];

export const DELAYED: Phrase[] = [
  /(?:this is|is) (?:just |only )?a warning/, // Postfix, Sendmail
  /warning (?:message )?only/,
  'has not yet been delivered', // Exim
  /(?:has been|is|was) delayed|delivery (?:is )?delayed/, // Exchange, Gmail
  /will (?:be retried|keep trying|continue (?:to try|trying)|retry)/,
  'attempts will continue', // Exim
  'do not need to resend', // Sendmail
];

/** Each is a whole line, with any dashes around it. What follows is the message that is returned. */
export const RETURNED: Phrase[] = [
  /(?:original|returned|unsent|undelivered) (?:message|mail)(?: headers?| info)?(?: follows?| is following| below| as received.*)?/,
  /(?:this is|below(?: this line)? is|included is|enclosed (?:is|are)) (?:a copy of )?the (?:original )?(?:message|headers).*/, // Exim, qmail
  /(?:the )?headers? of the original message.*/,
  /the header and top \d+ lines.*/, // SmarterMail
  /message (?:text|headers?) follows?/, // Smail
  /a copy of the (?:original )?message.*/,
  /original e?mail headers/,
];

/** What comes right before a recipient's address. */
export const BEFORE_RECIPIENT: Phrase[] = [
  /^[\s*>"'<([-]*(?:\d{3}[ -](?:[\d.]{5,9} )?<?)?$/, // nothing but a bullet or a reply code
  /rcpt to:?\s*<?$/,
  /(?:deliver\w*|sent?|sending|mail|message)\b[^@]{0,40}\b(?:to|for):?\s*[<"'[]?$/,
  /(?:recipients?|user(?:id)?|address(?:\(?es\)?)?|errors?|failed|mailbox)\b[^@]{0,30}[:;]\s*[<"'[]?$/,
  /was addressed,?(?: to)?\s*<?$/,
  /generated from\s*<?$/, // Exim, of an address that it does not disclose
  /\bsmtp[=:]$/, // in an X.400 address of Exchange
];

/** What comes before an address that is not a recipient's. */
export const BEFORE_OTHER_ADDRESS: Phrase[] = [
  /(?<!generated )\bfrom:?\s*<?$/,
  /^\s*(?:from|sender|reply-to|return-path|in-reply-to|references|subject|to|cc)\s*:/, // a field of the message
  'message-id',
  /(?:contact|assistance|send mail to|write to|reply to(?! (?:rcpt|mail|data|end))|sender(?: address)?|on behalf of)\b[^@]{0,40}$/,
  /(?:\be\.g\.|example[:,]|for instance|such as|\btry\b(?! again)|questions|report (?:this|it|problems?)|forward this)[^@]{0,40}$/, // advice
  /:\/\/\S*$/, // inside a URL
];

/** The line above an address that did not fail. */
export const ABOVE_OTHER_ADDRESS: Phrase[] = [
  /(?<!not |n.t |not be )(?:delivered successfully|successfully delivered) to:?\s*$/,
  /\b(?:message|mail) (?:was|has been) (?:successfully )?delivered to\b[a-z() ]{0,40}:\s*$/,
  'did you mean',
  /please try:?\s*$/, // RFC 5321, reply 551
];

/** An address that stands in a sentence after one of these is an example, or someone to ask. */
export const ADVICE: Phrase[] = [
  /\be\.g\.|for (?:example|instance)|such as/,
  /\b(?:try|using|use) (?:the|e-?mailing|sending|writing)\b/,
  /by e-?mailing|you (?:can|may|should) /,
];
