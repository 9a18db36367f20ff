// Stalwart's expected values. Each exception has its reason, and must still differ.

import { expect, test } from 'vitest';
import { describeReference, reference, referenceFiles } from '../../../test/support/reference.js';
import { parseMessage } from './index.js';

const MESSAGE_EXCEPTIONS = {
  'RFC 2045 §6.8: foreign characters in base64 are skipped': ['rfc/000', 'thirdparty/002'],
  'RFC 2046 §5.1.1: a delimiter is a whole line': ['thirdparty/005', 'malformed/001', 'malformed/005', 'malformed/016'],
  'RFC 2046 §5.1.2: an outer delimiter ends the inner parts': [
    'thirdparty/015',
    'malformed/003',
    'malformed/009',
    'malformed/011',
    'malformed/012',
    'malformed/013',
  ],
  'a delimiter ends a header, and broken structure is still split': [
    'malformed/000',
    'malformed/007',
    'malformed/020',
    'malformed/021',
  ],
};

const VECTOR_EXCEPTIONS = {
  address: {
    'RFC 5322 §3.2.2, §4.4: comments and routes are no part of a name or address': [8, 9, 10, 13, 14, 22, 56],
    'a URL is no address, and is read by `list`': [37, 38, 39, 40, 41, 43, 44, 45, 46, 47],
  },
  date: {
    'nothing is guessed from bare numbers or from a Received field': [12, 28],
    'a day alone is read, as invalid': [14],
  },
  id: { 'RFC 5322 §4.5.4: CFWS is no part of an identifier': [6] },
  list: {},
  unstructured: { 'RFC 2047 §6.2: decoding adds no space': [21, 27, 28] },
  content_type: {
    'RFC 2231 §4.1: only the first section names a charset': [31],
    'RFC 2047 §6.2: space between encoded words goes': [34],
    'RFC 2045 §5.1: broken types and parameters have no one reading': [
      39, 47, 48, 49, 55, 56, 58, 59, 61, 67, 68, 69, 76, 77, 78,
    ],
  },
  received: {
    'the whole word is kept, where Stalwart cuts it or rewrites it': [28, 29, 30, 107, 125, 148],
    'RFC 5321 §4.4: a comment is no clause, and of a repeated clause the first counts': [
      123, 128, 161, 162, 163, 165, 171,
    ],
  },
};

const plain = (text = '') => text.replace(/\r\n/g, '\n').replace(/\n+$/, '');
const spaced = (text = '') => text.replace(/\s+/g, ' ');
const leaves = (part) => (part.parts.length ? part.parts.flatMap(leaves) : [part]);
const read = (name, { header }) => parseMessage(`${name}:${header}`);
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

function messageAgrees(bytes, { parts }) {
  const message = parseMessage(bytes);
  const ours = leaves(message.root);
  const theirs = parts.filter(({ body }) => !body.Multipart);
  const agrees = ({ body }, index) => {
    const { text, content, message: enclosed } = ours[index];
    if (body.Message) return !!enclosed;
    const binary = body.Binary ?? body.InlineBinary;
    return binary
      ? Buffer.from(binary).equals(content)
      : plain(body.Text ?? body.Html) === plain(text ?? Buffer.from(content).toString());
  };
  const subject = parts[0].headers.find(({ name }) => name === 'subject')?.value.Text;
  return spaced(subject) === spaced(message.subject) && ours.length === theirs.length && theirs.every(agrees);
}

function isSameDate(expected, date) {
  if (!expected || !date) return !expected && !date;
  const offset = (expected.tz_before_gmt ? -1 : 1) * (expected.tz_hour * 60 + expected.tz_minute);
  return (
    offset === date.offsetMinutes &&
    ['year', 'month', 'day', 'hour', 'minute', 'second'].every((key) => expected[key] === date[key])
  );
}

const VECTORS = {
  address(vector) {
    const { List, Group } = vector.expected;
    const expected = (List ?? Group.flatMap(({ addresses }) => addresses)).filter(({ address }) => address);
    return same(
      ...[expected, read('To', vector).to].map((list) => list.map(({ name, address }) => [name ?? '', address])),
    );
  },
  date: (vector) => isSameDate(vector.expected, read('Date', vector).date),
  id: (vector) =>
    same(
      vector.expected ?? [],
      vector.expected?.length > 1
        ? read('References', vector).references
        : [read('Message-ID', vector).messageId].filter(Boolean),
    ),
  list: (vector) => same(vector.expected, read('Keywords', vector).keywords),
  // RFC 5322 §2.2.3: unfolding keeps the white space, which Stalwart shortens.
  unstructured: (vector) => spaced(vector.expected) === spaced(read('Subject', vector).subject),
  content_type(vector) {
    // Where Stalwart finds no type, ours is the default of RFC 2045 §5.2, or that of a file if the part has a name.
    if (!vector.expected) {
      const { contentType, filename } = read('Content-Type', vector).root;
      return contentType === (filename ? 'application/octet-stream' : 'text/plain');
    }
    const { c_type: type, c_subtype: subtype, attributes } = vector.expected;
    const { disposition, dispositionParameters } = read('Content-Disposition', vector).root;
    return same(
      [
        subtype ? `${type}/${subtype}` : type,
        (attributes ?? []).filter(([name]) => !name.endsWith('-language')).sort(),
      ],
      [disposition, [...dispositionParameters].sort()],
    );
  },
  received(vector) {
    const [hop] = read('Received', vector).received;
    const { from, by, from_ip: ip, helo, for_, id, via } = vector.expected ?? {};
    const bare = (value) => (value?.Name ?? value?.IpAddr ?? value)?.replace(/^\[(IPv6:)?|\]$/gi, '').toLowerCase();
    const clauses = Object.entries({ from, by, ip, helo, for: for_, id, via }).filter(([, value]) => value);
    if (clauses.length === 0) return isSameDate(vector.expected.date, hop.date);
    return clauses.every(([key, value]) => bare(value) === bare(hop[key]));
  },
};

describeReference('Stalwart', () => {
  test.each([
    ['\n', '.json'],
    ['\r\n', '.crlf.json'],
  ])('messages with %j', (lineEnd, suffix) => {
    const differing = referenceFiles('corpus/stalwart/eml', /\.eml$/).filter((path) => {
      const bytes = Buffer.from(reference(path).toString('latin1').replace(/\r?\n/g, lineEnd), 'latin1');
      return !messageAgrees(bytes, JSON.parse(reference(path.replace('.eml', suffix))));
    });
    expect(differing.map((path) => /\w+\/\d+/.exec(path)[0])).toEqual(Object.values(MESSAGE_EXCEPTIONS).flat().sort());
  });

  test.each(Object.keys(VECTORS))('%s vectors', (name) => {
    const differing = JSON.parse(reference(`corpus/stalwart/${name}.json`)).flatMap((vector, index) =>
      VECTORS[name](vector) ? [] : index,
    );
    expect(differing).toEqual(
      Object.values(VECTOR_EXCEPTIONS[name])
        .flat()
        .sort((a, b) => a - b),
    );
  });
});
