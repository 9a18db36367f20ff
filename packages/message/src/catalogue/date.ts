import type { DateTimeCode } from '@imf/datetime';
import type { LexerCode } from '@imf/lexer';
import type { Advice } from './advice.js';

const STRICT = 'Write it as "Fri, 21 Nov 1997 09:55:06 -0600".';
const OFFSET = 'Write the offset, such as -0500, or -0000 if it is not known.';

export const DATE_ADVICE: Advice<Exclude<DateTimeCode, LexerCode>> = {
  'unreadable-date': ['No day, month, year and time can be made out, so there is no value.', STRICT],
  'date-layout': [
    'The date is in another layout, such as asctime or ISO 8601. With slashes or hyphens the month is read first, unless it is over 12.',
    STRICT,
  ],
  'date-slashes': ['Only RFC 724 has month/day/year.', STRICT],
  'date-hyphens': ['Only RFC 733 has 27-Jul-82.', STRICT],
  'date-long-name': ['Since RFC 822 a day or month has three letters.', 'Use its first three letters.'],
  'weekday-without-comma': ['A comma must follow the weekday.', 'Add the comma.'],
  'two-digit-year': [
    '00 to 49 are read as 20xx and the rest as 19xx. In RFC 724 and RFC 733 all are 19xx.',
    'Write all four digits.',
  ],
  'three-digit-year': ['It is read as years since 1900.', 'Write all four digits.'],
  'four-digit-year': ['The grammar of RFC 822 has two-digit years only.', 'Use the rfc5322 dialect.'],
  'long-year': ['Before RFC 2822 no year had over four digits.', 'Correct the year.'],
  'missing-time': ['There is only a day. It is read as midnight in an unknown zone.', 'Add the time and the zone.'],
  'time-format': [
    'An hour, minute or second has one digit, a fraction, or a dot before it.',
    'Write two digits for each, with colons.',
  ],
  'time-without-colon': ['Only RFC 724 and RFC 733 have 1429 for 14:29.', 'Add the colon.'],
  'time-not-hhmm': ['RFC 724 has four digits and nothing else.', 'Use the rfc733 dialect.'],
  'twelve-hour-time': ['Mail uses the 24-hour clock. The hour is converted.', 'Write the hour from 00 to 23.'],
  'missing-zone': ['The time is read as UTC, and zoneKnown is false.', OFFSET],
  'malformed-zone': [
    'The offset is written as GMT+1, +05:30, +-0500, 0530 or the like. It is read if it is at most 14 hours.',
    OFFSET,
  ],
  'numeric-zone': ['RFC 724 has named zones only.', 'Use the rfc733 dialect.'],
  'named-zone': ['GMT, UT and the North American names must be read, but no longer written.', OFFSET],
  'military-zone': ['RFC 822 gave these letters the wrong signs, so they are read as an unknown zone.', OFFSET],
  'nonstandard-zone': [
    'The name, such as UTC or CEST, is in no mail standard, but it has one meaning and is read.',
    OFFSET,
  ],
  'unknown-zone': [
    'The name is unknown or, like IST, has several meanings. The time is read as UTC, and zoneKnown is false.',
    OFFSET,
  ],
  'hyphen-before-zone': ['Only RFC 724 and RFC 733 have 14:29-EDT.', OFFSET],
  'no-hyphen-before-zone': ['RFC 724 needs a hyphen, as in 1429-EDT.', 'Add the hyphen.'],
  'comment-in-date': ['A comment may only follow the zone.', 'Move it to the end.'],
  'extra-space-in-date': ['No white space may come before the comma or beside a colon.', 'Remove it.'],
  'missing-space-in-date': ['White space must part day, month, year, time and zone.', 'Add a space.'],
  'comment-as-space-in-date': [
    'RFC 2822 needs white space before the time and the zone, even beside a comment.',
    'Add a space.',
  ],
  'comment-before-offset': ['White space must come right before the sign of the zone.', 'Move the comment to the end.'],
  'no-space-before-offset': ['White space must come right before the sign of the zone.', 'Add a space.'],
  'impossible-date': ['The month has no such day, or there is no such month. There is no value.', 'Correct the date.'],
  'impossible-time': ['A time is from 00:00:00 to 23:59:60. There is no value.', 'Correct the time.'],
  'impossible-zone': ['The last two digits of a zone are minutes. The zone is read as unknown.', OFFSET],
  'wrong-weekday': ['The weekday contradicts the date. The date is believed.', 'Correct the weekday, or leave it out.'],
  'year-before-1900': [
    'A year is 1900 or later. One such as 0102 comes from a program that counts from 1900; it is read as written.',
    'Correct the year.',
  ],
  'year-out-of-range': ['The grammar allows it, but a year after 275759 gives no value.', 'Correct the year.'],
};
