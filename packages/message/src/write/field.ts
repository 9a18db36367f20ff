// A whole field, with its name, its folds and its line end.
import { FormatError, fold, unfold } from '@imf/lexer';
import { VCHAR } from '@imf/lexer/internal';
import type { FieldOptions, FieldValue } from '../fields/grammar.js';
import { grammarOf, kindOf, WRITERS } from '../fields/table.js';
import { FTEXT } from '../header/names.js';

/** A name that starts with two hyphens could be read as a MIME delimiter. */
const FIELD_NAME = /* @__PURE__ */ new RegExp(`^(?!--)[${FTEXT}]{1,900}$`);
const PRINTABLE_LINE = /* @__PURE__ */ new RegExp(`^[\\t ${VCHAR}]{0,997}[${VCHAR}]$`);

/** Folds a field and ends it with CRLF. `path` names its value in errors. */
export function foldField(name: string, body: string, path = name): string {
  const structured = !/^(subject|comments|x-.*)$/i.test(name);
  try {
    return `${fold(body ? `${name}: ${body}` : `${name}:`, { structured })}\r\n`;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new FormatError(error.code, path, error.message.slice(`${error.path}: `.length));
  }
}

/** Whether a text is printable lines that the caller has folded, as a DKIM signer does. */
function isPrefolded(name: string, text: string): boolean {
  const lines = `${name}: ${text}`.split('\r\n');
  const areFolds = lines.length > 1 && lines.slice(1).every((line) => /^[ \t]/.test(line));
  return areFolds && !text.includes('=?') && lines.every((line) => PRINTABLE_LINE.test(line));
}

/** Writes one field in strict syntax, folded and ended with CRLF. `path` names the value in errors. */
export function writeField(name: string, value: FieldValue, options: FieldOptions = {}, path = name): string {
  if (typeof name !== 'string' || !FIELD_NAME.test(name) || /^resent-reply-to$/i.test(name)) {
    const problem = `${JSON.stringify(name)} is not a header name that can be written`;
    throw new FormatError('invalid-field-name', path === name ? 'name' : path, problem);
  }
  const kind = kindOf(name.toLowerCase());
  const keepsFolds =
    typeof value === 'string' && (kind === 'optional' || kind === 'received') && isPrefolded(name, value);
  if (!keepsFolds) return foldField(name, WRITERS[grammarOf(name.toLowerCase())]({ name, value, path, options }), path);
  // Its writer is asked only so that it can refuse.
  if (kind === 'received') WRITERS[kind]({ name, value: unfold(value), path, options });
  return `${name}: ${value}\r\n`;
}
