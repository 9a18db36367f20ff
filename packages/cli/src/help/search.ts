import type { Entry, Topic } from './topic.js';

const WORDS: Entry[] = [
  {
    term: 'invoice',
    text: 'Finds the whole word in the subject, names, addresses, body, file names, attached text files and forwarded messages. +invoice is the same.',
  },
  { term: 'invoice*', text: 'Finds words that start with "invoice".' },
  { term: '"annual report"', text: 'Finds these words next to each other, in this order.' },
];

const OPERATORS: Entry[] = [
  {
    term: 'from:ann  to:bob  cc:example.org  bcc:cy@example.org',
    text: 'Finds a part of a name or address in that header. A whole address finds only that address. In place of from:me, write your address.',
  },
  { term: 'subject:invoice', text: 'Finds the whole word in the subject.' },
  {
    term: 'after:2024-01-31  before:2024/2/1',
    text: 'Finds mail sent from, or before, the start of that day in UTC. You can also give only a month or a year, such as 2024-01 or 2024.',
  },
  { term: 'larger:5M  smaller:100K', text: 'Finds mail by its size in bytes. K is 1,024 bytes, and M is 1,024 K.' },
  { term: 'has:attachment', text: 'Finds mail with a file that is not an inline image or a digital signature.' },
  { term: 'filename:*.pdf', text: "Finds a part of an attachment's name. The star stands for any text." },
  {
    term: 'label:work  in:Work/2024',
    text: 'Finds mail with that Gmail label or keyword, or in that folder. in:anywhere finds all mail.',
  },
  {
    term: 'in:inbox  in:sent  in:drafts  in:trash  in:spam',
    text: 'Finds mail in that special folder, even if it has another name, such as Deleted Items or Junk.',
  },
  {
    term: 'is:read  is:unread  is:starred  is:replied  is:draft  is:deleted',
    text: 'Finds mail that is marked in that way.',
  },
  {
    term: 'is:bounce  is:delay  is:delivered',
    text: "Finds a server's report that a message could not be delivered, is delayed, or was delivered.",
  },
  {
    term: 'is:complaint  is:receipt  is:auto-reply',
    text: 'Finds spam complaints, read receipts, or automatic replies such as "out of office".',
  },
  {
    term: 'is:automatic  is:ordinary',
    text: 'Finds other mail that a program sent, or mail that is none of these kinds.',
  },
  { term: 'is:mail', text: "Finds everything except Outlook's appointments, contacts and tasks." },
  { term: 'list:dev.example.org', text: "Finds mail from a mailing list, by a part of the list's id or address." },
  { term: 'rfc822msgid:1234@example.org', text: 'Finds the message with this Message-ID header.' },
];

const COMBINATIONS: Entry[] = [
  { term: 'invoice from:ann', text: 'A message must match all the terms. You may write AND between them.' },
  { term: 'invoice -from:ann', text: 'A minus excludes the messages that match the term after it.' },
  {
    term: 'invoice OR receipt  {invoice receipt}',
    text: 'Both forms find mail with either word. OR must be in capitals, and joins only the terms next to it: a b OR c means a (b OR c).',
  },
  { term: 'subject:(annual report)', text: 'Parentheses group terms. Here, both words must be in the subject.' },
];

export const SEARCH: Topic = {
  title: 'Search',
  blocks: [
    "Use --search to choose the messages that a command works on. You write the query as in Gmail's search box. Put it in single quotes, so that your shell leaves it alone.",
    {
      examples: [
        "list takeout.mbox --search 'from:ann has:attachment after:2024-01-31'",
        `show Maildir --search '"annual report" -in:trash'`,
        "extract archive.pst --search 'filename:*.pdf larger:1M' -o files",
      ],
    },
    'To find text, type it. Case, accents, and the style of quotes and dashes do not matter.',
    { entries: WORDS },
    'To look in one place, or for one kind of mail, use an operator. If its value has a space, put the value in double quotes, as in from:"Ann Lee".',
    { entries: OPERATORS },
    'You can combine words and operators.',
    { entries: COMBINATIONS },
    'If nothing matches, the exit status is still 0. If imf cannot run the query, it says why and exits with 2.',
  ],
};
