// What people often type first, and the command that does it.

/** By the words of the error. */
const HINTS: [RegExp, string][] = [
  [/^unknown command '(search|find|grep|query)'/, "to search, run: imf list FILE --search 'WORDS'"],
  [/^unknown command '(read|view|cat|open|.*[./].*)'/, 'to read mail, run: imf show FILE'],
  [/^unknown command '(validate|check)'/, 'to check mail, run: imf lint FILE'],
  [/^option '--to <format>' argument '(csv|json|parquet)'/, 'for CSV, JSON or Parquet, use: imf parse FILE --format'],
  [/^option '--to <format>' argument 'pdf'/, 'for a PDF, use --to html, and print a page from your browser'],
  [
    /^option '--to <format>' argument '(text|txt|md|markdown)'/,
    'for text, use imf show, or imf parse --fields markdown',
  ],
];

export const hintFor = (problem: string): string | undefined => HINTS.find(([pattern]) => pattern.test(problem))?.[1];
