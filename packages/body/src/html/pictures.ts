// Where the pictures of a message come from.
import type { Part } from '@imf/message';
import { type AnyMessage, leavesOf } from '../shown.js';

export interface HtmlOptions {
  /** The URL for a picture that is in the message, or `undefined` to leave it out. @default a data URL */
  inlineImage?: (part: Part) => string | undefined;
  /** Lets http and https pictures load, which tells their server who reads. A function gives a proxy's URL. @default false */
  remoteImages?: boolean | ((url: string) => string | undefined);
}

/** By their first bytes, since a declared type is often wrong. SVG is left out: it is a document. */
const FORMATS: [start: RegExp, type: string][] = [
  [/^\x89PNG/, 'image/png'],
  [/^\xff\xd8/, 'image/jpeg'],
  [/^GIF8/, 'image/gif'],
  [/^RIFF[\s\S]{4}WEBP/, 'image/webp'],
];
const RASTER_TYPE = /^image\/(png|jpeg|gif|webp|bmp|avif|x-icon)$/;

function typeOf({ content, contentType }: Part): string | undefined {
  const start = String.fromCharCode(...content.subarray(0, 12));
  return FORMATS.find(([pattern]) => pattern.test(start))?.[1] ?? RASTER_TYPE.exec(contentType)?.[0];
}

/** A multiple of 3, so that no padding comes before the end. */
const BASE64_CHUNK = 3 * 4096;

function toDataUrl(part: Part): string | undefined {
  const type = typeOf(part);
  if (!type) return undefined;
  let url = `data:${type};base64,`;
  for (let start = 0; start < part.content.length; start += BASE64_CHUNK) {
    url += btoa(String.fromCharCode(...part.content.subarray(start, start + BASE64_CHUNK)));
  }
  return url;
}

function decodeUrl(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** In characters. One picture that is cited again and again would make the HTML grow without bound. */
const REPEAT_BUDGET = 16 * 2 ** 20;

export class Pictures {
  readonly #options: HtmlOptions;
  readonly #leaves: Part[];
  readonly #byName = new Map<string, Part>();
  readonly #urls = new Map<Part, string | undefined>();
  #budget = REPEAT_BUDGET;

  constructor({ root }: AnyMessage, options: HtmlOptions) {
    this.#options = options;
    this.#leaves = leavesOf(root);
    // Some programs cite a file's name. RFC 2392 and RFC 2557 count before that.
    for (const part of this.#leaves) if (part.filename) this.#byName.set(`cid:${part.filename}`.toLowerCase(), part);
    for (const part of this.#leaves) {
      const location = part.get('Content-Location')?.text.replace(/\s/g, '');
      if (location) this.#byName.set(location, part);
      if (part.contentId)
        this.#byName.set(`cid:${part.contentId}`.toLowerCase(), part).set(`cid:${part.contentId}`, part);
    }
  }

  /** What to put in place of a URL in the message, or `undefined` if nothing is to be loaded. */
  resolve(written: string): string | undefined {
    const url = written.trim();
    const part = [url, decodeUrl(url), decodeUrl(url).toLowerCase()]
      .map((name) => this.#byName.get(name))
      .find(Boolean);
    if (part) return this.#urlOf(part);
    if (RASTER_TYPE.test(/^data:([^;,]*)/i.exec(url)?.[1].toLowerCase() ?? '')) return url;
    const { remoteImages } = this.#options;
    const remote = url.startsWith('//') ? `https:${url}` : url;
    if (!remoteImages || !/^https?:\/\//i.test(remote)) return undefined;
    return remoteImages === true ? remote : remoteImages(remote);
  }

  /** The inline pictures that nothing has cited, which a mail program shows after the text. */
  uncited(): { url: string; name: string }[] {
    return this.#leaves.flatMap((part) => {
      const isLoose = part.disposition === 'inline' && part.contentType.startsWith('image/') && !this.#urls.has(part);
      const url = isLoose && this.#urlOf(part);
      return url ? { url, name: part.filename ?? '' } : [];
    });
  }

  #urlOf(part: Part): string | undefined {
    if (!this.#urls.has(part)) return this.#urls.set(part, (this.#options.inlineImage ?? toDataUrl)(part)).get(part);
    const url = this.#urls.get(part);
    this.#budget -= url?.length ?? 0;
    return this.#budget > 0 ? url : undefined;
  }
}
