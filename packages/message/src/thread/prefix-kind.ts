// Whether a subject starts as that of a reply or of a forward.
import {
  AMBIGUOUS_FORWARD_PREFIXES,
  AMBIGUOUS_REPLY_PREFIXES,
  anyPrefix,
  FORWARD_PREFIXES,
  REPLY_PREFIXES,
  SHORT_REPLY_PREFIXES,
} from './prefixes.js';

function firstPrefixPattern(): RegExp {
  const symbols = '[^\\p{L}\\[]{0,9}'; // *** Re:
  const tag = '(?:\\[[^\\]]{1,60}\\]|ext(?:ernal)?:)\\s*'; // [list] Re:, EXTERNAL: Re:
  const wrapper = '\\[?'; // [Fwd: Lunch]
  const count = '(?:\\[\\d+\\])?'; // Re[2]:
  const reply = anyPrefix(REPLY_PREFIXES, SHORT_REPLY_PREFIXES, AMBIGUOUS_REPLY_PREFIXES);
  const forward = anyPrefix(FORWARD_PREFIXES, AMBIGUOUS_FORWARD_PREFIXES);
  return new RegExp(`^${symbols}(?:${tag}){0,4}${wrapper}(?:(?<reply>${reply})|${forward})\\s*${count}[:：]`, 'iu');
}

const FIRST_PREFIX = /* @__PURE__ */ firstPrefixPattern();

/**
 * Says whether a subject's first prefix, such as `Re:`, `AW:` or `Fwd:`, is that of a reply or a forward. Tags such as
 * `[list]` may stand before it. It is only a hint: `FS:` is a forward in Icelandic, and also means "for sale".
 * @example subjectPrefixKind('[team] WG: Re: Lunch'); // 'forward'
 */
export function subjectPrefixKind(subject: string | undefined): 'reply' | 'forward' | undefined {
  // Patterns do not take the Turkish İ for a capital i.
  const prefix = FIRST_PREFIX.exec((subject ?? '').trimStart().replaceAll('İ', 'I'));
  if (!prefix) return undefined;
  return prefix.groups?.reply ? 'reply' : 'forward';
}
