import * as rules from '@imf/datetime/internal';
import type { Advice } from './advice.js';

const STRICT = 'Write it as "Fri, 21 Nov 1997 09:55:06 -0600".';
const OFFSET = 'Write the offset, such as -0500, or -0000 if it is not known.';

export const DATE_ADVICE: Advice[] = [
  [rules.unreadable, 'No day, month, year and time can be made out, so there is no value.', STRICT],
  [
    rules.layout,
    'The date is in another layout, such as asctime or ISO 8601. With slashes or hyphens the month is read first, unless it is over 12.',
    STRICT,
  ],
  [rules.slashes, 'Only RFC 724 has month/day/year.', STRICT],
  [rules.hyphens, 'Only RFC 733 has 27-Jul-82.', STRICT],
  [rules.longName, 'Since RFC 822 a day or month has three letters.', 'Use its first three letters.'],
  [rules.weekdayComma, 'A comma must follow the weekday.', 'Add the comma.'],
  [
    rules.twoDigitYear,
    '00 to 49 are read as 20xx and the rest as 19xx. In RFC 724 and RFC 733 all are 19xx.',
    'Write all four digits.',
  ],
  [rules.threeDigitYear, 'It is read as years since 1900.', 'Write all four digits.'],
  [rules.fourDigitYear, 'The grammar of RFC 822 has two-digit years only.', 'Use the rfc5322 dialect.'],
  [rules.longYear, 'Before RFC 2822 no year had over four digits.', 'Correct the year.'],
  [rules.missingTime, 'There is only a day. It is read as midnight in an unknown zone.', 'Add the time and the zone.'],
  [
    rules.timeDigits,
    'An hour, minute or second has one digit, a fraction, or a dot before it.',
    'Write two digits for each, with colons.',
  ],
  [rules.compactTime, 'Only RFC 724 and RFC 733 have 1429 for 14:29.', 'Add the colon.'],
  [rules.longTime, 'RFC 724 has four digits and nothing else.', 'Use the rfc733 dialect.'],
  [rules.meridiem, 'Mail uses the 24-hour clock. The hour is converted.', 'Write the hour from 00 to 23.'],
  [rules.missingZone, 'The time is read as UTC, and zoneKnown is false.', OFFSET],
  [
    rules.malformedZone,
    'The offset is written as GMT+1, +05:30, +-0500, 0530 or the like. It is read if it is at most 14 hours.',
    OFFSET,
  ],
  [rules.numericZone, 'RFC 724 has named zones only.', 'Use the rfc733 dialect.'],
  [rules.namedZone, 'GMT, UT and the North American names must be read, but no longer written.', OFFSET],
  [rules.militaryZone, 'RFC 822 gave these letters the wrong signs, so they are read as an unknown zone.', OFFSET],
  [
    rules.otherZone,
    'The name, such as UTC or CEST, is in no mail standard, but it has one meaning and is read.',
    OFFSET,
  ],
  [
    rules.unknownZone,
    'The name is unknown or, like IST, has several meanings. The time is read as UTC, and zoneKnown is false.',
    OFFSET,
  ],
  [rules.zoneHyphen, 'Only RFC 724 and RFC 733 have 14:29-EDT.', OFFSET],
  [rules.noZoneHyphen, 'RFC 724 needs a hyphen, as in 1429-EDT.', 'Add the hyphen.'],
  [rules.comment, 'A comment may only follow the zone.', 'Move it to the end.'],
  [rules.extraSpace, 'No white space may come before the comma or beside a colon.', 'Remove it.'],
  [rules.missingSpace, 'White space must part day, month, year, time and zone.', 'Add a space.'],
  [
    rules.commentAsSpace,
    'RFC 2822 needs white space before the time and the zone, even beside a comment.',
    'Add a space.',
  ],
  [rules.commentAtOffset, 'White space must come right before the sign of the zone.', 'Move the comment to the end.'],
  [rules.offsetTouches, 'White space must come right before the sign of the zone.', 'Add a space.'],
  [
    rules.impossibleDate,
    'The month has no such day, or there is no such month. There is no value.',
    'Correct the date.',
  ],
  [rules.impossibleTime, 'A time is from 00:00:00 to 23:59:60. There is no value.', 'Correct the time.'],
  [rules.impossibleZone, 'The last two digits of a zone are minutes. The zone is read as unknown.', OFFSET],
  [
    rules.wrongWeekday,
    'The weekday contradicts the date. The date is believed.',
    'Correct the weekday, or leave it out.',
  ],
  [
    rules.earlyYear,
    'A year is 1900 or later. One such as 0102 comes from a program that counts from 1900; it is read as written.',
    'Correct the year.',
  ],
  [rules.distantYear, 'The grammar allows it, but a year after 275759 gives no value.', 'Correct the year.'],
];
