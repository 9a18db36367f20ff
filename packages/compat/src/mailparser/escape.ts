import he from 'he';

/** All but line ends and the printable ASCII that means nothing in HTML. So it takes quotes, `&`, `<` and `>`. */
const NEEDS_REFERENCE = /[^\n\r\w !#$%()*+,\-./:;=?@[\\\]^{|}~]+/g;

const NAMED = new Map<string, string>();

/** With named references, as `textAsHtml` has them. `he` is slow, so it gets only what needs it, and each mark once. */
export function escapeText(text: string): string {
  return text.replace(NEEDS_REFERENCE, (run) => {
    const encoded = NAMED.get(run) ?? he.encode(run, { useNamedReferences: true });
    if (run.length === 1) NAMED.set(run, encoded);
    return encoded;
  });
}

/** With numeric references, as names and addresses have them. */
export const escapeName = (text: string): string => text.replace(NEEDS_REFERENCE, (run) => he.encode(run));
