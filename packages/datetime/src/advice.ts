import type { Advice } from '@imf/lexer/internal';
import * as rules from './rules.js';

const STRICT = 'Write it as "Fri, 21 Nov 1997 09:55:06 -0600".';
const OFFSET = 'Write the offset, such as -0500, or -0000 if it is not known.';

export const DATE_ADVICE: Advice[] = [
  {
    rule: rules.unreadable,
    explanation: 'No day, month, year and time can be made out, so there is no value.',
    remedy: STRICT,
  },
  {
    rule: rules.layout,
    explanation:
      'The date is in another layout, such as asctime or ISO 8601. With slashes or hyphens the month is read first, unless it is over 12.',
    remedy: STRICT,
  },
  {
    rule: rules.slashes,
    explanation: 'Only RFC 724 has month/day/year.',
    remedy: STRICT,
  },
  {
    rule: rules.hyphens,
    explanation: 'Only RFC 733 has 27-Jul-82.',
    remedy: STRICT,
  },
  {
    rule: rules.longName,
    explanation: 'Since RFC 822 a day or month has three letters.',
    remedy: 'Use its first three letters.',
  },
  {
    rule: rules.weekdayComma,
    explanation: 'A comma must follow the weekday.',
    remedy: 'Add the comma.',
  },
  {
    rule: rules.twoDigitYear,
    explanation: '00 to 49 are read as 20xx and the rest as 19xx. In RFC 724 and RFC 733 all are 19xx.',
    remedy: 'Write all four digits.',
  },
  {
    rule: rules.threeDigitYear,
    explanation: 'It is read as years since 1900.',
    remedy: 'Write all four digits.',
  },
  {
    rule: rules.fourDigitYear,
    explanation: 'The grammar of RFC 822 has two-digit years only.',
    remedy: 'Use the rfc5322 dialect.',
  },
  {
    rule: rules.longYear,
    explanation: 'Before RFC 2822 no year had over four digits.',
    remedy: 'Correct the year.',
  },
  {
    rule: rules.missingTime,
    explanation: 'There is only a day. It is read as midnight in an unknown zone.',
    remedy: 'Add the time and the zone.',
  },
  {
    rule: rules.timeDigits,
    explanation: 'An hour, minute or second has one digit, a fraction, or a dot before it.',
    remedy: 'Write two digits for each, with colons.',
  },
  {
    rule: rules.compactTime,
    explanation: 'Only RFC 724 and RFC 733 have 1429 for 14:29.',
    remedy: 'Add the colon.',
  },
  {
    rule: rules.longTime,
    explanation: 'RFC 724 has four digits and nothing else.',
    remedy: 'Use the rfc733 dialect.',
  },
  {
    rule: rules.meridiem,
    explanation: 'Mail uses the 24-hour clock. The hour is converted.',
    remedy: 'Write the hour from 00 to 23.',
  },
  {
    rule: rules.missingZone,
    explanation: 'The time is read as UTC, and zoneKnown is false.',
    remedy: OFFSET,
  },
  {
    rule: rules.malformedZone,
    explanation:
      'The offset is written as GMT+1, +05:30, +-0500, 0530 or the like. It is read if it is at most 14 hours.',
    remedy: OFFSET,
  },
  {
    rule: rules.numericZone,
    explanation: 'RFC 724 has named zones only.',
    remedy: 'Use the rfc733 dialect.',
  },
  {
    rule: rules.namedZone,
    explanation: 'GMT, UT and the North American names must be read, but no longer written.',
    remedy: OFFSET,
  },
  {
    rule: rules.militaryZone,
    explanation: 'RFC 822 gave these letters the wrong signs, so they are read as an unknown zone.',
    remedy: OFFSET,
  },
  {
    rule: rules.otherZone,
    explanation: 'The name, such as UTC or CEST, is in no mail standard, but it has one meaning and is read.',
    remedy: OFFSET,
  },
  {
    rule: rules.unknownZone,
    explanation:
      'The name is unknown or, like IST, has several meanings. The time is read as UTC, and zoneKnown is false.',
    remedy: OFFSET,
  },
  {
    rule: rules.zoneHyphen,
    explanation: 'Only RFC 724 and RFC 733 have 14:29-EDT.',
    remedy: OFFSET,
  },
  {
    rule: rules.noZoneHyphen,
    explanation: 'RFC 724 needs a hyphen, as in 1429-EDT.',
    remedy: 'Add the hyphen.',
  },
  {
    rule: rules.comment,
    explanation: 'A comment may only follow the zone.',
    remedy: 'Move it to the end.',
  },
  {
    rule: rules.extraSpace,
    explanation: 'No white space may come before the comma or beside a colon.',
    remedy: 'Remove it.',
  },
  {
    rule: rules.missingSpace,
    explanation: 'White space must part day, month, year, time and zone.',
    remedy: 'Add a space.',
  },
  {
    rule: rules.commentAsSpace,
    explanation: 'RFC 2822 needs white space before the time and the zone, even beside a comment.',
    remedy: 'Add a space.',
  },
  {
    rule: rules.commentAtOffset,
    explanation: 'White space must come right before the sign of the zone.',
    remedy: 'Move the comment to the end.',
  },
  {
    rule: rules.offsetTouches,
    explanation: 'White space must come right before the sign of the zone.',
    remedy: 'Add a space.',
  },
  {
    rule: rules.impossibleDate,
    explanation: 'The month has no such day, or there is no such month. There is no value.',
    remedy: 'Correct the date.',
  },
  {
    rule: rules.impossibleTime,
    explanation: 'A time is from 00:00:00 to 23:59:60. There is no value.',
    remedy: 'Correct the time.',
  },
  {
    rule: rules.impossibleZone,
    explanation: 'The last two digits of a zone are minutes. The zone is read as unknown.',
    remedy: OFFSET,
  },
  {
    rule: rules.wrongWeekday,
    explanation: 'The weekday contradicts the date. The date is believed.',
    remedy: 'Correct the weekday, or leave it out.',
  },
  {
    rule: rules.earlyYear,
    explanation:
      'A year is 1900 or later. One such as 0102 comes from a program that counts from 1900; it is read as written.',
    remedy: 'Correct the year.',
  },
  {
    rule: rules.distantYear,
    explanation: 'The grammar allows it, but a year after 275759 gives no value.',
    remedy: 'Correct the year.',
  },
  {
    rule: rules.foreignName,
    explanation: 'The weekday or month is in another language. The month is read, and the weekday is skipped.',
    remedy: 'Write the date with English names of three letters, whatever the locale.',
  },
];
