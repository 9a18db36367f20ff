// The lines that introduce an earlier message.
import { findHeader, splitRunOnHeader } from './header.js';
import { BANNER, OPENER, WROTE } from './phrases.js';
import {
  ADDRESS,
  DATE,
  isBlank,
  isDashedTitle,
  isQuoted,
  MAX_LENGTH,
  skipBlanks,
  TIME,
  withoutDirections,
} from './shapes.js';

export interface Marker {
  /** The index of the line after it. */
  end: number;
  /** Whether it is sure enough to stand before text that has no quote marks. */
  isSure: boolean;
  /** An attribution is a sentence. The others are a banner or a block of fields. */
  isAttribution: boolean;
}

const MAX_ATTRIBUTION_LINES = 6;

/** `20 окт. 2016`, `Thu, 26 Jun`, `pe 20. lokakuuta` */
const STARTS_WITH_DATE = /^(?:[\p{L}-]{1,13}[.,]{0,2} ){0,2}\d/u;

/** Without the dashes around it. */
const bare = (text: string): string =>
  withoutDirections(text).replace(/^[\s\-_=*#—]+|(?<![\s\-_=*#—])[\s\-_=*#—]+$/g, '');

function findBanner(lines: string[], start: number): Marker | undefined {
  const line = lines[start].trim();
  const isSetOff = /^[-_=*#—]{2}|^(begin|début|anfang|inicio|inizio) .*:$/i.test(line);
  if (!isSetOff || !BANNER.test(bare(line).replace(/\s?:$/, ''))) return undefined;
  return { end: start + 1, isSure: true, isAttribution: false };
}

/** A dashed title in any language belongs to the header under it. */
function findFields(lines: string[], start: number): Marker | undefined {
  const runOn = splitRunOnHeader(lines[start]);
  const isTitled = isDashedTitle(lines[start]);
  const header = runOn
    ? findHeader(runOn, 1, true)
    : findHeader(lines, isTitled ? skipBlanks(lines, start + 1) : start, isTitled);
  return header && { end: runOn ? start + 1 : header.end, isSure: true, isAttribution: false };
}

/** `On DATE, NAME wrote:` in any language, or just `DATE, NAME <ADDRESS>:`. */
function judgeAttribution(written: string): 'sure' | 'likely' | undefined {
  const text = bare(written);
  const hasVerb = WROTE.test(text);
  const hasColon = /[:：]$/.test(text);
  const [hasAddress, hasTime, hasDate] = [ADDRESS, TIME, DATE].map((pattern) => pattern.test(text));
  const opensWithDate = (OPENER.test(text) || STARTS_WITH_DATE.test(text)) && (hasDate || hasTime);
  if (hasVerb && hasColon) return opensWithDate || hasAddress || (hasDate && hasTime) ? 'sure' : 'likely';
  if (opensWithDate && hasAddress && WROTE.test(text.slice(-12))) return 'sure';
  if (hasDate && hasAddress && /[>)"] ?[:：]$/.test(text) && (hasTime || opensWithDate)) return 'sure';
  if (opensWithDate && hasAddress && /[>:]$/.test(text)) return 'likely';
  return /^(quoting|zitat von|citando|citeren|цитирую) .*:$/i.test(text) ? 'likely' : undefined;
}

/** A program may wrap an attribution anywhere, even before the `>` of its address. */
export function findAttribution(lines: string[], start: number): Marker | undefined {
  const first = bare(lines[start]);
  const opens = (line: string): boolean => /\d/.test(line) && (OPENER.test(line) || STARTS_WITH_DATE.test(line));
  const mayRunOn = (opens(first) || /<(\S+@|$)/.test(first)) && !/[!?]$|\p{Ll}{5}\.$/u.test(first);
  let found: Marker | undefined;
  let text = '';
  for (let end = start + 1; end <= Math.min(lines.length, start + MAX_ATTRIBUTION_LINES); end++) {
    const line = lines[end - 1];
    if (end > start + 1) {
      const isInAddress = text.split('<').length > text.split('>').length;
      const startsAnother =
        opens(bare(line.slice(0, MAX_LENGTH))) && DATE.test(line) && ADDRESS.test(line + lines[end]);
      // A line that is a whole attribution does not go on from a sentence with no year in it.
      const standsAlone =
        !DATE.test(text) && !/[,<]$/.test(text) && /^[^<\s].*<\S+@\S+> \S+:$/.test(line.slice(0, MAX_LENGTH));
      if (standsAlone) break;
      if (!mayRunOn || (isQuoted(line) && !isInAddress) || (startsAnother && !ADDRESS.test(text))) break;
      if (isBlank(line) && !/^<|^\S+@/.test(lines[end] ?? '')) break;
    }
    text = `${text} ${line}`.trim();
    if (text.length > MAX_LENGTH) break;
    const judgement = judgeAttribution(text);
    if (judgement) found = { end, isSure: judgement === 'sure', isAttribution: true };
    if (/[:：]$/.test(text)) break;
  }
  return found;
}

export function findMarker(lines: string[], start: number): Marker | undefined {
  if (isBlank(lines[start]) || isQuoted(lines[start])) return undefined;
  if (lines[start].length > MAX_LENGTH) return findFields(lines, start);
  return findBanner(lines, start) ?? findFields(lines, start) ?? findAttribution(lines, start);
}
