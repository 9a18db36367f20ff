// Tells header fields that the writer has pasted, as from a bounce, from those that start the history.
import { normalizeSubject } from '@imf/message';
import type { QuotedField } from './fields.js';
import { findMarker, type Marker } from './markers.js';
import { FORWARD_WORDS, HEADER_WORDS, HISTORY_WORDS, WROTE } from './phrases.js';
import { ENDS_WITH_COLON, isQuoted, lastTextBefore, MAX_LENGTH, skipBlanks } from './shapes.js';

/** A program leaves these out when it quotes a message. */
const LABEL_OF_SOURCE = /^(?:received|return-path|delivered-to|dkim-signature|authentication-results)$/i;
/** `mailer-daemon@`, or Exchange's `postmaster@` */
const SENDER_OF_BOUNCE = /mailer-daemon|postmaster@/i;

/** Without prefixes, tags and white space, which wrapping changes. */
const topicOf = (subject = ''): string =>
  normalizeSubject(subject.slice(0, MAX_LENGTH))
    .replace(/\[[^[\]]*\]|\s/g, '')
    .toLowerCase();

/** A program writes the subject. Windows Mail does not, but it puts the date right under the sender. */
function isUnlikeAnyProgram(fields: QuotedField[]): boolean {
  const meanings = fields.map(({ meaning }) => meaning);
  const hasDateElsewhere = meanings.includes('date') && meanings[1] !== 'date';
  return (hasDateElsewhere && !meanings.includes('subject')) || fields.some(({ label }) => LABEL_OF_SOURCE.test(label));
}

export class PastedHeaders {
  readonly #lines: string[];
  readonly #topic: string;
  #lastHistory: number | undefined;

  constructor(lines: string[], subject: string | undefined) {
    this.#lines = lines;
    this.#topic = topicOf(subject);
  }

  /**
   * The writer leads up to it, or no program would write it so. A weaker sign takes a second one: it is from a bounce, it
   * is about something else, or the history starts further down.
   */
  has(marker: Marker, start: number): boolean {
    const fields = marker.bareFields;
    if (!fields) return false;
    const topic = this.#topicIn(marker);
    const lead = this.#leadBefore(start);
    const isAnnounced = ENDS_WITH_COLON.test(lead);
    if (isAnnounced && HEADER_WORDS.test(lead)) return true;
    if (topic === 'same') return false;
    if (isUnlikeAnyProgram(fields) || (isAnnounced && !HISTORY_WORDS.test(lead))) return true;
    const isOfBounce = fields.some(({ meaning, value }) => meaning === 'from' && SENDER_OF_BOUNCE.test(value));
    const looksPasted = isOfBounce || isAnnounced || HEADER_WORDS.test(lead);
    if (looksPasted && topic === 'other') return true;
    return (looksPasted || topic === 'other') && this.#findLastHistory() >= marker.end;
  }

  #topicIn({ bareFields }: Marker): 'same' | 'other' | 'unknown' {
    const topic = topicOf(bareFields?.find(({ meaning }) => meaning === 'subject')?.value);
    if (!topic || !this.#topic) return 'unknown';
    // A long subject may be cut short, and a writer may add to one.
    return this.#topic.includes(topic) ? 'same' : 'other';
  }

  /** The line above, such as `I get this back:`, unless it is `Ann wrote:` or a forward's title. */
  #leadBefore(start: number): string {
    const line = this.#lines[lastTextBefore(this.#lines, start)].trimEnd().slice(-MAX_LENGTH);
    return WROTE.test(line) || FORWARD_WORDS.test(line) ? '' : line;
  }

  /** The last attribution above a quote, or the last header with this message's subject. */
  #findLastHistory(): number {
    const lines = this.#lines;
    this.#lastHistory ??= lines.findLastIndex((_, index) => {
      const marker = findMarker(lines, index);
      if (!marker?.isAttribution) return marker !== undefined && this.#topicIn(marker) === 'same';
      return isQuoted(lines[skipBlanks(lines, marker.end)] ?? '');
    });
    return this.#lastHistory;
  }
}
