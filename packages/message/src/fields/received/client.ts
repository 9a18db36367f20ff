// The "from" clause of Received. The client chooses its own name, so only what the host noted can give its address.

export interface Client {
  from?: string;
  helo?: string;
  ip?: string;
}

const IPV4 = /^(\d{1,3}\.){3}\d{1,3}$/;
const IPV6 = /^[\da-f]{0,4}(:[\da-f]{0,4}){2,7}((\.\d{1,3}){3})?$/i;

/** `(HELO name)` or `helo=name`, up to the end of its comment. */
const HELO_NOTE = /(?<![\w.-])(?:helo|ehlo|lhlo)[ =]+([^\s()]+)[^()]*/gi;

/** The forms in which hosts note the address, the surest first. Each has it as its group. */
const ADDRESS_NOTES = [
  // RFC 5321 §4.4, TCP-info: `(name [192.0.2.1])`, `([192.0.2.1]:25)`
  /\(\s{0,20}(?:[^\s()[]{1,300}\s{0,80})?\[([^\s[\]]{1,60})\]/g,
  // `name [192.0.2.1]`
  /(?<=^|\s)\[([^\s[\]]{1,60})\](?![^()]{0,200}\))/g,
  // qmail and Exchange: `(192.0.2.1)`, `(user@192.0.2.1 with login)`
  /\( ?(?:[^\s()]{1,300}@)?([^\s()@]{1,60})(?: with \w+)? ?\)/g,
];

/** Without an `IPv6:` tag, a zone or a port. */
function asIp(word: string): string | undefined {
  if (IPV4.test(word)) return word;
  const bare = word.replace(/^IPv6:|%\w+$/gi, '').replace(/^([\d.]+\.\d+):\d+$/, '$1');
  return IPV4.test(bare) || IPV6.test(bare) ? bare : undefined;
}

function firstIpIn(text: string): string | undefined {
  if (!/:|\d\.\d/.test(text)) return undefined;
  return text
    .split(/[\s()[\]@,=]+/)
    .map(asIp)
    .find(Boolean);
}

/** Of several notes in one form the last counts, since the client's name, which may imitate one, comes first. */
function findNotedIp(notes: string): string | undefined {
  for (const form of ADDRESS_NOTES) {
    let ip: string | undefined;
    for (let match = form.exec(notes); match; match = form.exec(notes)) ip = asIp(match[1]) ?? ip;
    if (ip) return ip;
  }
  return undefined;
}

const NAME = '[\\w.-]{1,255}';
const ADDRESS = '(\\d{1,3}(?:\\.\\d{1,3}){3})';
const NO_HELO = '(?!(?:[\\w-]{1,40}@)?[ehl]{3}o\\b)';
const TCP_INFO = `\\(${NO_HELO}(?:(?:[\\w-]{1,40}@)?${NAME}[ \\t]{1,20})?\\[${ADDRESS}\\](?:[ \\t]+helo=(${NAME}))?\\)`;

/** The fast path: `name (host [192.0.2.1])`, `name ([192.0.2.1] helo=host)`, `name [192.0.2.1]` and `name (192.0.2.1)`. */
const COMMON_CLIENT = /* @__PURE__ */ new RegExp(
  `^(${NAME})[ \\t]+(?:${TCP_INFO}|\\[${ADDRESS}\\]|\\(${ADDRESS}\\))$`,
  'i',
);

/** `clause` is all between `from` and the next keyword. */
export function readClient(clause: string): Client {
  const match = COMMON_CLIENT.exec(clause);
  if (!match) return readAnyClient(clause);
  const { 1: from, 2: noted, 3: helo, 4: literal, 5: bare } = match;
  const ip = noted ?? literal ?? bare;
  return helo ? { from, helo, ip } : { from, ip };
}

export function readAnyClient(clause: string): Client {
  const client: Client = {};
  const name = /^[^\s(]*/.exec(clause)?.[0] ?? '';
  const from = name || /^\([^()]*\)\s*([^\s(]+)/.exec(clause)?.[1];
  if (from) client.from = from.replace(/^<|>?,?$/g, '');
  const notes = clause.slice(name.length).replace(HELO_NOTE, (_, helo: string) => {
    client.helo ??= helo;
    return '';
  });
  // Exim and CommuniGate put the address in the name's place, as a literal.
  const literalName = name.startsWith('[') ? firstIpIn(name) : undefined;
  const ip = findNotedIp(notes) ?? literalName ?? firstIpIn(notes) ?? firstIpIn(name);
  if (ip) client.ip = ip;
  return client;
}
