// Yahoo runs a title and its fields together: `----- Forwarded Message ----- From: A <a@x>To: …`.
import { anyOf } from '../any-of.js';
import { MAX_FIELD_LENGTH, readField } from './fields.js';
import { KNOWN_LABELS } from './labels.js';
import { isDashedTitle } from './shapes.js';

const TITLE_AND_REST = /^\s{0,8}(-{3,}[^-]{1,60}-{3,})\s*(\S.*)$/s;

const capitalised = (label: string): string => label[0].toUpperCase() + label.slice(1);

/** Finds each label that runs on from the value before it. */
function runOnLabelPattern(): RegExp {
  const labels = [...KNOWN_LABELS.map(capitalised), 'CC'].filter((label) => label.length > 1);
  const longestFirst = labels.sort((a, b) => b.length - a.length);
  const known = anyOf(longestFirst);
  // `LunchDate:`
  const knownWithColon = `(?<=[^\\s:])${known}\\s?:`;
  // Some translations lack the colon, as in `10:00 CETEmne Lunch`.
  const knownWithoutColon = `(?<=[>A-Z\\d])${known} (?!\\p{Ll}+:)`;
  // After an address, any word with a colon is a label.
  const afterAddress = '(?<=>)\\p{Lu}[\\p{L} ]{0,20}?\\s?:';
  return new RegExp(`${knownWithColon}|${knownWithoutColon}|${afterAddress}`, 'gu');
}

/** Made on first use, since few messages need it. */
let runOnLabel: RegExp | undefined;

/** The title and each field as a line, or `undefined` if the line is not of that kind. */
export function splitRunOnHeader(line: string): string[] | undefined {
  const [, title, rest] = TITLE_AND_REST.exec(line.slice(0, MAX_FIELD_LENGTH)) ?? [];
  if (!title || !isDashedTitle(title) || !readField(rest)) return undefined;
  runOnLabel ??= runOnLabelPattern();
  const withColon = (label: string): string => label.replace(/ $/, ':');
  return [title, ...rest.replace(runOnLabel, (label) => `\n${withColon(label)}`).split('\n')];
}
