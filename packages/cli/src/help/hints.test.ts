import { expect, test } from 'vitest';
import { imf } from '../../../../test/support/command.js';

test.each([
  ['search invoice', 'imf list FILE --search'],
  ['examples/hello.eml', 'imf show FILE'],
  ['validate examples/hello.eml', 'imf lint FILE'],
  ['convert examples/hello.eml --to csv', 'imf parse FILE --format'],
  ['convert examples/hello.eml --to pdf', '--to html'],
  ['convert examples/hello.eml --to txt', 'imf show'],
  ['compose --to bob@example.net', '--from'],
  ['list examples/hello.eml --search older_than:1y', 'use before: or after: with a date'],
])('imf %s fails, and names what to use', (args, hint) => {
  expect(imf(args.split(' '))).toMatchObject({ status: 2, err: expect.stringContaining(hint) });
});
