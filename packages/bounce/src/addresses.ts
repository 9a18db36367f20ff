const ADDRESS =
  /(?<![\p{L}\d!#$%&*+/=?^_`{}~.-])[\p{L}\d_][\p{L}\d!#$%&'*+/=?^_`{}~.-]{0,99}@[a-z\d][a-z\d-]{0,62}(?:\.[a-z\d][a-z\d-]{0,62}){0,10}/giu;

/** The addresses in free text. */
export const addressesIn = (text: string): string[] => (text.includes('@') && text.match(ADDRESS)) || [];

/** The address in a report's field, which may have a route or a comment, or be a pipe or a file. */
export function addressOf(value: string | undefined): string | undefined {
  if (!value || /^[|/]/.test(value)) return undefined;
  return /^(?:"[^"]*"|[^\s<>@:,;]+)@[^\s<>@:,;]+$/.test(value) ? value : addressesIn(value).at(-1);
}
