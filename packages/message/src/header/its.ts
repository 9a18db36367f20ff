// The one-line header of the ITS mailer: `USER@HOST (Sent by OTHER@HOST) 10/20/79 02:03:57 Re: subject`.
import type { HeaderField } from './field.js';
import type { Lines } from './lines.js';

const FROM = '(?<From>[^\\s@:]+@[\\w.-]+(?: \\((?!Sent by )[^()]*\\))?)';
const SENDER = '(?: \\(Sent by (?<Sender>[^()]*)\\))?';
const DATE = '(?<Date>\\d\\d?/\\d\\d?/\\d\\d \\d\\d:\\d\\d(?::\\d\\d)?)';
const SUBJECT = '(?: +Re:(?<Subject>.*)| *)';
const ITS_LINE = /* @__PURE__ */ new RegExp(`^${FROM}${SENDER} +${DATE}${SUBJECT}$`, 'd');

export const isItsLine = (line: string): boolean => ITS_LINE.test(line);

/** Only these fields follow such a line. Anything else is the body, which has no empty line before it. */
export const startsItsBody = (lines: Lines): boolean => !/^(to|cc|bcc|subject):/i.test(lines.text);

/** Takes the first line of a block, and gives the fields that it stands for. Each has the whole line as its raw bytes. */
export function takeItsLine(lines: Lines): HeaderField[] {
  const groups = Object.entries(ITS_LINE.exec(lines.text)?.indices?.groups ?? {});
  const fields = groups.flatMap(([name, place]) => (place ? lines.startField(name, ...place) : []));
  lines.advance();
  return fields;
}
