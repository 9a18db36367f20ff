// Verifies a message as its file holds it. An mbox adds a separator line, and may have changed the body's "From " lines.
import { type DkimResult, type VerifyDkimOptions, verifyDkim } from '@imf/dkim';
import type { Dialect, Message } from '@imf/message';
import { parseByFlags } from '../input/options.js';
import type { ReadingFlags } from '../reading-flags.js';
import type { Item } from '../stores/item.js';

/** Each "From " line doubles the bodies that may have been signed. Past either limit, only the two extremes are tried. */
const MAX_READINGS = 256;
const MAX_BYTES_OF_READINGS = 2 ** 24;

/** The start of each body line that an mboxrd reader may have taken a `>` from, though mboxo had not added it. */
const STILL_QUOTED = /(?<![^\n])(?=>+From )/g;
const UNQUOTED = /(?<![^\n])(?=From )/;

/** No control character, and a sender that no parser can trim away to leave `From:`. */
const PLAIN_SEPARATOR = /^From(?: +[!-9;-~][\t -~\x80-\xff]*)?$/;
const HIDDEN_FROM = /[\x80-\xff]from\s*:/i;

const binary = ({ buffer, byteOffset, length }: Uint8Array): string =>
  Buffer.from(buffer, byteOffset, length).toString('latin1');

const withDoubt = ({ reason, ...result }: DkimResult, doubt: string): DkimResult => ({
  ...result,
  reason: `${reason}, ${reason.includes(', but ') ? 'and' : 'but'} ${doubt}`,
});

/** Whether another parser could find a field in the separator, or the header's end. */
function hasAmbiguousSeparator(message: Message<Dialect>, { fromLine, offset, messageOffset }: Item): boolean {
  if (messageOffset === offset) return false;
  // `fromLine` is trimmed, and more than one line end may have been a bare CR.
  const hasOneLineEnd = messageOffset - offset <= Math.max(fromLine.length, 'From '.length) + '\r\n'.length;
  // RFC 5322 §2.1.1. The reader cuts a much longer line, and takes its rest for a field.
  const isShort = fromLine.length <= 998;
  const hasSecondSeparator = binary(message.toBytes().subarray(0, 'From '.length)) === 'From ';
  const isPlain = PLAIN_SEPARATOR.test(fromLine) && !HIDDEN_FROM.test(fromLine);
  return !(isPlain && hasOneLineEnd && isShort) || hasSecondSeparator;
}

/** Why another program may find another header in the file than our reader did. */
function findFileProblem(message: Message<Dialect>, item: Item): string | undefined {
  const { format, source, isRepaired } = item;
  // Anyone can make a message start as these formats do, and other programs still read it as one message.
  const isDisguised = format === 'its' || format === 'tenex' || (format === 'emlx' && !/\.emlx(\.gz)?$/i.test(source));
  if (isDisguised) return `the file was read as ${format}`;
  if (isRepaired) return 'the file is not a standard mbox';
  return format.startsWith('mbox') && hasAmbiguousSeparator(message, item)
    ? 'the "From " line is malformed'
    : undefined;
}

/** mboxo stores both `From x` and `>From x` as `>From x`. These are the other messages that it would have stored alike. */
function* otherReadings(message: Message<Dialect>, wasReadAsMboxrd: boolean): Iterable<Uint8Array> {
  const bytes = message.toBytes();
  const header = binary(bytes.subarray(0, bytes.length - message.root.body.length));
  const body = binary(message.root.body);
  const restored = wasReadAsMboxrd ? body.replace(STILL_QUOTED, '>') : body;
  const [start, ...rest] = `\n${restored}`.split(UNQUOTED);
  const reading = (isQuoted: (line: number) => boolean): Uint8Array => {
    const pieces = rest.map((piece, line) => (isQuoted(line) ? `>${piece}` : piece));
    return Buffer.from(header + start.slice(1) + pieces.join(''), 'latin1');
  };
  if (rest.length) yield reading(() => true);
  if (restored !== body) yield reading(() => false);
  const count = 2 ** rest.length;
  if (count > MAX_READINGS || count * bytes.length > MAX_BYTES_OF_READINGS) return;
  for (let choice = 1; choice < count - 1; choice++) yield reading((line) => (choice & (1 << line)) !== 0);
}

export async function verifyStored(
  message: Message<Dialect>,
  found: Item,
  flags: ReadingFlags,
  options: VerifyDkimOptions,
): Promise<DkimResult[]> {
  // A conversion to a database must not clear the doubts about a file.
  const item = { ...found, ...found.firstPlace };
  let results = await verifyDkim(message, options);
  const isGuessed = item.format === 'mboxrd' && !flags.inputFormat;
  const mayBeMboxo = isGuessed || item.format === 'mboxo' || item.format === 'mboxcl';
  const hasFailure = (): boolean => results.some(({ result }) => result === 'fail');
  for (const bytes of mayBeMboxo && hasFailure() ? otherReadings(message, isGuessed) : []) {
    if (bytes.length > (flags.maxMessageSize ?? Infinity)) continue;
    const others = await verifyDkim(parseByFlags(bytes, flags), options);
    results = results.map((known, index) =>
      known.result === 'fail' && others[index]?.result === 'pass'
        ? withDoubt(others[index], 'a line that was signed as ">From " is read from this mbox with one ">" less')
        : known,
    );
    if (!hasFailure()) break;
  }

  const problem = findFileProblem(message, item);
  if (!problem) return results;
  const doubt = `${problem}, so programs may show something else`;
  return results.map((known) => (known.result === 'pass' ? withDoubt({ ...known, matchesFrom: false }, doubt) : known));
}
