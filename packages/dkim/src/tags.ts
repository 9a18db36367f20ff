// tag-list (RFC 6376 §3.2), which signatures and key records share.
import { refuse } from './types.js';

export type Tags = ReadonlyMap<string, string>;

/** `what` names the text in the reason. Each tag goes into `tags` as it is read, so a broken list leaves its start there. */
export function readTags(text: string, what: string, tags = new Map<string, string>()): Tags {
  for (const spec of text.split(';')) {
    if (!spec.trim()) continue;
    const equals = spec.indexOf('=');
    const name = spec.slice(0, Math.max(equals, 0)).trim();
    if (!/^[a-z]\w*$/i.test(name)) refuse(`${what} is not a list of tags`);
    if (tags.has(name)) refuse(`${what} has the tag ${name.slice(0, 20)}= twice`);
    tags.set(name, spec.slice(equals + 1).trim());
  }
  return tags;
}

/** The items between colons, in lower case. */
export const listOf = (value: string): string[] => value.split(':').map((item) => item.trim().toLowerCase());

/** Only a whole tag counts, so a `b=` inside the value of `z=` stays. */
export function withoutSignatureValue(field: string): string {
  const start = field.indexOf(':') + 1;
  const specs = field.slice(start).split(';');
  return field.slice(0, start) + specs.map((spec) => /^\s*b\s*=/.exec(spec)?.[0] ?? spec).join(';');
}
