// Tells header fields that the writer has pasted, as from a bounce, from those that start the history.
import { normalizeSubject } from '@imf/message';
import { findMarker, type Marker } from './markers.js';
import { FORWARD_WORDS, WROTE } from './phrases.js';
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

export class PastedHeaders {
  readonly #lines: string[];
  readonly #topic: string;
  #lastHistory: number | undefined;

  constructor(lines: string[], subject: string | undefined) {
    this.#lines = lines;
    this.#topic = topicOf(subject);
  }

  /** It takes two signs: the writer leads up to it, it is about something else, or the history starts further down. */
  has(marker: Marker, start: number): boolean {
    const fields = marker.bareFields;
    if (!fields) return false;
    const topic = this.#topicIn(marker);
    if (topic === 'same') return false;
    const isOfBounce = fields.some(({ meaning, value }) => meaning === 'from' && SENDER_OF_BOUNCE.test(value));
    const looksPasted =
      isOfBounce || this.#isAnnounced(start) || fields.some(({ label }) => LABEL_OF_SOURCE.test(label));
    if (looksPasted && topic === 'other') return true;
    return (looksPasted || topic === 'other') && this.#findLastHistory() >= marker.end;
  }

  #topicIn({ bareFields }: Marker): 'same' | 'other' | 'unknown' {
    const topic = topicOf(bareFields?.find(({ meaning }) => meaning === 'subject')?.value);
    if (!topic || !this.#topic) return 'unknown';
    // A long subject may be cut short, and a writer may add to one.
    return this.#topic.includes(topic) ? 'same' : 'other';
  }

  /** `I get this back:`, but not `Ann wrote:` or a forward's title. */
  #isAnnounced(start: number): boolean {
    const line = this.#lines[lastTextBefore(this.#lines, start)].trimEnd().slice(-MAX_LENGTH);
    return ENDS_WITH_COLON.test(line) && !WROTE.test(line) && !FORWARD_WORDS.test(line);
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
