import { rule } from '@imf/lexer/internal';

export const unreadable = /* @__PURE__ */ rule({
  code: 'unreadable-date',
  message: 'Text is not a date',
  section: '3.3',
  severity: 'error',
});

export const layout = /* @__PURE__ */ rule({
  code: 'date-layout',
  message: 'Date has the wrong layout',
  section: '3.3',
  severity: 'error',
});

export const slashes = /* @__PURE__ */ rule({
  code: 'date-slashes',
  message: 'Date has slashes',
  section: '3.3',
  severity: 'error',
  except: { rfc724: 'allowed' },
});

export const hyphens = /* @__PURE__ */ rule({
  code: 'date-hyphens',
  message: 'Date has hyphens',
  section: '3.3',
  severity: 'error',
  except: { rfc733: 'allowed' },
});

export const longName = /* @__PURE__ */ rule({
  code: 'date-long-name',
  message: 'Name is too long',
  section: '3.3',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const weekdayComma = /* @__PURE__ */ rule({
  code: 'weekday-without-comma',
  message: 'Comma is missing',
  section: '3.3',
  severity: 'error',
});

export const twoDigitYear = /* @__PURE__ */ rule({
  code: 'two-digit-year',
  message: 'Year has two digits',
  section: '4.3',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'error' },
});

export const threeDigitYear = /* @__PURE__ */ rule({
  code: 'three-digit-year',
  message: 'Year has three digits',
  section: '4.3',
  severity: 'obsolete',
  except: { rfc822: 'error', rfc733: 'error', rfc724: 'error' },
});

export const fourDigitYear = /* @__PURE__ */ rule({
  code: 'four-digit-year',
  message: 'Year has four digits',
  section: '3.3',
  severity: 'allowed',
  except: { rfc822: 'error' },
});

export const longYear = /* @__PURE__ */ rule({
  code: 'long-year',
  message: 'Year has over four digits',
  section: '3.3',
  severity: 'allowed',
  except: { rfc822: 'error', rfc733: 'error', rfc724: 'error' },
});

export const missingTime = /* @__PURE__ */ rule({
  code: 'missing-time',
  message: 'Date has no time',
  section: '3.3',
  severity: 'error',
});

export const timeDigits = /* @__PURE__ */ rule({
  code: 'time-format',
  message: 'Time is not hh:mm:ss',
  section: '3.3',
  severity: 'error',
});

export const compactTime = /* @__PURE__ */ rule({
  code: 'time-without-colon',
  message: 'Time has no colon',
  section: '3.3',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const longTime = /* @__PURE__ */ rule({
  code: 'time-not-hhmm',
  message: 'Time is not hhmm',
  section: '3.3',
  severity: 'allowed',
  except: { rfc724: 'error' },
});

export const meridiem = /* @__PURE__ */ rule({
  code: 'twelve-hour-time',
  message: 'Time has AM or PM',
  section: '3.3',
  severity: 'error',
});

export const missingZone = /* @__PURE__ */ rule({
  code: 'missing-zone',
  message: 'Date has no zone',
  section: '3.3',
  severity: 'error',
});

export const malformedZone = /* @__PURE__ */ rule({
  code: 'malformed-zone',
  message: 'Zone is not +hhmm or -hhmm',
  section: '3.3',
  severity: 'error',
});

export const numericZone = /* @__PURE__ */ rule({
  code: 'numeric-zone',
  message: 'Zone is a number',
  section: '3.3',
  severity: 'allowed',
  except: { rfc724: 'error' },
});

export const namedZone = /* @__PURE__ */ rule({
  code: 'named-zone',
  message: 'Zone is a name',
  section: '4.3',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const militaryZone = /* @__PURE__ */ rule({
  code: 'military-zone',
  message: 'Zone is a military letter',
  section: '4.3',
  severity: 'obsolete',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'error' },
});

export const otherZone = /* @__PURE__ */ rule({
  code: 'nonstandard-zone',
  message: 'Zone name is not standard',
  section: '4.3',
  severity: 'error',
});

export const unknownZone = /* @__PURE__ */ rule({
  code: 'unknown-zone',
  message: 'Zone name is unknown',
  section: '4.3',
  severity: 'error',
});

export const zoneHyphen = /* @__PURE__ */ rule({
  code: 'hyphen-before-zone',
  message: 'Hyphen before the zone',
  section: '3.3',
  severity: 'error',
  except: { rfc733: 'allowed', rfc724: 'allowed' },
});

export const noZoneHyphen = /* @__PURE__ */ rule({
  code: 'no-hyphen-before-zone',
  message: 'Hyphen is missing before the zone',
  section: '3.3',
  severity: 'allowed',
  except: { rfc724: 'error' },
});

export const comment = /* @__PURE__ */ rule({
  code: 'comment-in-date',
  message: 'Comment is not allowed here',
  section: '4.3',
  severity: 'allowed',
  except: { rfc5322: 'obsolete', rfc2822: 'obsolete', lilly: 'obsolete' },
});

export const extraSpace = /* @__PURE__ */ rule({
  code: 'extra-space-in-date',
  message: 'White space is not allowed here',
  section: '4.3',
  severity: 'allowed',
  except: { rfc5322: 'obsolete', rfc2822: 'obsolete', lilly: 'obsolete' },
});

export const missingSpace = /* @__PURE__ */ rule({
  code: 'missing-space-in-date',
  message: 'White space is missing',
  section: '4.3',
  severity: 'error',
  except: { rfc5322: 'obsolete', rfc822: 'allowed', rfc733: 'allowed' },
});

export const commentAsSpace = /* @__PURE__ */ rule({
  code: 'comment-as-space-in-date',
  message: 'White space is missing',
  reference: 'RFC 2822 §3.3',
  severity: 'allowed',
  except: { rfc2822: 'error' },
});

export const commentAtOffset = /* @__PURE__ */ rule({
  code: 'comment-before-offset',
  message: 'Comment before the zone',
  section: '3.3',
  severity: 'allowed',
  except: { rfc5322: 'error', rfc2822: 'error' },
});

export const offsetTouches = /* @__PURE__ */ rule({
  code: 'no-space-before-offset',
  message: 'White space is missing before the zone',
  section: '3.3',
  severity: 'error',
  except: { rfc822: 'allowed', rfc733: 'allowed', rfc724: 'allowed' },
});

export const impossibleDate = /* @__PURE__ */ rule({
  code: 'impossible-date',
  message: 'There is no such day',
  section: '3.3',
  severity: 'error',
});

export const impossibleTime = /* @__PURE__ */ rule({
  code: 'impossible-time',
  message: 'There is no such time',
  section: '3.3',
  severity: 'error',
});

export const impossibleZone = /* @__PURE__ */ rule({
  code: 'impossible-zone',
  message: 'There is no such zone',
  section: '3.3',
  severity: 'error',
});

export const wrongWeekday = /* @__PURE__ */ rule({
  code: 'wrong-weekday',
  message: 'Date has the wrong weekday',
  section: '3.3',
  severity: 'error',
});

export const earlyYear = /* @__PURE__ */ rule({
  code: 'year-before-1900',
  message: 'Year is before 1900',
  section: '3.3',
  severity: 'allowed',
  except: { rfc5322: 'error', rfc2822: 'error', lilly: 'error' },
});

export const distantYear = /* @__PURE__ */ rule({
  code: 'year-out-of-range',
  message: 'Year is out of range',
  section: '3.3',
  severity: 'warning',
});

export const foreignName = /* @__PURE__ */ rule({
  code: 'date-not-in-english',
  message: 'Name in the date is not English',
  section: '3.3',
  severity: 'error',
});
