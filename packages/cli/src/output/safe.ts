// Text from a message must not drive a terminal (RFC 5322 §5), nor reorder what is shown around it.

const UNSAFE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
const UNSAFE_IN_JSON = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

const hex = (char: string, width: number): string => char.charCodeAt(0).toString(16).padStart(width, '0');

/** Shows each control character but tab and LF as an escape. */
export const safe = (text: string): string =>
  text.replace(UNSAFE, (char) => (char < '\u0100' ? `\\x${hex(char, 2)}` : `\\u${hex(char, 4)}`));

/** For a value that must not forge a line of its own. */
export const oneLine = (text: string): string => safe(text).replaceAll('\n', '\\n').replaceAll('\t', ' ');

/** It also escapes the controls that `JSON.stringify` leaves raw. */
export const toJson = (value: unknown, indent?: number): string =>
  JSON.stringify(value, undefined, indent).replace(UNSAFE_IN_JSON, (char) => `\\u${hex(char, 4)}`);

export const toJsonLine = (value: unknown, indent?: number): string => `${toJson(value, indent)}\n`;
