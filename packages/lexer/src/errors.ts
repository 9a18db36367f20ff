/** The option that sets a limit. */
export type LimitName =
  | 'maxMessageSize'
  | 'maxHeaderSize'
  | 'maxTotalHeaderSize'
  | 'maxHeaderTokens'
  | 'maxDepth'
  | 'maxParts'
  | 'maxHtmlSize'
  | 'maxHtmlNodes';

/** Thrown when the input exceeds a limit. */
export class LimitError extends Error {
  override name = 'LimitError';
  /** The option that raises the limit. */
  readonly limit: LimitName;

  constructor(limit: LimitName, message: string) {
    super(message);
    this.limit = limit;
  }
}

export type FormatErrorCode =
  | 'invalid-address'
  | 'invalid-date'
  | 'invalid-identifier'
  | 'invalid-field-name'
  | 'invalid-value'
  | 'line-too-long'
  | 'missing-value'
  | 'sender-required';

/** Thrown when a value cannot be written as valid mail. */
export class FormatError extends Error {
  override name = 'FormatError';
  readonly code: FormatErrorCode;
  /** Where the value is in the arguments, such as `to[1].address`. */
  readonly path: string;

  constructor(code: FormatErrorCode, path: string, problem: string) {
    super(`${path}: ${problem}`);
    this.code = code;
    this.path = path;
  }
}

/** Throws unless the value is a string that UTF-8 can hold. */
export function requireText(value: unknown, path: string): string {
  if (typeof value !== 'string') throw new FormatError('invalid-value', path, 'must be a string');
  if (/\p{Cs}/u.test(value)) throw new FormatError('invalid-value', path, 'contains half of a surrogate pair');
  return value;
}
