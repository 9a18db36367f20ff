import { unfold } from '@imf/lexer';
import { lowerAscii, trimSpace } from '@imf/lexer/internal';

/** What a bounce says of one recipient (RFC 3464 §2.3). The `rfc822;`, `smtp;` and `dns;` prefixes are left out. */
export interface DeliveryStatus {
  recipient: string;
  originalRecipient?: string;
  /** In lower case: `failed`, `delayed`, `delivered`, `relayed` or `expanded`. */
  action?: string;
  /** Such as `5.1.1`. */
  status?: string;
  diagnostic?: string;
  remoteMta?: string;
  reportingMta?: string;
}

/** An empty line, or a field that is read, with its folds. Some servers indent nothing, and some everything. */
const BREAK_OR_FIELD =
  /^[ \t]*$|^[ \t]{0,8}((?:final|original)-recipient|action|status|diagnostic-code|x-supplementary-info|(?:remote|reporting)-mta)[ \t]*:(.*(?:\n(?![ \t]*$|[ \t]{0,8}(?:[\w-]+-[\w-]+|action|status)[ \t]*:).*){0,50})/gim;

type Group = Map<string, string>;

/** The fields about each recipient. A group ends at an empty line, or where a name comes again. */
function* readGroups(text: string): Iterable<Group> {
  let group: Group = new Map();
  for (const [, written, value] of text.matchAll(BREAK_OR_FIELD)) {
    const name = written?.toLowerCase();
    // An empty line between a recipient and its action or status is a slip.
    const isUnfinished = !group.has('action') && !group.has('status');
    if (name ? group.has(name) : !isUnfinished) {
      const original = group.get('original-recipient');
      // An Original-Recipient that comes last belongs to the Final-Recipient after it.
      const startsNext =
        name === 'final-recipient' &&
        original !== undefined &&
        [...group.keys()].at(-1) === 'original-recipient' &&
        !isUnfinished;
      if (startsNext) group.delete('original-recipient');
      yield group;
      group = new Map(startsNext ? [['original-recipient', original]] : []);
    }
    if (!name) continue;
    // Only a server's reply runs on without folds.
    const lines = unfold(value).split('\n');
    group.set(name, trimSpace(name === 'diagnostic-code' ? lines.join(' ') : lines[0]));
  }
  yield group;
}

/** RFC 3464 §2.1.1 */
const withoutComments = (value: string): string => trimSpace(value.replace(/("[^"]*")|\([^()]*\)/g, '$1'));

const withoutType = (value: string): string => value.replace(/^[\w-]+[ \t]*;[ \t]*/, '');

/** Exchange has the reply in a field of its own: `<mx.example.org #5.0.0 smtp; 550 Unknown user>`. */
const readSupplement = (value: string): string => withoutType(value.replace(/^<[^#<>]*#[\d.]+ (.*)>$/, '$1'));

/** RFC 6533 §3: a utf-8 address may spell a character as `\x{EB}`. */
function readAddress(value: string): string {
  const address = withoutType(withoutComments(value)).replace(/^<(.*)>$/, '$1');
  const toCharacter = (escaped: string, hex: string): string =>
    Number(`0x${hex}`) > 0x10ffff ? escaped : String.fromCodePoint(Number(`0x${hex}`));
  return trimSpace(/^utf-?8/i.test(value) ? address.replace(/\\x\{([\dA-F]{1,6})\}/gi, toCharacter) : address);
}

const firstWord = (value: string): string => withoutComments(value).split(/[ \t]/)[0];

/** Reads the text of a message/delivery-status part, with LF line ends. */
export function readDeliveryStatus(text: string): DeliveryStatus[] {
  const statuses: DeliveryStatus[] = [];
  let reportingMta: string | undefined;
  for (const group of readGroups(text)) {
    function read(name: string, parse: (value: string) => string): string | undefined {
      const value = group.get(name);
      return value === undefined ? value : parse(value);
    }
    reportingMta ??= read('reporting-mta', withoutType);
    const originalRecipient = read('original-recipient', readAddress);
    const recipient = read('final-recipient', readAddress) ?? originalRecipient;
    if (recipient === undefined) continue;
    statuses.push({
      recipient,
      originalRecipient,
      action: read('action', (value) => lowerAscii(firstWord(value))),
      status: read('status', firstWord),
      diagnostic: read('diagnostic-code', withoutType) ?? read('x-supplementary-info', readSupplement),
      remoteMta: read('remote-mta', withoutType),
      reportingMta,
    });
  }
  return statuses;
}
