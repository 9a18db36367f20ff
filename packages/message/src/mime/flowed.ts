/** Joins the soft line breaks of format=flowed text with LF line ends (RFC 3676 §4.1). Quote marks stay. */
export function unflow(text: string, deleteSpace: boolean): string {
  const pieces: string[] = [];
  // The quote depth of the paragraph that is still open, or -1.
  let open = -1;
  for (let start = 0; start < text.length; ) {
    const lf = text.indexOf('\n', start);
    const end = lf < 0 ? text.length : lf;
    let depth = 0;
    while (text[start + depth] === '>') depth++;
    const contentStart = start + depth + (text[start + depth] === ' ' ? 1 : 0);
    const isSignature = end - contentStart === 3 && text.startsWith('-- ', contentStart);
    const continues = open === depth && !isSignature;
    const flows = lf >= 0 && end > contentStart && text[end - 1] === ' ' && !isSignature;
    if (open >= 0 && !continues) pieces.push('\n');
    pieces.push(text.slice(continues || !depth ? contentStart : start, flows ? end - Number(deleteSpace) : end + 1));
    open = flows ? depth : -1;
    start = end + 1;
  }
  if (open >= 0) pieces.push('\n');
  return pieces.join('');
}
