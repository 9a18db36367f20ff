// The slips that people make in a form, in words for them. The parser's own words are about header fields.
import type { ValidateAddressOptions } from './is-valid.js';
import { formInvisible, formLiteral, formQuoted } from './rules.js';

/** The first that fits counts. */
const SLIPS: [RegExp, string][] = [
  [/^\s*$/, 'The address is empty'],
  [/^[^@]*$/, 'The @ is missing'],
  [/^mailto:/i, 'Leave out "mailto:"'],
  [/[<>]/, 'Give only the address, with no name or angle brackets'],
  [/@[^@,;\s]*[,;\s][^@]*@/, 'Give only one address'],
  [/@[^@]*@/, 'There is more than one @'],
  [/^\s*@/, 'The part before the @ is missing'],
  [/@\s*$/, 'The part after the @ is missing'],
  [/@[^,]*,\s?\w/, 'There is a comma after the @, where a dot may be meant'],
  [/,/, 'An address cannot have a comma'],
  [/^\s|\s$/, 'There is a space before or after the address'],
  [/\s/, 'An address cannot have a space'],
  [/\.\./, 'There are two dots in a row'],
  [/^\./, 'An address cannot start with a dot'],
  [/\.$/, 'An address cannot end with a dot'],
  [/\.@|@\./, 'There is a dot next to the @'],
  [/@.*(?:_|-\.|\.-|-$)|@-/, 'The part after the @ has an underscore, or a hyphen in the wrong place'],
];

const MAX_LENGTH = 300;

export function explainSlip(text: string, { utf8, profile }: ValidateAddressOptions): string | undefined {
  if (profile === 'form' && text.length > MAX_LENGTH) return 'The address is too long';
  // Quotes and brackets change what the other characters mean, and whoever writes them knows the grammar.
  const isExpert = profile !== 'form' && /^"[^"]*"@|@\[/.test(text);
  if (text.length > MAX_LENGTH || isExpert) return undefined;
  if (profile === 'form' && /^".*"@/.test(text)) return formQuoted.message;
  if (profile === 'form' && /@\[/.test(text)) return formLiteral.message;
  const slip = SLIPS.find(([pattern]) => pattern.test(text))?.[1];
  const stray = (utf8 && profile !== 'html' ? /[;:()[\]\\"]/ : /[;:()[\]\\"]|[^\0-\x7f]/u).exec(text)?.[0];
  if (!slip && stray && /\p{C}/u.test(stray)) return formInvisible.message;
  return slip ?? (stray && `An address cannot have the character ${stray}`);
}
