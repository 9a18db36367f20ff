// Against repositories and a server that the tests make. The expected hashes come from git and from FIPS 180-2.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../../test/support/command.js';
import { filesIn } from '../../test/support/mailboxes.js';
import { needProgram } from '../../test/support/skip.js';
import { fillFolder } from './fill.js';

beforeEach(() => needProgram('git'));

const FIRST = 'Subject: first\r\n\r\n\xe9\0';
const SECOND = 'Subject: second\n';
const THIRD = 'Subject: third\n';

/** A repository with a commit for each version of data/a.eml. As a host does, it serves partial fetches. */
function upstream({ allowsFilter = true } = {}) {
  const cwd = folderWith({ 'data/other.eml': 'Not wanted', 'elsewhere/b.eml': 'Elsewhere' });
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', '-c', 'core.autocrlf=false'];
  const git = (...args) => execFileSync('git', [...identity, ...args], { cwd, encoding: 'utf8' }).trim();
  git('init', '--quiet');
  git('config', 'uploadpack.allowFilter', String(allowsFilter));
  const [first, second, third] = [FIRST, SECOND, THIRD].map((text) => {
    writeFileSync(join(cwd, 'data/a.eml'), text, 'latin1');
    git('add', '.');
    git('commit', '--quiet', '--no-gpg-sign', '--message', 'A version');
    return { commit: git('rev-parse', 'HEAD'), hash: git('hash-object', '--no-filters', 'data/a.eml') };
  });
  git('tag', 'v1', first.commit);
  const files = { 'corpus/set/one.eml': first.hash };
  const source = { name: 'set', repository: pathToFileURL(cwd).href, commit: first.commit, paths: ['data'], files };
  return { cwd, git, source, first, second, third };
}

async function fill(sources, { folder = folderWith(), unobtainable = {} } = {}) {
  const lines = [];
  const failed = await fillFolder(folder, { sources, unobtainable }, (line) => lines.push(line));
  const files = Object.fromEntries(filesIn(folder).map((path) => [path, readFileSync(join(folder, path), 'latin1')]));
  return { failed, lines, files };
}

const FETCHED = { failed: [], lines: ['set: fetched'], files: { 'corpus/set/one.eml': FIRST } };
const failure = (problem) => ({ failed: ['set'], lines: [expect.stringMatching(problem)], files: {} });

describe('from a repository whose branch has moved on', () => {
  test.each([
    ['a commit', ({ commit }) => ({ commit })],
    ['an abbreviated commit', ({ commit }) => ({ commit: commit.slice(0, 8) })],
    ['a tag', () => ({ commit: undefined, tag: 'v1' })],
  ])('%s gives the listed files as they were, byte for byte', async (_, pin) => {
    const { source } = upstream();
    expect(await fill([{ ...source, ...pin(source) }])).toEqual(FETCHED);
  });

  test('a server that cannot leave files out gives the same', async () => {
    expect(await fill([upstream({ allowsFilter: false }).source])).toEqual(FETCHED);
  });

  test('the path "." is the whole repository', async () => {
    expect(await fill([{ ...upstream().source, paths: ['.'] }])).toEqual(FETCHED);
  });

  test('withHistory gives earlier versions of a file, and no later one', async () => {
    const { source, first, second, third } = upstream();
    const archive = { ...source, commit: second.commit, paths: ['data/a.eml'], withHistory: true };
    const { files } = await fill([{ ...archive, files: { 1: first.hash, 2: second.hash } }]);
    expect(files).toEqual({ 1: FIRST, 2: SECOND });
    expect(await fill([{ ...archive, files: { 3: third.hash } }])).toEqual(failure(/has the hash of 3$/));
  });

  test.each(['1'.repeat(40), '11111111'])('the unknown commit %s is named', async (commit) => {
    expect(await fill([{ ...upstream().source, commit }])).toEqual(failure(`FAILED: cannot get ${commit} from file:`));
  });

  test('a file that the pinned commit lacks is named, and none of the source is written', async () => {
    const { source, third } = upstream();
    const files = { ...source.files, 'later.eml': third.hash };
    expect(await fill([{ ...source, files }])).toEqual(
      failure(`in data at ${source.commit} has the hash of later.eml$`),
    );
  });

  test('a file outside the paths is not taken', async () => {
    const { source, git } = upstream();
    const files = { 'b.eml': git('hash-object', 'elsewhere/b.eml') };
    expect(await fill([{ ...source, files }])).toEqual(failure(/has the hash of b.eml$/));
  });
});

test('each failure is reported, and so is what cannot be fetched, and the other sources still come', async () => {
  const { source } = upstream();
  const gone = (name) => ({
    ...source,
    name,
    repository: `${source.repository}/gone`,
    files: { [name]: '1'.repeat(40) },
  });
  expect(await fill([gone('before'), source, gone('after')], { unobtainable: { 'a.json': 'it is derived' } })).toEqual({
    failed: ['before', 'after'],
    lines: [
      expect.stringMatching(/^before: FAILED: cannot get .*gone/),
      'set: fetched',
      expect.stringMatching(/^after: FAILED/),
      'a.json cannot be fetched: it is derived',
    ],
    files: FETCHED.files,
  });
});

test('a changed file is fetched again, and an unchanged one needs no repository', async () => {
  const { source, cwd } = upstream();
  const folder = folderWith({ 'corpus/set/one.eml': 'Changed' });
  expect(await fill([source], { folder })).toEqual(FETCHED);
  rmSync(join(cwd, '.git'), { recursive: true });
  expect(await fill([source], { folder })).toEqual({ ...FETCHED, lines: ['set: up to date'] });
});

describe('from a web server', () => {
  const SHA256_OF_ABC = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';

  async function fillFromServer(files) {
    const server = createServer(({ url }, response) => response.writeHead(url === '/rfc/a.txt' ? 200 : 404).end('abc'));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    return fill([{ name: 'set', url: `http://127.0.0.1:${server.address().port}/rfc/`, files }]);
  }

  test('a file with the pinned SHA-256 is saved', async () => {
    expect(await fillFromServer({ 'spec/a.txt': SHA256_OF_ABC })).toEqual({
      ...FETCHED,
      files: { 'spec/a.txt': 'abc' },
    });
  });

  test('a file with another one is refused, and both are named', async () => {
    expect(await fillFromServer({ 'spec/a.txt': '00' })).toEqual(
      failure(`a.txt has the SHA-256 ${SHA256_OF_ABC}, and not 00`),
    );
  });

  test('a missing file is named with the status, and none of the source is written', async () => {
    const files = { 'spec/a.txt': SHA256_OF_ABC, 'spec/b.txt': SHA256_OF_ABC };
    expect(await fillFromServer(files)).toEqual(failure(/b\.txt \(status 404\)/));
  });
});
