// Plain text for an HTML part and HTML for a plain one, where a message has both in sequence. It is short on purpose.

const HIDDEN_OR_TAG = /<!--.*?(?:-->|$)|<(script|style|title)\b.*?(?:<\/\1\s*>|$)|<(\/?[a-z][a-z\d]*|[!?])[^<>]*>/gis;
const BREAKS_LINE = /^(br|\/?(p|div|tr|li|h\d|hr|table|blockquote|pre|[uod]l))$/i;

const ENTITIES: Readonly<Record<string, string>> = {
  ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0', shy: '', zwnj: '', hellip: '…', bull: '•' },
  ...{ ndash: '–', mdash: '—', lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', laquo: '«', raquo: '»' },
  ...{ copy: '©', reg: '®', trade: '™', euro: '€', pound: '£', szlig: 'ß', oslash: 'ø', aelig: 'æ' },
};

/** `&eacute;` is a letter and the name of its accent. */
const ACCENTS: Readonly<Record<string, string>> = {
  grave: '\u0300',
  acute: '\u0301',
  circ: '\u0302',
  tilde: '\u0303',
  uml: '\u0308',
  ring: '\u030a',
  cedil: '\u0327',
};

/** One that is not known stays as it is. */
function decodeEntity(entity: string, name: string): string {
  if (name[0] === '#') {
    const codePoint = Number(name.replace('#', '0'));
    return codePoint > 0 && codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : entity;
  }
  if (Object.hasOwn(ACCENTS, name.slice(1))) return (name[0] + ACCENTS[name.slice(1)]).normalize();
  return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : entity;
}

function replaceTag(_: string, _hidden: string | undefined, name = ''): string {
  if (BREAKS_LINE.test(name)) return '\n';
  return /^t[dh]$/i.test(name) ? ' ' : '';
}

export function stripTags(html: string): string {
  const lines = html
    .replace(/[ \t\r\n]+/g, ' ')
    .replace(HIDDEN_OR_TAG, replaceTag)
    .split('\n');
  const text = lines.map((line) => line.trim()).join('\n');
  return `${text
    .replace(/\n{3,}/g, '\n\n')
    .trim()
    .replace(/&(#?\w{1,10});/g, decodeEntity)}\n`;
}

export function wrapInHtml(text: string): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return `<pre style="white-space: pre-wrap">${escaped}</pre>`;
}
