const MAX_NAME_LENGTH = 253;

/** In lower case and with A-labels (RFC 8616), or `undefined` if it cannot be a name in the DNS. */
export function toDnsName(name: string): string | undefined {
  if (name.length > MAX_NAME_LENGTH || /[^\w.\-\x80-\uffff]/.test(name)) return undefined;
  // With a last label of letters, the URL parser never takes digits for an IP address.
  const url = `http://${name}.a`;
  const ascii = /[\x80-\uffff]/.test(name) && URL.canParse(url) ? new URL(url).hostname.slice(0, -'.a'.length) : name;
  return ascii.split('.').every((label) => /^[\w-]{1,63}$/.test(label)) ? ascii.toLowerCase() : undefined;
}

export const isWithin = (name: string | undefined, parent: string): boolean =>
  name === parent || name?.endsWith(`.${parent}`) === true;
