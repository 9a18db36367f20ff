// What the header says of who wrote a message.
import { subjectPrefixKind } from '@imf/message';
import { anyOf } from './phrases/any-of.js';
import { FAILURE_SUBJECTS } from './phrases/reports.js';
import type { AnyMessage } from './types.js';

const DAEMON = /^(mailer.?daemon|mail.?daemon|m?daemon|mail.?delivery.*|mailer|microsoftexchange[\da-f]{32})$/i;
const DAEMON_NAME = /^(mailer.daemon|mail delivery (sub)?system|mail delivery service|internet mail delivery)$/i;
/** People read and answer these too. */
const SERVICE = /post.?master|^(sys|system.?)?admin(istrator)?$|^(mail|email)-?(admin|system|gateway)|bounce|^root$/i;
const NO_REPLY =
  /^(no|do.?not|don.?t).?reply|[._+-]no.?reply$|^(ne.?pas.?repondre|no.?responder|nao.?respond(a|er)|non.?rispondere|keine.?antwort|nicht.?antworten)/i;

const FAILURE_SUBJECT = anyOf(FAILURE_SUBJECTS);

export const valueOfField = (message: AnyMessage, name: string): string => message.get(name)?.text.toLowerCase() ?? '';

export interface Origin {
  /** The sender is a mail system's own mailbox, or there is none. */
  isDaemon: boolean;
  /** The sender may be a program or a person. */
  isService: boolean;
  isNoReply: boolean;
  hasNullPath: boolean;
  hasFailureSubject: boolean;
  /** The subject is that of a reply or a forward. */
  isPassedOn: boolean;
}

export function originOf(message: AnyMessage): Origin {
  const { from, subject = '' } = message;
  const { local = '', domain = '', name = '' } = from[0] ?? {};
  const hasNullPath = /^<?(mailer-daemon(@.*)?)?>?$/i.test(message.get('Return-Path')?.value ?? 'none');
  const isNoReply = NO_REPLY.test(local);
  return {
    isDaemon: DAEMON.test(local) || DAEMON_NAME.test(name) || message.get('X-Failed-Recipients') !== undefined,
    isService:
      hasNullPath ||
      isNoReply ||
      !domain ||
      SERVICE.test(name) ||
      SERVICE.test(local) ||
      /^auto-/.test(valueOfField(message, 'Auto-Submitted')),
    isNoReply,
    hasNullPath,
    get hasFailureSubject(): boolean {
      return FAILURE_SUBJECT.test(subject.slice(0, 300));
    },
    isPassedOn: subjectPrefixKind(subject) !== undefined,
  };
}
