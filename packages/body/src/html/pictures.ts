// Where the pictures of a message come from.
import type { Part } from '@imf/message';
import type { Budget, HtmlLimits } from '../limits.js';
import type { AnyMessage } from '../shown.js';
import { absoluteUrl, decodeUrl, isWebUrl, locateLeaves, resolveUrl, tidyUrl } from '../urls.js';

export interface HtmlOptions extends HtmlLimits {
  /** The URL for an image that is in the message, or `undefined` to leave it out. @default a data URL */
  inlineImage?: (part: Part) => string | undefined;
  /** Lets http and https images load, which tells their server who is reading. Pass a function that returns a proxy's URL to hide that. @default false */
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

/** The type of a part that is a picture which is safe to show. */
export function pictureTypeOf({ content, contentType }: Part): string | undefined {
  const start = String.fromCharCode(...content.subarray(0, 12));
  return FORMATS.find(([pattern]) => pattern.test(start))?.[1] ?? RASTER_TYPE.exec(contentType)?.[0];
}

/** A multiple of 3, so that no padding comes before the end. */
const BASE64_CHUNK = 3 * 4096;

function toDataUrl(part: Part): string | undefined {
  const type = pictureTypeOf(part);
  if (!type) return undefined;
  let url = `data:${type};base64,`;
  for (let start = 0; start < part.content.length; start += BASE64_CHUNK) {
    url += btoa(String.fromCharCode(...part.content.subarray(start, start + BASE64_CHUNK)));
  }
  return url;
}

/** In characters. One picture that is cited again and again would make the HTML grow without bound. */
const MAX_REPEATED = 16 * 2 ** 20;

export class Pictures {
  readonly #options: HtmlOptions;
  readonly #budget: Budget;
  readonly #leaves: Part[];
  readonly #byName = new Map<string, Part>();
  readonly #urls = new Map<Part, string | undefined>();
  #hasLocations = false;
  #repeated = 0;

  constructor({ root }: AnyMessage, options: HtmlOptions, budget: Budget) {
    const located = locateLeaves(root);
    this.#options = options;
    this.#budget = budget;
    this.#leaves = located.map(({ part }) => part);
    // Some programs cite a file's name. RFC 2392 and RFC 2557 count before that.
    for (const part of this.#leaves) if (part.filename) this.#byName.set(`cid:${part.filename}`.toLowerCase(), part);
    for (const { part, label, url } of located) {
      // The location of the HTML itself is only a base.
      if (label && part.contentType !== 'text/html') {
        this.#byName.set(label, part).set(url, part);
        this.#hasLocations = true;
      }
      const id = part.contentId && `cid:${part.contentId}`;
      if (id) this.#byName.set(id.toLowerCase(), part).set(id, part);
    }
  }

  /** What to put in place of a URL in the message, or `undefined` if nothing is to be loaded. */
  resolve(written: string, base: string): string | undefined {
    const url = tidyUrl(written);
    if (/^data:/i.test(url)) return RASTER_TYPE.test(url.slice(5, 30).toLowerCase().split(/[;,]/)[0]) ? url : undefined;
    const part = url && this.#partAt(url, base);
    if (part) return this.#urlOf(part);
    const { remoteImages } = this.#options;
    const remote = remoteImages && url && absoluteUrl(url, base);
    if (!remote || !isWebUrl(remote)) return undefined;
    return remoteImages === true ? remote : remoteImages(remote);
  }

  /** The inline pictures that nothing has cited, which a mail program shows after the text. */
  uncited(): { url: string; name: string }[] {
    return this.#leaves.flatMap((part) => {
      const url = isInlinePicture(part) && !this.#urls.has(part) && this.#urlOf(part);
      return url ? { url, name: part.filename ?? '' } : [];
    });
  }

  /** RFC 2557 §8.2: a relative URL is resolved before it is compared. */
  #partAt(url: string, base: string): Part | undefined {
    if (!this.#byName.size) return undefined;
    const decoded = decodeUrl(url);
    const resolved = (this.#hasLocations && resolveUrl(url, base)) || url;
    return [resolved, url, decoded, decoded.toLowerCase()].map((name) => this.#byName.get(name)).find(Boolean);
  }

  #urlOf(part: Part): string | undefined {
    const isRepeat = this.#urls.has(part);
    const url = isRepeat ? this.#urls.get(part) : (this.#options.inlineImage ?? toDataUrl)(part);
    this.#urls.set(part, url);
    if (isRepeat) this.#repeated += url?.length ?? 0;
    if (!url || (isRepeat && this.#repeated > MAX_REPEATED)) return undefined;
    this.#budget.allowPicture(url.length);
    return url;
  }
}

const isInlinePicture = ({ disposition, contentType }: Part): boolean =>
  disposition === 'inline' && contentType.startsWith('image/');
