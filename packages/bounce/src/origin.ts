// What the header says of who wrote a message.
import { subjectPrefixKind } from '@imf/message';
import { anyOf } from './phrases/any-of.js';
import { FAILURE_SUBJECTS } from './phrases/reports.js';
import { DAEMON_MAILBOXES, DAEMON_NAMES, NO_REPLY_MAILBOXES, SERVICE_MAILBOXES } from './phrases/senders.js';
import type { AnyMessage } from './types.js';

const DAEMON = anyOf(DAEMON_MAILBOXES);
const DAEMON_NAME = anyOf(DAEMON_NAMES);
const SERVICE = anyOf(SERVICE_MAILBOXES);
const NO_REPLY = anyOf(NO_REPLY_MAILBOXES);
const FAILURE_SUBJECT = anyOf(FAILURE_SUBJECTS);

/** `<>`, or what some servers write in its place. */
const NULL_PATH = /^<?(mailer-daemon(@.*)?)?>?$/i;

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
  const hasNullPath = NULL_PATH.test(message.get('Return-Path')?.value ?? 'none');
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
