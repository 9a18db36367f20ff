// What a message's header says it is: a first mail, a reply or a forward.
import { subjectPrefixKind } from '@imf/message';
import type { AnyMessage } from '../shown.js';

export type Standing = 'first' | 'reply' | 'forward' | 'unknown';

/** Outlook's Thread-Index is this long for a first mail, in base64, and grows with each answer. */
const FIRST_THREAD_INDEX = 32;

export function standingOf(message: AnyMessage): Standing {
  const { subject } = message;
  // Pine marks a forward at the end of its subject.
  const kind = subject?.endsWith('(fwd)') ? 'forward' : subjectPrefixKind(subject);
  if (kind) return kind;
  const isInThread = (message.get('Thread-Index')?.value.length ?? 0) > FIRST_THREAD_INDEX;
  // The writer has changed the subject, or the program's prefix is not known.
  if (isInThread || message.get('In-Reply-To') || message.get('References')) return 'unknown';
  return subject === undefined ? 'unknown' : 'first';
}
