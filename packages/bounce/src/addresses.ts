const LOCAL_PART = /(?<![\p{L}\d!#$%&*+/=?^_`{}~.-])[\p{L}\d_][\p{L}\d!#$%&'*+/=?^_`{}~.-]{0,99}/u;
const QUOTED_LOCAL_PART = /(?<=<)"[^"\n]{1,64}"/;
/** Of an alphabet, so that an address ends where text in Chinese or Japanese runs on. */
const LABEL = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d][\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d_-]{0,62}/u;
const ADDRESS = new RegExp(
  `(?:${QUOTED_LOCAL_PART.source}|${LOCAL_PART.source})@${LABEL.source}(?:\\.${LABEL.source}){0,10}`,
  'gu',
);

/** The name before an address in a log or an X.400 address, as in `SMTP=bob@example.net`, or text that runs into it. */
const LEAD =
  /^(?:.*\b(?:smtp|rfc-?822|to|rcpt|recipient|user|address)=|.*[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}](?=\w)|.*\.{2,})/iu;

/** The addresses in free text. */
export function addressesIn(text: string): string[] {
  const found = (text.includes('@') && text.match(ADDRESS)) || [];
  return found
    .map((address) => address.replace(LEAD, '').replace(/[_-]+$/, ''))
    .filter((address) => /.@/.test(address));
}

/** The address in a report's field, which may have a route or a comment, or be a pipe or a file. */
export function addressOf(value: string | undefined): string | undefined {
  if (!value || /^[|/]/.test(value)) return undefined;
  return /^(?:"[^"]*"|[^\s<>@:,;]+)@[^\s<>@:,;]+$/.test(value) ? value : addressesIn(value).at(-1);
}
