import { isDotAtom, QTEXT, utf8Binary } from '@imf/lexer/internal';
import { toAsciiDomain } from '../domain.js';

/** The faults are named as their rules are, which a yes or no does not need. */
type Fault = 'smtpLocal' | 'smtpLocalLength' | 'smtpLength' | 'smtpLabel' | 'smtpLabelLength' | 'smtpLiteral';
type OnFault = (fault: Fault, start: number, end: number) => void;

/** sub-domain = Let-dig [Ldh-str] */
export const isLabel = (label: string): boolean => /^[a-z\d-]+$/i.test(label) && !/^-|-$/.test(label);

function isIpv4(text: string): boolean {
  const numbers = text.split('.');
  return numbers.length === 4 && numbers.every((number) => /^\d{1,3}$/.test(number) && Number(number) < 256);
}

/** IPv6-addr, in which `::` stands for at least two groups. */
function isIpv6(text: string): boolean {
  const lastGroup = text.lastIndexOf(':') + 1;
  // An IPv4 address at the end counts as two groups.
  const allHex = isIpv4(text.slice(lastGroup)) ? `${text.slice(0, lastGroup)}0:0` : text;
  const halves = allHex.split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  const counted = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length <= 6;
  return counted && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

const QUOTED_TEXT = /* @__PURE__ */ new RegExp(`^"[ ${QTEXT}\\x80-\\uffff]*"$`);
const QUOTED_PAIR = /\\[\x20-\x7e]/g;

/** Quoted-string = DQUOTE *QcontentSMTP DQUOTE */
const isQuotedString = (text: string): boolean => QUOTED_TEXT.test(text.replace(QUOTED_PAIR, ''));

/** address-literal = "[" (IPv4-address-literal / "IPv6:" IPv6-addr) "]" */
function isAddressLiteral(domain: string): boolean {
  const address = domain.endsWith(']') ? domain.slice(1, -1) : '';
  return /^ipv6:/i.test(address) ? isIpv6(address.slice('IPv6:'.length)) : isIpv4(address);
}

function checkDomain(domain: string, start: number, onFault: OnFault): void {
  const end = start + domain.length;
  if (domain[0] === '[') {
    if (!isAddressLiteral(domain)) onFault('smtpLiteral', start, end);
    return;
  }
  const labels = (toAsciiDomain(domain) ?? '').split('.');
  // An A-label hides a hyphen at the end of the label that it stands for.
  const hasOuterHyphen = /(^|\.)-|-(\.|$)/.test(domain);
  if (!labels.every(isLabel) || hasOuterHyphen) onFault('smtpLabel', start, end);
  else if (labels.some((label) => label.length > 63)) onFault('smtpLabelLength', start, end);
}

/** Judges an addr-spec by Mailbox = Local-part "@" (Domain / address-literal), with the lengths of §4.5.3.1. */
export function findSmtpFaults(text: string, onFault: OnFault): void {
  const at = text.lastIndexOf('@');
  const local = text.slice(0, at);
  if (!isDotAtom(local) && !isQuotedString(local)) onFault('smtpLocal', 0, at);
  else if (utf8Binary(local).length > 64) onFault('smtpLocalLength', 0, at);
  checkDomain(text.slice(at + 1), at + 1, onFault);
  if (utf8Binary(text).length > 254) onFault('smtpLength', 0, text.length);
}
