// What is legal, and still harms mail that is about to go out.
import type { Mailbox } from '@imf/address';
import { readMailboxField } from '../fields/addresses/read.js';
import { readMailingList } from '../fields/mailing-list.js';
import type { FieldList } from '../header/field-list.js';
import { textOf } from '../mime/content.js';
import { type Entity, leavesOf } from '../mime/entity.js';
import type { MessageReport } from '../report.js';
import * as rules from './rules.js';

const ADDRESS_IN_NAME = /[^\s<>"'(),;:[\]@]{1,64}@[\p{L}\d-]{1,63}(?:\.[\p{L}\d-]{1,63}){1,8}/gu;
/** In an attribute or a style, and not in running text. */
const CID_URL = /[=(]\s{0,9}(?:"cid:([^"]{1,998})|'cid:([^']{1,998})|cid:([^\s>)]{1,998}))/gi;

function namesAnotherAddress({ name, address }: Mailbox): boolean {
  const named = name.normalize('NFKC').match(ADDRESS_IN_NAME) ?? [];
  return named.some((other) => other.toLowerCase() !== address.toLowerCase());
}

function checkNames(report: MessageReport, { header, stored }: Entity): void {
  for (const name of ['From', 'Sender', 'Reply-To', 'To', 'Cc']) {
    const field = header.fields.first(name);
    const mailboxes = readMailboxField(header.fields, name, stored.settings);
    if (field && mailboxes.some(namesAnotherAddress)) report.addAtName(rules.nameLikeAddress, field);
  }
}

function checkUnsubscribe(report: MessageReport, fields: FieldList): void {
  const precedence = fields.named('Precedence').find(({ value }) => /^(bulk|list)$/i.test(value));
  const named = ['List-Unsubscribe', 'List-Unsubscribe-Post', 'List-Id'].map((name) => fields.first(name));
  const mark = named.find(Boolean) ?? precedence;
  if (mark && !readMailingList(fields)?.oneClickUnsubscribe) report.addAtName(rules.noOneClick, mark);
}

function decodeUrl(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

function checkLeaves(report: MessageReport, leaves: Entity[]): void {
  const contentIds = new Set(leaves.map((leaf) => leaf.contentId));
  const isCited = (url: string): boolean => contentIds.has(url) || contentIds.has(decodeUrl(url));
  for (const leaf of leaves) {
    const citesNothing =
      leaf.type === 'text/html' &&
      [...textOf(leaf).matchAll(CID_URL)].some(([, double, single, bare]) => !isCited(double ?? single ?? bare));
    const isEmptyAlternative =
      leaf.type === 'text/plain' && leaf.parent?.type === 'multipart/alternative' && !textOf(leaf).trim();
    // The parts of an encoded multipart have no place in the input.
    const place = leaf.stored === (leaf.parent ?? leaf).stored ? leaf.start : 0;
    if (citesNothing) report.add(rules.cidWithoutPart, place, place);
    if (isEmptyAlternative) report.add(rules.emptyTextAlternative, place, place);
  }
}

export function checkSending(report: MessageReport, entity: Entity): void {
  const { fields, start } = entity.header;
  for (const field of fields.all) {
    // §3.6.3: an empty Bcc gives nothing away.
    if (/^(resent-)?bcc$/i.test(field.name) && field.value.includes('@')) report.addAtName(rules.bccLeftIn, field);
    if (/[\x80-\xff]/.test(field.binary)) report.addAtName(rules.rawEightBitField, field);
  }
  if (!fields.first('Message-ID')?.value) report.add(rules.sentWithoutId, start, start);
  checkNames(report, entity);
  checkUnsubscribe(report, fields);
  checkLeaves(report, leavesOf(entity));
}
