const NO_PARAGRAPH = -1;

/** Joins the soft line breaks of format=flowed text with LF line ends (RFC 3676 §4.1). Quote marks stay. */
export function unflow(text: string, { deleteSpace }: { deleteSpace: boolean }): string {
  // With no soft break and no stuffed line there is nothing to do.
  if (!text.includes(' \n') && !text.includes('\n ') && !text.startsWith(' ')) return text;
  const pieces: string[] = [];
  // The quote depth of the paragraph that a soft break has left open.
  let openDepth = NO_PARAGRAPH;
  for (let start = 0; start < text.length; ) {
    const lf = text.indexOf('\n', start);
    const end = lf < 0 ? text.length : lf;
    let depth = 0;
    while (text[start + depth] === '>') depth++;
    const stuffing = text[start + depth] === ' ' ? 1 : 0;
    const contentStart = start + depth + stuffing;
    const isSignature = end - contentStart === 3 && text.startsWith('-- ', contentStart);
    const continues = openDepth === depth && !isSignature;
    const flows = lf >= 0 && end > contentStart && text[end - 1] === ' ' && !isSignature;
    if (openDepth !== NO_PARAGRAPH && !continues) pieces.push('\n');
    const keepsQuoteMarks = depth > 0 && !continues;
    const softEnd = deleteSpace ? end - 1 : end;
    pieces.push(text.slice(keepsQuoteMarks ? start : contentStart, flows ? softEnd : end + 1));
    openDepth = flows ? depth : NO_PARAGRAPH;
    start = end + 1;
  }
  if (openDepth !== NO_PARAGRAPH) pieces.push('\n');
  return pieces.join('');
}
