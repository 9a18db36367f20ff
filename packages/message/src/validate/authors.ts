// From and Sender, or their Resent forms (RFC 5322 §3.6.2, §3.6.6).

import { type Mailbox, mailboxes } from '@imf/address';
import { isArpanet } from '@imf/lexer/internal';
import { addressesOf, readMailboxField } from '../fields/addresses/read.js';
import type { HeaderField } from '../header/field.js';
import type { FieldList } from '../header/field-list.js';
import type { MessageReport } from '../report.js';
import * as rules from './rules.js';

/** A repair's leavings, with no domain, are no authors. */
const areSeveral = (authors: Mailbox[]): boolean => authors.filter(({ domain }) => domain).length > 1;

/** RFC 724 §II.C and RFC 733 §IV.A.2: an author need have no mailbox, but a reply must have somewhere to go. */
function checkArpanetAuthors(report: MessageReport, fields: FieldList, from: HeaderField): void {
  const { dialect } = report;
  const addresses = addressesOf(from, { dialect });
  const authors = mailboxes(addresses);
  const replyTo = fields.first('Reply-To');
  const repliesGoElsewhere = replyTo && (dialect === 'rfc724' || !authors.length);
  const targets = repliesGoElsewhere ? mailboxes(addressesOf(replyTo, { dialect })) : authors;
  if (!targets.length) report.addAtName(rules.noReplyAddress, replyTo ?? from);

  // RFC 724 counts `Name <a at X, b at Y>` as one author.
  const isOnePerson = dialect === 'rfc724' && authors.every(({ name }) => name && name === authors[0].name);
  const needsSender = (areSeveral(authors) && !isOnePerson) || addresses.some(({ type }) => type !== 'mailbox');
  if (needsSender && !fields.first('Sender')) report.addAtName(rules.missingSender, from);
}

export function checkAuthors(report: MessageReport, fields: FieldList, prefix: '' | 'Resent-'): void {
  const from = fields.first(`${prefix}From`);
  const sender = fields.first(`${prefix}Sender`);
  const read = ({ name }: HeaderField): Mailbox[] => readMailboxField(fields, name, { dialect: report.dialect });
  if (!from) return;
  if (isArpanet(report.dialect)) checkArpanetAuthors(report, fields, from);
  else if (sender) {
    const authors = read(from);
    const isRedundant = authors.length === 1 && read(sender)[0]?.address === authors[0].address;
    if (isRedundant) report.addAtName(rules.redundantSender, sender);
  } else if (from.value.includes(',') && areSeveral(read(from))) report.addAtName(rules.missingSender, from);
}
