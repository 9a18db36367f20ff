// notmuch threads by References and In-Reply-To alone, as `imf thread --by-subject never` does.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, imf, jsonLines } from '../../../../test/support/command.js';
import { describeReference, reference, referenceFiles, referencePath } from '../../../../test/support/reference.js';
import { needProgram } from '../../../../test/support/skip.js';

/** notmuch reads no mbox of several messages. They are split here, so that its count owes nothing to our reader. */
function messagesIn(path) {
  const text = reference(path).toString('latin1');
  return path.endsWith('.mbox') ? text.split(/^From \S+ +\w{3} \w{3} .*\d{4}.*\r?\n/m).slice(1) : [text];
}

/** The one difference: some senders write an identifier without its angle brackets. We read it, and notmuch skips it. */
const withBrackets = (message) =>
  message.replace(/^(?:In-Reply-To|References):.*(?:\r?\n[ \t].*)*/gim, (field) =>
    field.replace(/(?<=\s)[^\s<>]+@[^\s<>]+(?!\S)/g, '<$&>'),
  );

/** Each thread as one line of its identifiers. */
const asLines = (threads) => threads.map((ids) => ids.toSorted().join(' ')).sort();

function threadsOfNotmuch(messages) {
  const home = folderWith(
    Object.fromEntries(messages.map((text, index) => [`mail/${index}`, Buffer.from(text, 'latin1')])),
  );
  const config = join(home, 'config');
  writeFileSync(config, `[database]\npath=${join(home, 'mail')}\n`);
  const options = { env: { PATH: process.env.PATH, HOME: home, NOTMUCH_CONFIG: config }, encoding: 'utf8' };
  execFileSync('notmuch', ['new', '--quiet'], options);
  const search = (output, query) =>
    JSON.parse(execFileSync('notmuch', ['search', '--format=json', `--output=${output}`, query], options));
  return search('threads', '*').map((thread) => search('messages', `thread:${thread}`));
}

function ourThreads(paths) {
  const { out, status } = imf(['thread', '--by-subject', 'never', '--format', 'json', ...paths.map(referencePath)]);
  expect(status).toBe(0);
  const threads = [];
  // A line with no source stands for a missing parent.
  for (const { thread, source, messageId } of jsonLines(out))
    if (source) threads[thread] = [...(threads[thread] ?? []), messageId];
  return threads;
}

describeReference('the list mail, against notmuch', () => {
  test.each([
    { list: 'usrp-users', pattern: /\.eml$/, count: 250, lackingBrackets: 30 },
    { list: 'httpd-users', pattern: /\.mbox$/, count: 108, lackingBrackets: 0 },
  ])('$list has the same messages and, brackets aside, the same threads', ({ pattern, count, lackingBrackets }) => {
    needProgram('notmuch');
    const paths = referenceFiles('corpus/lists', pattern);
    const messages = paths.flatMap(messagesIn);
    const [ours, theirs] = [ourThreads(paths), threadsOfNotmuch(messages)];
    expect(theirs.flat()).toHaveLength(count);
    expect(ours.flat().sort()).toEqual(theirs.flat().sort());

    expect(asLines(ours)).toEqual(asLines(threadsOfNotmuch(messages.map(withBrackets))));
    expect(messages.filter((message) => withBrackets(message) !== message)).toHaveLength(lackingBrackets);
  });
});
