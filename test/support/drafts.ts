import fc from 'fast-check';

/** Drafts in which every free text comes from the arbitrary `text`. */
export function drafts(text) {
  const plain = { noNullPrototype: true };
  const mailbox = fc.record({ name: text, address: fc.constantFrom('a@example.org', 'b.c+d@example.net') }, plain);
  const attachment = fc.record({ filename: text.filter(Boolean), content: fc.uint8Array({ size: 'medium' }) }, plain);
  return fc.record(
    {
      from: fc.tuple(mailbox),
      to: fc.array(mailbox, { maxLength: 4 }),
      subject: text,
      keywords: fc.array(text, { maxLength: 2 }),
      text,
      html: text,
      attachments: fc.array(attachment, { maxLength: 2 }),
      fields: fc.record({ 'X-Custom': text }, plain),
    },
    plain,
  );
}
