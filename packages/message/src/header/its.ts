// The one-line header of the ITS mailer: `USER@HOST (Sent by OTHER@HOST) 10/20/79 02:03:57 Re: subject`.
import { type Block, HeaderField } from './field.js';

const ITS_LINE =
  /^([^\s@:]+@[\w.-]+(?: \((?!Sent by )[^()]*\))?)(?: \(Sent by ([^()]*)\))? +(\d\d?\/\d\d?\/\d\d \d\d:\d\d(?::\d\d)?)(?: +Re:(.*)| *)$/d;
const NAMES = ['From', 'Sender', 'Date', 'Subject'];

export const isItsLine = (line: string): boolean => ITS_LINE.test(line);

/** The only fields that follow such a line. Anything else is the body, which has no empty line before it. */
export const followsItsLine = (line: string): boolean => /^(to|cc|bcc|subject):/i.test(line);

/** The fields that the line stands for. Each has the whole line as its raw bytes. */
export function readItsLine(block: Block, lineEnd: number, next: number): HeaderField[] {
  const { binary, offset } = block;
  const spans = ITS_LINE.exec(binary.slice(0, lineEnd))?.indices?.slice(1) ?? [];
  return spans.flatMap((span, index) =>
    span ? new HeaderField(block, NAMES[index], offset, offset + span[0], offset + span[1], offset + next) : [],
  );
}
