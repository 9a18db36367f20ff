// The fast path for the commonest faults: a date in the usual form whose zone is missing, or is a name such as GMT.
import type { Report } from '@imf/lexer/internal';
import { createDateTime } from '../calendar.js';
import type { DateTime } from '../date-time.js';
import * as rules from '../rules.js';
import { offsetOfStandardZone } from '../zones.js';
import { readDateTimeFast } from './fast-path.js';

export function readOddZoneFast(report: Report, text: string): DateTime | undefined {
  const timeEnd = text.lastIndexOf(':') + ':00'.length;
  const name = text.slice(timeEnd + ' '.length);
  const offset = text[timeEnd] === ' ' ? offsetOfStandardZone(name.toLowerCase(), 'rfc5322') : undefined;
  if (offset === undefined && timeEnd !== text.length) return undefined;
  const local = readDateTimeFast(`${text.slice(0, timeEnd)} -0000`);
  if (!local) return undefined;
  if (name) report.add(rules.namedZone, timeEnd + ' '.length, text.length);
  else report.add(rules.missingZone, timeEnd - '00'.length, timeEnd);
  return createDateTime(local, local, offset);
}
