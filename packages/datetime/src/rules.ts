// Severity columns: rfc5322, rfc2822, drums-03, lilly, rfc822, rfc733, rfc724.

export const unreadable = ['unreadable-date', 'eeeeeee', '§3.3', 'Text is not a date'] as const;
export const layout = ['date-layout', 'eeeeeee', '§3.3', 'Date has the wrong layout'] as const;
export const slashes = ['date-slashes', 'eeeeee-', '§3.3', 'Date has slashes'] as const;
export const hyphens = ['date-hyphens', 'eeeee-e', '§3.3', 'Date has hyphens'] as const;
export const longName = ['date-long-name', 'eeeee--', '§3.3', 'Name is too long'] as const;
export const weekdayComma = ['weekday-without-comma', 'eeeeeee', '§3.3', 'Comma is missing'] as const;

export const twoDigitYear = ['two-digit-year', 'oooo--e', '§4.3', 'Year has two digits'] as const;
export const threeDigitYear = ['three-digit-year', 'ooooeee', '§4.3', 'Year has three digits'] as const;
export const fourDigitYear = ['four-digit-year', '----e--', '§3.3', 'Year has four digits'] as const;
export const longYear = ['long-year', '----eee', '§3.3', 'Year has over four digits'] as const;

export const missingTime = ['missing-time', 'eeeeeee', '§3.3', 'Date has no time'] as const;
export const timeDigits = ['time-format', 'eeeeeee', '§3.3', 'Time is not hh:mm:ss'] as const;
export const compactTime = ['time-without-colon', 'eeeee--', '§3.3', 'Time has no colon'] as const;
export const longTime = ['time-not-hhmm', '------e', '§3.3', 'Time is not hhmm'] as const;
export const meridiem = ['twelve-hour-time', 'eeeeeee', '§3.3', 'Time has AM or PM'] as const;

export const missingZone = ['missing-zone', 'eeeeeee', '§3.3', 'Date has no zone'] as const;
export const malformedZone = ['malformed-zone', 'eeeeeee', '§3.3', 'Zone is not +hhmm or -hhmm'] as const;
export const numericZone = ['numeric-zone', '------e', '§3.3', 'Zone is a number'] as const;
export const namedZone = ['named-zone', 'oooo---', '§4.3', 'Zone is a name'] as const;
export const militaryZone = ['military-zone', 'oooo--e', '§4.3', 'Zone is a military letter'] as const;
export const otherZone = ['nonstandard-zone', 'eeeeeee', '§4.3', 'Zone name is not standard'] as const;
export const unknownZone = ['unknown-zone', 'eeeeeee', '§4.3', 'Zone name is unknown'] as const;
export const zoneHyphen = ['hyphen-before-zone', 'eeeee--', '§3.3', 'Hyphen before the zone'] as const;
export const noZoneHyphen = ['no-hyphen-before-zone', '------e', '§3.3', 'Hyphen is missing before the zone'] as const;

export const comment = ['comment-in-date', 'oo-o---', '§4.3', 'Comment is not allowed here'] as const;
export const extraSpace = ['extra-space-in-date', 'oo-o---', '§4.3', 'White space is not allowed here'] as const;
export const missingSpace = ['missing-space-in-date', 'oeee--e', '§4.3', 'White space is missing'] as const;
export const commentAsSpace = [
  'comment-as-space-in-date',
  '-e-----',
  'RFC 2822 §3.3',
  'White space is missing',
] as const;
export const commentAtOffset = ['comment-before-offset', 'ee-----', '§3.3', 'Comment before the zone'] as const;
export const offsetTouches = [
  'no-space-before-offset',
  'eeee---',
  '§3.3',
  'White space is missing before the zone',
] as const;

export const impossibleDate = ['impossible-date', 'eeeeeee', '§3.3', 'There is no such day'] as const;
export const impossibleTime = ['impossible-time', 'eeeeeee', '§3.3', 'There is no such time'] as const;
export const impossibleZone = ['impossible-zone', 'eeeeeee', '§3.3', 'There is no such zone'] as const;
export const wrongWeekday = ['wrong-weekday', 'eeeeeee', '§3.3', 'Date has the wrong weekday'] as const;
export const earlyYear = ['year-before-1900', 'ee-e---', '§3.3', 'Year is before 1900'] as const;
export const distantYear = ['year-out-of-range', 'wwwwwww', '§3.3', 'Year is out of range'] as const;
