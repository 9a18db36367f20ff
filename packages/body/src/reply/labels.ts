// The labels of a quoted header, by language. One that is missing here is still found by its shape.

export type Meaning = 'from' | 'to' | 'cc' | 'date' | 'subject' | 'other';

/** Commas part the words that different programs use. */
const LABELS: Record<string, Partial<Record<Meaning, string>>> = {
  en: {
    from: 'from',
    to: 'to',
    cc: 'cc',
    date: 'date,sent',
    subject: 'subject',
    other: 'bcc,reply-to,reply to,importance,attachments,organization',
  },
  de: {
    from: 'von',
    to: 'an',
    cc: 'kopie,kopie (cc)',
    date: 'datum,gesendet',
    subject: 'betreff,thema',
    other: 'antwort an,priorität,anlagen',
  },
  fr: {
    from: 'de,expéditeur',
    to: 'à,a,pour,destinataire',
    cc: 'copie à',
    date: 'date,envoyé,envoyé le,message du',
    subject: 'objet,sujet',
    other: 'répondre à',
  },
  es: { from: 'de', to: 'para', date: 'fecha,enviado,enviado el', subject: 'asunto', other: 'responder a' },
  pt: { from: 'de', to: 'para', date: 'data,enviado,enviada,enviado em,enviada em', subject: 'assunto' },
  it: { from: 'da,mittente', to: 'a', date: 'data,inviato', subject: 'oggetto', other: 'risposta,rispondi a' },
  nl: { from: 'van', to: 'aan', cc: 'kopie', date: 'datum,verzonden', subject: 'onderwerp' },
  da: { from: 'fra', to: 'til', date: 'dato,sendt', subject: 'emne' },
  nb: { from: 'fra', to: 'til', cc: 'kopi', date: 'dato,sendt', subject: 'emne' },
  sv: { from: 'från', to: 'till', cc: 'kopia', date: 'datum,skickat', subject: 'ämne' },
  fi: { from: 'lähettäjä', to: 'vastaanottaja', cc: 'kopio', date: 'lähetetty,päivämäärä,päiväys', subject: 'aihe' },
  pl: { from: 'od,nadawca', to: 'do,adresat', cc: 'dw,kopia', date: 'data,wysłano', subject: 'temat' },
  cs: { from: 'od', to: 'komu', cc: 'kopie', date: 'datum,odesláno', subject: 'předmět' },
  sk: { from: 'od', to: 'komu,pre', cc: 'kópia', date: 'dátum,odoslané', subject: 'predmet' },
  hr: { from: 'šalje', to: 'prima', date: 'datum,poslano', subject: 'predmet,naslov' },
  hu: { from: 'feladó', to: 'címzett', cc: 'másolat,másolatot kap', date: 'dátum,elküldve', subject: 'tárgy' },
  ro: { from: 'de la,expeditorul', to: 'către,destinatarul', date: 'data,dată,trimis', subject: 'subiect,subiectul' },
  tr: { from: 'kimden,gönderen', to: 'kime', cc: 'bilgi', date: 'tarih,gönderildi', subject: 'konu' },
  ru: { from: 'от,от кого,отправитель', to: 'кому', cc: 'копия', date: 'дата,отправлено', subject: 'тема' },
  uk: { from: 'від,від кого', to: 'кому', cc: 'копія', date: 'дата,надіслано,відправлено', subject: 'тема' },
  el: { from: 'από', to: 'προς', cc: 'κοιν.', date: 'ημερομηνία,στάλθηκε', subject: 'θέμα' },
  he: { from: 'מאת', to: 'אל', cc: 'עותק', date: 'תאריך,נשלח', subject: 'נושא' },
  ar: { from: 'من', to: 'إلى', cc: 'نسخة', date: 'التاريخ,تم الإرسال', subject: 'الموضوع' },
  id: { from: 'dari', to: 'kepada', date: 'tanggal,dikirim', subject: 'subjek' },
  vi: { from: 'từ', to: 'đến,tới', date: 'ngày,đã gửi', subject: 'chủ đề' },
  th: { from: 'จาก', to: 'ถึง', cc: 'สำเนา,สำเนาถึง', date: 'ส่ง,ส่งเมื่อ,วันที่', subject: 'เรื่อง,ชื่อเรื่อง' },
  zh: {
    from: '发件人,寄件者,寄件人',
    to: '收件人,收件者',
    cc: '抄送,副本',
    date: '发送时间,日期,时间,寄件日期',
    subject: '主题,主旨',
  },
  ja: { from: '差出人,送信者,送信元', to: '宛先,送信先', date: '送信日時,日時,日付', subject: '件名' },
  ko: {
    from: '보낸 사람,보낸사람',
    to: '받는 사람,받는사람',
    cc: '참조',
    date: '보낸 날짜,보낸날짜,날짜',
    subject: '제목',
  },
};

export const LANGUAGES = Object.keys(LABELS);

const BY_LABEL = new Map<string, { meaning: Meaning; languages: string[] }>();
for (const [language, labels] of Object.entries(LABELS)) {
  for (const [meaning, words] of Object.entries(labels) as [Meaning, string][]) {
    for (const word of words.split(',')) {
      BY_LABEL.set(word, { meaning, languages: [...(BY_LABEL.get(word)?.languages ?? []), language] });
    }
  }
}

export const KNOWN_LABELS = [...BY_LABEL.keys()];

export const meaningOf = (label: string): Meaning | undefined => BY_LABEL.get(label.toLowerCase())?.meaning;

export const languagesOf = (label: string): string[] => BY_LABEL.get(label.toLowerCase())?.languages ?? [];
