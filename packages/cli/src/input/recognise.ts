// Tells mail by its header, where a file's name and place leave that in doubt.
import { basename } from 'node:path';
import { isInMaildir } from '../stores/maildir/names.js';
import type { Source } from './source.js';

const MAIL_FIELDS = ['From', 'To', 'Cc', 'Subject', 'Message-ID', 'Received', 'Return-Path', 'Delivered-To'];
const USUAL_FIELD = new RegExp(`^(?:${MAIL_FIELDS.join('|')}|X-Mozilla-Status):`, 'm');
const FIELD_IN_ANY_CASE = new RegExp(`^(?:${MAIL_FIELDS.join('|')}|Date|MIME-Version):`, 'gim');

const FIELD_NAME = /^[\x21-\x39\x3b-\x7e]+[ \t]*:/;
/** Empty lines, and the "From " line of an mbox or the length of an .emlx. */
const BEFORE_HEADER = /^\s*(?:(?:>?From |\d+ *(?=[\r\n]))[^\r\n]*\s*)*/;
const EMPTY_LINE = /\n\r?\n|\r\r/;

const headerOf = (text: string): string => text.replace(BEFORE_HEADER, '').split(EMPTY_LINE, 1)[0];

/** Settings and logs have lines such as `from: x` too, so a field in another case than the usual one is not enough. */
export function startsAsMail(text: string): boolean {
  const header = headerOf(text);
  if (!FIELD_NAME.test(header)) return false;
  return USUAL_FIELD.test(header) || (header.match(FIELD_IN_ANY_CASE)?.length ?? 0) > 2;
}

/** After an empty line: "From ", a sender, and a time and a year. */
const SEPARATOR = /(?<=\n\r?\n|\r\r)From [^\r\n]{0,400}\d:\d\d[^\r\n]{0,40}\d{4}[^\r\n]{0,40}(?=[\r\n])/g;
/** The date that git gives every patch, which people paste into mail. */
const OF_PATCH = ' Mon Sep 17 00:00:00 2001';
const ENCLOSES_MAIL = /^content-type:\s*(message\/|application\/mbox)/im;
const BOUNDARY = /\bboundary=(?:"([^"\r\n]+)"|([^\s;]+))/i;
/** Of a header, enough to hold a well-known field. */
const HEADER_SAMPLE = 4096;

/** Where another message starts in what began as one message, or -1. A multipart cannot end before its last boundary. */
export function findLaterSeparator(text: string): number {
  if (!text.includes('\nFrom ') && !text.includes('\rFrom ')) return -1;
  const header = headerOf(text);
  if (ENCLOSES_MAIL.test(header)) return -1;
  const [, quoted, bare] = BOUNDARY.exec(header) ?? [];
  const boundary = quoted ?? bare;
  const earliest = boundary ? text.indexOf(`--${boundary}--`) : 0;
  if (earliest < 0) return -1;
  for (const { index, 0: line } of text.matchAll(SEPARATOR)) {
    const isPossible = index >= earliest && !line.endsWith(OF_PATCH);
    if (isPossible && startsAsMail(text.slice(index, index + HEADER_SAMPLE))) return index;
  }
  return -1;
}

/** A saved message, or a numbered one of MH. */
const NAME_OF_ONE_MESSAGE = /(\.(eml|emlx|msg|imf|mime|mht|nws|txt)|^\d+)(\.gz)?$/i;

export const isMaildirFile = (source: Source): boolean => source.isInMaildir === true || isInMaildir(source.path);

/**
 * Anyone can put a separator into the body of a message. So a file that starts with a header is split only if nothing
 * says that it is one message, and stdin, which has no name, never is.
 */
export const mayLackFirstSeparator = (source: Source): boolean =>
  source.isMailbox ||
  (source.path !== '-' && !isMaildirFile(source) && !NAME_OF_ONE_MESSAGE.test(basename(source.path)));
