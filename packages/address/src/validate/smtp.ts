import { isDotAtom, type Report, utf8Binary } from '@imf/lexer/internal';
import { toAsciiDomain } from '../domain.js';
import * as rules from './rules.js';

/** sub-domain = Let-dig [Ldh-str] */
export const isLabel = (label: string): boolean => /^[a-z\d-]+$/i.test(label) && !/^-|-$/.test(label);

function isIpv4(text: string): boolean {
  const numbers = text.split('.');
  return numbers.length === 4 && numbers.every((number) => /^\d{1,3}$/.test(number) && Number(number) < 256);
}

/** IPv6-addr, in which `::` stands for at least two groups. */
function isIpv6(text: string): boolean {
  const tail = text.lastIndexOf(':') + 1;
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  const counted = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length <= 6;
  return counted && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

/** Quoted-string = DQUOTE *QcontentSMTP DQUOTE */
const isQuotedString = (text: string): boolean => /^"[ !#-[\]-~\x80-\uffff]*"$/.test(text.replace(/\\[ -~]/g, 'x'));

function checkDomain(report: Report, domain: string, start: number): void {
  const end = start + domain.length;
  if (domain[0] === '[') {
    const literal = domain.endsWith(']') ? domain.slice(1, -1) : '';
    if (!(/^ipv6:/i.test(literal) ? isIpv6(literal.slice(5)) : isIpv4(literal)))
      report.add(rules.smtpLiteral, start, end);
    return;
  }
  const labels = (toAsciiDomain(domain) ?? '').split('.');
  if (!labels.every(isLabel) || /(^|\.)-|-(\.|$)/.test(domain)) report.add(rules.smtpLabel, start, end);
  else if (labels.some((label) => label.length > 63)) report.add(rules.smtpLabelLength, start, end);
}

/** Judges an addr-spec by Mailbox = Local-part "@" (Domain / address-literal), with the lengths of §4.5.3.1. */
export function checkSmtp(report: Report, text: string): void {
  const at = text.lastIndexOf('@');
  const local = text.slice(0, at);
  if (!isDotAtom(local) && !isQuotedString(local)) report.add(rules.smtpLocal, 0, at);
  else if (utf8Binary(local).length > 64) report.add(rules.smtpLocalLength, 0, at);
  checkDomain(report, text.slice(at + 1), at + 1);
  if (utf8Binary(text).length > 254) report.add(rules.smtpLength, 0, text.length);
}
