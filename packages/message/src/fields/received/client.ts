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
  const bare = word.replace(/^IPv6:|%\w+$/gi, '').replace(/^([\d.]+\.\d+):\d+$/, '$1');
  return IPV4.test(bare) || IPV6.test(bare) ? bare : undefined;
}

const firstIpIn = (text: string): string | undefined =>
  text
    .split(/[\s()[\]@,=]+/)
    .map(asIp)
    .find(Boolean);

/** Of several notes in one form the last counts, since the client's name, which may imitate one, comes first. */
function findNotedIp(notes: string): string | undefined {
  for (const form of ADDRESS_NOTES) {
    const ip = Array.from(notes.matchAll(form), ([, word]) => asIp(word)).findLast(Boolean);
    if (ip) return ip;
  }
  return undefined;
}

/** `name (host [192.0.2.1])` and `name [192.0.2.1]` */
const COMMON_CLIENT =
  /^([\w.-]+)[ \t]+(?:\((?![ehl]{3}o\b)(?:[\w.-]{1,255}[ \t]{1,20})?\[([\d.]{7,15})\]\)|\[([\d.]{7,15})\])$/i;

/** `clause` is all between `from` and the next keyword. */
export function readClient(clause: string): Client {
  const [, from, noted, bare] = COMMON_CLIENT.exec(clause) ?? [];
  const ip = noted ?? bare;
  return from && IPV4.test(ip) ? { from, ip } : readAnyClient(clause);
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
