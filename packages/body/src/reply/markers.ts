// The lines that introduce an earlier message.
import { BANNER, FROM_LABEL, OPENER, OTHER_LABEL, WROTE } from './phrases.js';

export interface Marker {
  /** The index of the line after it. */
  end: number;
  /** Whether it is sure enough to stand before text that has no quote marks. */
  isSure: boolean;
  /** An attribution is a sentence. The others are a banner or a block of fields. */
  isAttribution: boolean;
}

/** No marker has a longer line, so no pattern meets one. */
const MAX_LENGTH = 500;
const MAX_ATTRIBUTION_LINES = 6;
const MAX_FIELD_LINES = 10;

const ADDRESS = /[\w.+=-]@[\w-]+\.[\w-]/;
const TIME = /\d:\d\d/;
const DATE = /(?<!\d)(?:(?:19|20)\d\d|\d\d?[./-]\d\d?[./-]\d\d)(?!\d)/;
/** `20 окт. 2016`, `Thu, 26 Jun`, `pe 20. lokakuuta` */
const STARTS_WITH_DATE = /^(?:[\p{L}-]{1,13}[.,]{0,2} ){0,2}\d/u;

export const isBlank = (line: string): boolean => !/\S/.test(line);
export const isQuoted = (line: string): boolean => /^\s{0,3}>/.test(line);
export const isRule = (line: string): boolean =>
  /^(?:[-_=*~#+—–] ?){2,}$|^[—–]$/.test(line.slice(0, MAX_LENGTH).trim());

/** Without the dashes around it, and the marks of direction that Windows puts in dates. */
const bare = (text: string): string =>
  text.replace(/[\u200e\u200f\u202a-\u202e]/g, '').replace(/^[\s\-_=*#—]+|(?<![\s\-_=*#—])[\s\-_=*#—]+$/g, '');

function findBanner(lines: string[], start: number): Marker | undefined {
  const line = lines[start].trim();
  const isSetOff = /^[-_=*#—]{2}|^(begin|début|anfang|inicio|inizio) .*:$/i.test(line);
  if (!isSetOff || !BANNER.test(bare(line).replace(/\s?:$/, ''))) return undefined;
  return { end: start + 1, isSure: true, isAttribution: false };
}

function labelOf(line: string): string | undefined {
  const label = /^[\s*]{0,12}(\p{L}[\p{L} -]{0,20}?)[\s*]{0,3}[:：]/u.exec(line)?.[1] ?? '';
  return FROM_LABEL.test(label) || OTHER_LABEL.test(label) ? label : undefined;
}

/** Outlook's `From:`, `Sent:`, `To:` and `Subject:`. A journey's "From:", "To:" and "Date:" name no address or subject. */
function findFields(lines: string[], start: number): Marker | undefined {
  if (!labelOf(lines[start])) return undefined;
  const found = new Map<string, string>();
  let end = start;
  for (let index = start; index < Math.min(lines.length, start + MAX_FIELD_LINES, end + 3); index++) {
    const label = labelOf(lines[index]);
    if (!label) continue;
    found.set(label, lines[index].slice(0, MAX_LENGTH));
    end = index + 1;
  }
  const text = [...found.values()].join('\n');
  const evidence = found.size + Number(ADDRESS.test(text) || (TIME.test(text) && /^\W*sent\b/im.test(text)));
  const hasFrom = [...found.keys()].some((label) => FROM_LABEL.test(label));
  const isDatedMail = ADDRESS.test(text) && TIME.test(text) && DATE.test(text);
  return hasFrom && (evidence >= 4 || isDatedMail) ? { end, isSure: true, isAttribution: false } : undefined;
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
function findAttribution(lines: string[], start: number): Marker | undefined {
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
  if (isBlank(lines[start]) || isQuoted(lines[start]) || lines[start].length > MAX_LENGTH) return undefined;
  return findBanner(lines, start) ?? findFields(lines, start) ?? findAttribution(lines, start);
}
