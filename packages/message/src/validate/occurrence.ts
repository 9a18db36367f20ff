// Which fields a message has, how often and in what order (RFC 5322 §3.6). Each `names` is the fields' in lower case.
import { isArpanet, type Rule } from '@imf/lexer/internal';
import { groupResentFields } from '../fields/resent.js';
import { isPrepended, isTrace, kindOf, occursOnce } from '../fields/table.js';
import type { HeaderField } from '../header/field.js';
import { FieldList } from '../header/field-list.js';
import type { Header } from '../header/section.js';
import type { MessageReport } from '../report.js';
import { checkAuthors } from './authors.js';
import * as rules from './rules.js';

/** fields = *(trace *optional-field / *resent-field) *other-field. RFC 2822 has no optional-field in the blocks. */
function checkOrder(report: MessageReport, fields: readonly HeaderField[], names: string[]): void {
  const reported = new Set<Rule>();
  function reportOnce(rule: Rule, field: HeaderField): void {
    if (!reported.has(rule)) report.addAtName(rule, field);
    reported.add(rule);
  }
  let isAfterTrace = false;
  let isPastBlocks = false;
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    if (!isPrepended(name)) {
      isPastBlocks ||= !(isAfterTrace && report.dialect === 'rfc5322' && kindOf(name) === 'optional');
      continue;
    }
    isAfterTrace = isTrace(name);
    if (isPastBlocks) reportOnce(isAfterTrace ? rules.traceOrder : rules.resentOrder, fields[index]);
    else if (name === 'return-path' && names[index + 1] !== 'received') reportOnce(rules.loneReturnPath, fields[index]);
  }
}

function checkResentBlock(report: MessageReport, block: FieldList): void {
  if (!block.first('Resent-From')) report.addAtName(rules.resentNoFrom, block.all[0]);
  if (!block.first('Resent-Date')) report.addAtName(rules.resentNoDate, block.all[0]);
  if (!block.first('Resent-Message-ID')) report.addAtName(rules.resentNoId, block.all[0]);
  checkAuthors(report, block, 'Resent-');
}

function checkRepeats(report: MessageReport, fields: readonly HeaderField[], names: string[]): void {
  const seen = new Set<string>();
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    if (!occursOnce(name)) continue;
    if (seen.has(name)) {
      report.addAtName(rules.repeatedField, fields[index]);
      const wasAlwaysUnique =
        /^(date|from|sender|reply-to)$/.test(name) || (name === 'message-id' && report.dialect === 'rfc733');
      if (wasAlwaysUnique) report.addAtName(rules.repeatedUnique, fields[index]);
    }
    seen.add(name);
  }
}

function checkMissing(report: MessageReport, { fields, start }: Header, names: string[]): void {
  if (!names.includes('date')) report.add(rules.missingDate, start, start);
  if (!names.includes('from')) report.add(rules.missingFrom, start, start);
  if (!names.includes('message-id')) report.add(rules.missingMessageId, start, start);
  const inReplyTo = names.indexOf('in-reply-to');
  if (inReplyTo >= 0 && !names.includes('references')) report.addAtName(rules.missingReferences, fields.all[inReplyTo]);
  const isDestination = (name: string): boolean => /^(resent-)?(to|b?cc)$/.test(name);
  if (report.dialect === 'rfc822' && !names.some(isDestination)) report.add(rules.missingDestination, start, start);
}

export function checkOccurrence(report: MessageReport, header: Header): void {
  const { fields } = header;
  const names = fields.all.map(({ name }) => name.toLowerCase());
  checkRepeats(report, fields.all, names);
  checkMissing(report, header, names);
  checkAuthors(report, fields, '');
  if (isArpanet(report.dialect)) return;
  for (const block of groupResentFields(fields.all)) checkResentBlock(report, new FieldList(block));
  checkOrder(report, fields.all, names);
}
