// Where the links and pictures of a message lead.
import type { Part } from '@imf/message';

/** RFC 2557 §5 (e): the base when nothing gives one. */
export const NO_BASE = 'thismessage:/';

/** Every relative link repeats the base. */
const MAX_BASE_LENGTH = 2048;

/** A browser ignores controls and spaces around a URL, and tabs and line ends in it. */
export const tidyUrl = (written: string): string =>
  !/[\0- ]/.test(written) ? written : written.replace(/^[\0- ]+|(?<![\0- ])[\0- ]+$|[\t\n\r]/g, '');

export function resolveUrl(url: string, base: string): string | undefined {
  return URL.canParse(url, base) ? new URL(url, base).href : undefined;
}

/** The base inside something that may name its own. */
export function rebase(written: string | undefined, outer: string): string {
  const base = written && resolveUrl(written, outer);
  return base && base.length <= MAX_BASE_LENGTH ? base : outer;
}

const urlIn = (part: Part, name: string): string | undefined => part.get(name)?.text.replace(/[ \t"]/g, '');

export interface Located {
  part: Part;
  /** Its Content-Location, as written. */
  label: string | undefined;
  /** Its own URL, or else the base that it inherits. */
  url: string;
}

/** RFC 2557 §5: each leaf with its place. Content-Base is from the older RFC 2110. */
export function locateLeaves(part: Part, outer = NO_BASE): Located[] {
  const label = urlIn(part, 'Content-Location');
  const url = rebase(label, rebase(urlIn(part, 'Content-Base'), outer));
  return part.parts.length ? part.parts.flatMap((child) => locateLeaves(child, url)) : [{ part, label, url }];
}

export const isWebUrl = (url: string): boolean => /^https?:\/\//i.test(url);

/** Makes a URL absolute, since a relative one would lead into the page that shows the mail. */
export function absoluteUrl(written: string, base: string): string | undefined {
  const url = tidyUrl(written);
  if (/^[a-z][a-z\d+.-]*:\/\/|^(mailto|tel):/i.test(url)) return url;
  // The big webmails read `www.example.org/a` as a host and a path.
  if (/^www\.[\w-]+\.\w/i.test(url)) return `http://${url}`;
  if (isWebUrl(base)) return resolveUrl(url, base);
  return url.startsWith('//') ? `https:${url}` : undefined;
}

export function decodeUrl(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
