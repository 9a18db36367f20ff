// What mail programs write around a quote or under a reply, in the main languages.

/** Patterns parted by commas or line ends. */
const anyOf = (list: string): string => `(?:${list.trim().replace(/\s*[,\n]\s*/g, '|')})`;

const WROTE_WORDS = anyOf(`
  wrote, writes, said, replied, commented, a écrit, écrivait, schrieb, schreef, geschreven, escribió, escribio, escreveu
  ha scritto, ha escrit, va escriure, skrev, skriver, kirjoitti, napisał(?:\\(a\\)|a)?, pisze, napsal(?:\\(a\\)|a)?
  napísal(?:\\(a\\)|a)?, írta, a scris, yazdı, написал(?:\\(а\\)|а)?, написав(?:\\(ла\\))?, написа, пишет, пише, έγραψε
  menulis, đã viết, rašė, kirjutas, כתב(?:/ה)?, كتب, je napisao(?:/la)?, je napisal(?:/a)?`);

export const WROTE = new RegExp(
  `(?<!\\p{L})${WROTE_WORDS}(?!\\p{L})|写道|寫道|작성|書きました|のメッセージ|のメール|เขียนว่า`,
  'iu',
);

/** "On", before a date. */
export const OPENER = new RegExp(
  `^(?:${anyOf('on, at, in, le, am, el, il, op, em, no dia, den, på, w dniu, dnia, dne, dňa, pe, în, pada, vào, στις, в')}\\s|在|於)`,
  'iu',
);

export const BANNER = new RegExp(
  `^${anyOf(`
    original (?:message|e-?mail|appointment), (?:begin )?forwarded (?:message|by .*), reply message, replied message
    message d['’]origine, message (?:original|initial|transféré), mail (?:original|d['’]origine), e-mail d['’]origine
    début du message (?:réexpédié|transféré), ursprüngliche (?:nachricht|mitteilung|daten), original-?nachricht
    weitergeleitete nachricht, anfang der weitergeleiteten (?:nachricht|e-mail), mensaje (?:original|reenviado)
    inicio del mensaje reenviado, mensagem (?:original|encaminhada), messaggio (?:originale|inoltrato)
    inizio messaggio inoltrato, (?:oorspronkelijk|origineel|doorgestuurd) bericht, begin doorgestuurd bericht
    oprindelig (?:besked|meddelelse), opprinnelig melding, ursprungligt meddelande, originalmeddelande
    alkuperäinen viesti, wiadomość oryginalna, oryginalna wiadomość, původní (?:zpráva|e-mail), eredeti üzenet
    (?:исходное|пересылаемое|пересланное) сообщение, 原始邮件, 原始郵件, 邮件原件, 转发的邮件, 元のメッセージ, 転送メッセージ, 원본 (?:메일|메시지)
    (?:please )?(?:reply|type your reply|write) above this line`)}$`,
  'iu',
);

/** A word for "forwarded", as a title has it. */
export const FORWARD_WORDS = new RegExp(
  anyOf(`
    forward, transféré, réexpédié, weitergeleitet, reenviado, encaminhad, inoltrato, doorgestuurd, videresendt, vidarebefordra
    lähetetty, välitetty, przekazan, přeposl, přeposíl, preposl, preposiel, proslijeđen, továbbított, redirecționat, [iİ]letilen, [iİ]leti başlangıcı
    пересл, пересыл, пересил, перенаправл, προωθ, 转发, 轉寄, 転送, 전달`),
  'iu',
);

const SENT = anyOf(`
  sent, envoyé, gesendet, versendet, enviad[oa], inviat[oa], verzonden, verstuurd, sendt, skickat, wysłan[eo], lähetetty
  odesláno, отправлено, надіслано, trimis, dikirim`);
const BY = anyOf(`
  from, via, with, using, by, de, depuis, avec, à partir d[e’'], von, vom, mit, aus, über, desde, do, da, dal, con, com
  a partir d[eo], van, vanaf, vanuit, met, fra, från, med, ze?, с, со, из, з, dari`);
const DEVICE = anyOf(`
  i(?:phone|pad|pod|os), android, blackberry, galaxy, samsung, huawei, xperia, windows, outlook, \\p{L}*mail\\p{L}*, yahoo
  \\p{L}*phone, \\p{L}*mobil\\p{L}*, m[oó]vil, \\p{L}*tel[eé]fo+n\\p{L}*, cell(?:ular)?, celular, tablet\\p{L}*, device, handy
  thunderbird, sparrow, superhuman, spark, nine, boxer`);
const MY = anyOf('my, mon, ma, meinem, mi, meu, mio, mijn, min, mojego, моего');

/** Each is matched against a whole short line, without its links and brackets. */
export const DEVICE_LINES = [
  `^${SENT} ${BY} ${MY} \\S+(?: \\S+){0,5}$`,
  `^${SENT} (?:securely )?${BY} ?(?:\\S+ ){0,3}${DEVICE}(?!\\p{L})(?: \\S+){0,4}(?:[.,;:–-] .*)?$`,
  `^(?:diese (?:nachricht|e-?mail) wurde )?(?:von|mit) (?:\\S+ ){0,3}\\S*${DEVICE}.* (?:gesendet|versendet)\\.?$`,
  `^(?:get|télécharge[rz]|obtenir|obtener|obter|scarica|ottieni|hent|hämta|pobierz|获取)? ?outlook (?:for|pour|para|per|für|voor|til|för|dla) (?:ios|android|mac)(?: \\S+)?$`,
  `^(?:\\p{L}+ )?(?:from|via) (?:my )?(?:mobile|i(?:phone|pad)|android)(?: \\d+)?$`,
  `^(?:從我的|发自我的|傳送自|来自我的).{1,30}$|^.{1,30}(?:から送信|에서 보냄)$`,
].map((pattern) => new RegExp(pattern, 'iu'));

/** A line with a clause of its own is a sentence, as in "Sent from my work account it bounces". */
export const CLAUSE = new RegExp(` ${anyOf('it, but, they, this, that, ça, mais, aber, pero')} `, 'u');
