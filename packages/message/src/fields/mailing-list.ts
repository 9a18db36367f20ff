import { toAsciiDomain } from '@imf/address/internal';
import { escapeHex, isAscii, readPhrase, requireText, scanForValue, trimSpace, utf8Binary } from '@imf/lexer/internal';
import type { HeaderField } from '../header/field.js';
import type { FieldList } from '../header/field-list.js';
import { type FieldToCheck, type FieldToRepair, type FieldToWrite, refuse } from './grammar.js';
import { checkMachineText, unwrapped } from './machine-text.js';
import * as rules from './rules.js';
import { writeComment, writePhrase } from './words.js';

/** List-Id (RFC 2919) and the List-* headers (RFC 2369). Each list holds URLs, the preferred one first. */
export interface MailingList {
  /** Without angle brackets. */
  id?: string;
  /** The words before the identifier. */
  name?: string;
  help: string[];
  subscribe: string[];
  unsubscribe: string[];
  /** Where to post. It is empty if List-Post is missing or says `NO`. */
  post: string[];
  owner: string[];
  archive: string[];
  /** List-Unsubscribe-Post offers the one click of RFC 8058, and `unsubscribe` has the https URL that it needs. */
  oneClickUnsubscribe: boolean;
}

/** A comment, a URL in angle brackets (whose last may be missing), or a URL with none. */
const COMMENT_OR_URL =
  /\((?:[^()\\]|\\.|\([^()]{0,200}\)){0,500}\)|<([^<>]*)(?:>|$)|\b((?:https?|mailto):[^\s<>]*[^\s<>,;])/gi;

/** The fast path: `<a:b>, <c:d>` and nothing else. */
const PLAIN_URLS = /^<(?!URL:)[^<>\s]+>(?:,[ \t]*<(?!URL:)[^<>\s]+>){0,9}$/i;

/** The fast path: `Plain words <a.b>`. */
const PLAIN_LIST_ID = /^(?:([\w'-]+(?: [\w'-]+){0,20})[ \t]+)?<([\w.-]+)>$/;

function cutBracketed(text: string): string[] {
  const urls: string[] = [];
  for (let open = 0; open >= 0; open = text.indexOf('<', open + 1)) {
    urls.push(text.slice(open + 1, text.indexOf('>', open)));
  }
  return urls;
}

/** RFC 2369 §2: URLs in angle brackets, in which white space is ignored, among comments. */
function readUrls(text = ''): string[] {
  if (!text) return [];
  if (PLAIN_URLS.test(text)) return cutBracketed(text);
  const urls = Array.from(text.matchAll(COMMENT_OR_URL), ([, bracketed, bare]) =>
    bare ? bare.split(/,(?=(?:https?|mailto):)/i) : (bracketed?.replace(/[ \t]+|^URL:/gi, '') ?? []),
  );
  return urls.flat().filter(Boolean);
}

/** list-id-header = "List-ID:" [phrase] "<" list-id ">" */
function readListId(field: HeaderField): Pick<MailingList, 'id' | 'name'> {
  const plain = PLAIN_LIST_ID.exec(field.value);
  if (plain) return { id: plain[2], name: plain[1] };
  // With no bracket outside them, the encoded words hold the identifier too.
  const text = field.value.includes('<') ? field.source : field.text;
  const tokens = scanForValue(text);
  const open = tokens.indexOf('<');
  if (open < 0) return { id: text };
  const [id] = readUrls(text.slice(tokens.token(open).start));
  return { id, name: readPhrase(tokens.slice(0, open)) || undefined };
}

const isListField = ({ name }: HeaderField): boolean =>
  name['List'.length] === '-' && /^list-(id|help|(un)?subscribe|post|owner|archive)/i.test(name);

export function readMailingList(fields: FieldList): MailingList | undefined {
  if (!fields.all.some(isListField)) return undefined;
  function urls(name: string): string[] {
    const field = fields.first(name);
    return readUrls(field && unwrapped(field));
  }
  const unsubscribe = urls('List-Unsubscribe');
  const offersOneClick = /^<?List-Unsubscribe=One-Click>?$/i.test(fields.first('List-Unsubscribe-Post')?.text ?? '');
  const id = fields.first('List-Id');
  return Object.assign(id ? readListId(id) : {}, {
    help: urls('List-Help'),
    subscribe: urls('List-Subscribe'),
    unsubscribe,
    post: urls('List-Post'),
    owner: urls('List-Owner'),
    archive: urls('List-Archive'),
    oneClickUnsubscribe: offersOneClick && unsubscribe.some((url) => /^https:\/\//i.test(url)),
  });
}

export function checkUrlList(field: FieldToCheck): void {
  checkMachineText(field);
  if (!field.body.includes('<')) field.report.addMatch(rules.bareUrl, /\b(https?|mailto):\S+/i, field.body);
}

/** An international host as A-labels, and anything else beyond ASCII percent-encoded (RFC 3987 §3.1). */
function toAsciiUrl(url: string): string {
  const withHost = url.replace(/(?<=^\w+:\/\/|^mailto:[^@?]{1,200}@)[^/?#:]+/i, (host) => toAsciiDomain(host) ?? host);
  return escapeHex(utf8Binary(withHost), /[^\x21-\x7e]/g, '%');
}

/** Printable ASCII is written as it is. Otherwise each URL is made ASCII, and each comment is encoded by itself. */
export function writeUrlList({ value, path, options }: FieldToWrite): string {
  const text = requireText(value, path);
  if (/[\0-\x08\n-\x1f\x7f]/.test(text)) refuse(path, 'contains a line break or another control character');
  if (isAscii(text) || options.utf8) return text;
  const written = text.replace(COMMENT_OR_URL, (match, bracketed?: string, bare?: string) => {
    if (bare) return toAsciiUrl(bare);
    return bracketed === undefined ? writeComment(match.slice(1, -1)) : `<${toAsciiUrl(trimSpace(bracketed))}>`;
  });
  return isAscii(written) ? written : refuse(path, 'must be URLs in angle brackets, and comments');
}

/** Only the name is encoded. */
export function writeListId({ value, path, options }: FieldToWrite): string {
  const text = requireText(value, path);
  if (/^[\t\x20-\x7e]*$/.test(text)) return text;
  const open = text.lastIndexOf('<');
  const id = toAsciiDomain(trimSpace(text.slice(open + 1)).replace(/>$/, ''));
  if (!id || !/^[\x21-\x7e]+$/.test(id)) return refuse(path, 'must be a name and an identifier in angle brackets');
  const name = trimSpace(text, 0, Math.max(open, 0)).replace(/^"(.*)"$/, '$1');
  return name ? `${writePhrase(name, options)} <${id}>` : `<${id}>`;
}

export function repairUrlList({ field }: FieldToRepair): string {
  return writeUrlList({ name: field.name, value: unwrapped(field), path: field.name, options: {} });
}

export function repairListId({ field }: FieldToRepair): string {
  return writeListId({ name: field.name, value: field.text, path: field.name, options: {} });
}
