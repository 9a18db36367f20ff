import { readPhrase, scanForValue } from '@imf/lexer/internal';
import { findField, type HeaderField } from '../header/field.js';

/** List-Id (RFC 2919) and the List-* fields (RFC 2369). Each list holds URLs, the preferred one first. */
export interface MailingList {
  /** Without angle brackets. */
  id?: string;
  /** The words before the identifier. */
  name?: string;
  help: string[];
  subscribe: string[];
  unsubscribe: string[];
  /** Empty for `NO`, too. */
  post: string[];
  owner: string[];
  archive: string[];
  /** List-Unsubscribe-Post offers the one click of RFC 8058. */
  oneClickUnsubscribe: boolean;
}

/** RFC 2369 §2: URLs in angle brackets, in which white space is ignored, among comments. */
function readUrls(text = ''): string[] {
  const urls: string[] = [];
  for (let index = 0, depth = 0; index < text.length; index++) {
    const char = text[index];
    if (char === '\\') index++;
    else if (char === '(') depth++;
    else if (char === ')' && depth) depth--;
    else if (char === '<' && !depth) {
      const close = text.indexOf('>', index);
      if (close < 0) break;
      urls.push(text.slice(index + 1, close).replace(/[ \t]+/g, ''));
      index = close;
    }
  }
  return urls;
}

/** list-id-header = "List-ID:" [phrase] "<" list-id ">" */
function readListId(text: string): Pick<MailingList, 'id' | 'name'> {
  const tokens = scanForValue(text);
  const open = tokens.indexOf('<');
  if (open < 0) return { id: text };
  const [id] = readUrls(text.slice(tokens.token(open).start));
  return { id, name: readPhrase(tokens.slice(0, open)) || undefined };
}

export function readMailingList(all: readonly HeaderField[]): MailingList | undefined {
  const fields = all.filter(({ name }) => /^list-(id|help|(un)?subscribe|post|owner|archive)/i.test(name));
  if (!fields.length) return undefined;
  const get = (name: string): HeaderField | undefined => findField(fields, `List-${name}`);
  function urls(name: string): string[] {
    const field = get(name);
    // Some senders wrap a whole URL in encoded words.
    return readUrls(field?.value.startsWith('=?') ? field.text : field?.value);
  }
  const id = get('Id');
  return {
    ...(id && readListId(id.source)),
    help: urls('Help'),
    subscribe: urls('Subscribe'),
    unsubscribe: urls('Unsubscribe'),
    post: urls('Post'),
    owner: urls('Owner'),
    archive: urls('Archive'),
    oneClickUnsubscribe: /^List-Unsubscribe=One-Click$/i.test(get('Unsubscribe-Post')?.value ?? ''),
  };
}
