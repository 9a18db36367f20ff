// A legal footer, which a gateway puts under everything.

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

const MAX_LENGTH = 4000;

/** Only its first paragraph is judged, so that an answer above a footer is not taken with it. */
export function startsAsFooter(lines: string[]): boolean {
  const paragraphs = lines
    .join('\n')
    .slice(0, MAX_LENGTH)
    .split(/\n\s*\n/);
  const first = paragraphs.find((paragraph) => /\p{Ll}/u.test(paragraph)) ?? '';
  return !/\?\s*$|\bI\b/m.test(first) && SIGNS.filter((sign) => sign.test(first)).length >= 2;
}
