// What stands under the history and is no answer to it: a legal footer, or a card with no signature mark.
import { isBlank, isRule } from './shapes.js';
import { CONTACT } from './signature.js';

/** A writer may use one of these, but hardly two. */
const SIGNS = [
  /confidenti|vertraulich|vertrouwelijk|riservat|конфиденциальн/i,
  /intended|addressee|adressat|empfänger|destinata|geadresseerde/i,
  /in error|by mistake|irrtümlich|par erreur|por error|per errore|abusievelijk/i,
  /privileged|prohibited|untersagt|nicht gestattet|interdite?|prohibid/i,
  /registered (?:in|office|number)|company (?:no|number)|amtsgericht|registergericht|\bRCS\b|\bKvK\b/i,
  /\bHR[AB] ?\d|ust-?id|vat (?:no|number|reg)|\bSIRE[NT]\b/i,
  /geschäftsführ|aufsichtsrat|vorstand|managing director/i,
  /scanned (?:for|by)|virus-free|checked for viruses/i,
  /\bvirus|malware/i,
  /unsubscribe/i,
  /you (?:are )?receiv(?:ed|ing) this/i,
];

/** Each counts for half a sign. */
const HINTS = [
  /\b(?:Ltd|Limited|LL[CP]|Inc|PLC|plc|GmbH|AG|SARL|SAS|Pty|Oy|AB|[BN]\.V|S\.(?:A|L|p\.A|r\.l))\b/, // a legal form
  /registered (?:office|address)|sitz der gesellschaft|siège social|sede legale|domicilio social/i,
  /©|\(c\) \d{4}|all rights reserved/i,
  /\b(?:this|diese|cet?|este|questa|dit|deze) (?:e-?mail|message|nachricht|courriel|mensaje|correo|bericht)/i,
  /(?:consider|think of|think about) the environment/i,
  /before printing|regulated by|disclaimer|privacy (?:policy|notice)/i,
];

const MAX_LENGTH = 4000;
const MAX_CARD_LINE = 80;

const isPersonal = (text: string): boolean => /\?[^\S\n]*$|\bI\b/m.test(text);

/** Only its first paragraph is judged, so that an answer above a footer is not taken with it. */
function countSigns(lines: string[]): number {
  const paragraphs = lines
    .join('\n')
    .slice(0, MAX_LENGTH)
    .split(/\n\s*\n/);
  const first = paragraphs.find((paragraph) => /\p{Ll}/u.test(paragraph)) ?? '';
  const count = (patterns: RegExp[]): number => patterns.filter((pattern) => pattern.test(first)).length;
  return isPersonal(first) ? 0 : count(SIGNS) + count(HINTS) / 2;
}

export const startsAsFooter = (lines: string[]): boolean => countSigns(lines) >= 2;

/** A name, and then short lines with a way to reach that person. None is a sentence. */
function isCard(lines: string[]): boolean {
  const isEntry = (line: string): boolean => line.length <= MAX_CARD_LINE && !/\p{Ll}{3}[.!?]\s*$/u.test(line);
  const startsWithName = /^[\s*]*(?:\p{Lu}[\p{L}.'-]*[ ,|*]*(?:\s|$)){2}/u.test(lines[0].slice(0, MAX_CARD_LINE));
  return startsWithName && lines.every(isEntry) && lines.some((line) => CONTACT.test(line));
}

/** Too doubtful to take out of the reply, but no reason to keep the history in it. */
export function mayBeFooter(lines: string[]): boolean {
  const written = lines.filter((line) => !isBlank(line));
  return written.length > 0 && (isRule(written[0]) || countSigns(written) > 1 || isCard(written));
}
