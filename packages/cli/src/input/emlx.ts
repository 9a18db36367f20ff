// Apple Mail's .emlx: a line with a length, the message and a property list.

/** Where the message lies in the file. The list is believed before a wrong length. */
export function findEmlxMessage(file: Buffer): { start: number; end: number } {
  const start = file.indexOf('\n') + 1;
  const declaredEnd = start + Number(/\d+/.exec(file.toString('latin1', 0, start))?.[0] ?? 0);
  const list = file.lastIndexOf('<?xml');
  const lengthIsRight = list >= declaredEnd && !/\S/.test(file.toString('latin1', declaredEnd, list));
  if (lengthIsRight) return { start, end: declaredEnd };
  const endsInList = list > start && /<\/plist>\s*$/.test(file.toString('latin1', file.length - 32));
  return { start, end: endsInList ? list : file.length };
}
