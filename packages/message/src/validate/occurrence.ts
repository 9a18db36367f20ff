// Which fields a message has, how often and in what order (RFC 5322 §3.6).
import { mailboxes } from '@imf/address';
import { isArpanet, type Rule } from '@imf/lexer/internal';
import { addressesOf } from '../fields/addresses.js';
import { isResent, isTrace, kindOf, occursOnce } from '../fields/kinds.js';
import { groupResentFields } from '../fields/resent.js';
import { findField, type HeaderField } from '../header/field.js';
import type { Header } from '../header/section.js';
import type { MessageReport } from './report.js';
import * as rules from './rules.js';

function flagName(report: MessageReport, rule: Rule, field: HeaderField): void {
  report.add(rule, field.start, Math.min(field.start + field.name.length, field.end));
}

/** fields = *(trace *optional-field / *resent-field) *other-field. RFC 2822 has no optional-field in the blocks. */
function checkOrder(report: MessageReport, fields: HeaderField[], names: string[]): void {
  const reported = new Set<Rule>();
  const once = (rule: Rule, field: HeaderField): void => {
    if (!reported.has(rule)) flagName(report, rule, field);
    reported.add(rule);
  };
  let afterTrace = false;
  let pastBlocks = false;
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    if (isTrace(name) || isResent(name)) {
      afterTrace = isTrace(name);
      if (pastBlocks) once(afterTrace ? rules.traceOrder : rules.resentOrder, fields[index]);
      else if (name === 'return-path' && names[index + 1] !== 'received') once(rules.loneReturnPath, fields[index]);
    } else pastBlocks ||= !afterTrace || report.dialect !== 'rfc5322' || !!kindOf(name);
  }
}

/** From and Sender, or their Resent forms (§3.6.2, §3.6.6). */
function checkAuthors(report: MessageReport, fields: HeaderField[], prefix: string): void {
  const { dialect } = report;
  const from = findField(fields, `${prefix}From`);
  const sender = findField(fields, `${prefix}Sender`);
  if (!from || (!sender && !isArpanet(dialect) && !from.value.includes(','))) return;
  const addresses = addressesOf(from, dialect);
  const authors = mailboxes(addresses);
  // RFC 724 counts `Name <a at X, b at Y>` as one author. A repair's leavings, with no domain, are no authors.
  const onePerson = dialect === 'rfc724' && authors.every(({ name }) => name && name === authors[0].name);
  const several = authors.filter(({ domain }) => domain).length > 1 && !onePerson;
  if (isArpanet(dialect)) {
    const replyTo = findField(fields, 'Reply-To');
    const targets =
      replyTo && (dialect === 'rfc724' || !authors.length) ? mailboxes(addressesOf(replyTo, dialect)) : authors;
    if (!targets.length) flagName(report, rules.noReplyAddress, replyTo ?? from);
  }
  if (!sender) {
    if (several || (isArpanet(dialect) && addresses.some(({ type }) => type !== 'mailbox')))
      flagName(report, rules.missingSender, from);
  } else if (authors.length === 1 && mailboxes(addressesOf(sender, dialect))[0]?.address === authors[0].address) {
    flagName(report, rules.redundantSender, sender);
  }
}

function checkResentBlock(report: MessageReport, block: HeaderField[]): void {
  if (!findField(block, 'Resent-From')) flagName(report, rules.resentNoFrom, block[0]);
  if (!findField(block, 'Resent-Date')) flagName(report, rules.resentNoDate, block[0]);
  if (!findField(block, 'Resent-Message-ID')) flagName(report, rules.resentNoId, block[0]);
  checkAuthors(report, block, 'Resent-');
}

export function checkOccurrence(report: MessageReport, { fields, start }: Header): void {
  const names = fields.map(({ name }) => name.toLowerCase());
  const seen = new Set<string>();
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    if (!occursOnce(name)) continue;
    if (seen.has(name)) {
      flagName(report, rules.repeatedField, fields[index]);
      if (/^(date|from|sender|reply-to)$/.test(name) || (name === 'message-id' && report.dialect === 'rfc733')) {
        flagName(report, rules.repeatedUnique, fields[index]);
      }
    }
    seen.add(name);
  }
  if (!seen.has('date')) report.add(rules.missingDate, start, start);
  if (!seen.has('from')) report.add(rules.missingFrom, start, start);
  if (!seen.has('message-id')) report.add(rules.missingMessageId, start, start);
  if (seen.has('in-reply-to') && !seen.has('references'))
    flagName(report, rules.missingReferences, fields[names.indexOf('in-reply-to')]);
  if (report.dialect === 'rfc822' && !names.some((name) => /^(resent-)?(to|b?cc)$/.test(name)))
    report.add(rules.missingDestination, start, start);
  checkAuthors(report, fields, '');
  if (isArpanet(report.dialect)) return;
  for (const block of groupResentFields(fields)) checkResentBlock(report, block);
  checkOrder(report, fields, names);
}
