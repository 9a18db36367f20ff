import { describe, expect, test } from 'vitest';
import { createReply, normalizeSubject, parseMessage, subjectPrefixKind } from '../index.js';

const replySubjectTo = (subject) =>
  createReply(parseMessage(`From: a@example.org\nSubject: ${subject}\n\n`), { from: 'b@example.org', text: '' })
    .subject;

describe('subjectPrefixKind', () => {
  test.each([
    ['the first prefix decides', 'Re: Fwd: Lunch', 'reply'],
    ['case does not matter', 'wg: RE: Lunch', 'forward'],
    ['a prefix may have a count', 'Re[2]: Lunch', 'reply'],
    ['French has a space before the colon', 'TR : Lunch', 'forward'],
    ['Chinese has a wide colon', '回复：Lunch', 'reply'],
    ['Turkish has a dotted capital I', 'İLT: Lunch', 'forward'],
    ['tags of lists and gateways are skipped', 'EXTERNAL: [team] [food] AW: Lunch', 'reply'],
    ['a forward may be wrapped in brackets', '[Fwd: Lunch]', 'forward'],
    ['a word that only starts as a prefix does is none', 'Recipe: soup', undefined],
    ['a prefix after other words does not count', 'Undeliverable: Re: Lunch', undefined],
    ['a missing subject has none', undefined, undefined],
  ])('%s', (_, subject, kind) => expect(subjectPrefixKind(subject)).toBe(kind));
});

describe('normalizeSubject, by RFC 5256 §2.1', () => {
  test.each([
    ['prefixes and tags go, in any order', 'AW: [team] Re[2]: Lunch', 'lunch'],
    ['white space becomes one space', 'Lunch \t today ', 'lunch today'],
    ['a trailer goes', 'Lunch (fwd)', 'lunch'],
    ['a wrapper goes', '[Fwd: Re: Lunch]', 'lunch'],
    ['a tag that is the whole subject stays', 'Re: [team]', '[team]'],
    ['a missing subject is empty', undefined, ''],
  ])('%s', (_, subject, base) => expect(normalizeSubject(subject)).toBe(base));
});

describe('threads, replies and hints know the same prefixes', () => {
  test.each(['AW', 'Відп', '답장'])('%s: marks a reply', (prefix) => {
    expect(subjectPrefixKind(`${prefix}: Lunch`)).toBe('reply');
    expect(normalizeSubject(`${prefix}: Lunch`)).toBe('lunch');
    expect(replySubjectTo(`${prefix}: Lunch`)).toBe('Re: Lunch');
  });

  test.each(['WG', 'Ilet', 'Továbbítás', 'הועבר', '轉發'])('%s: marks a forward', (prefix) => {
    expect(subjectPrefixKind(`${prefix}: Lunch`)).toBe('forward');
    expect(normalizeSubject(`${prefix}: Lunch`)).toBe('lunch');
    expect(replySubjectTo(`${prefix}: Lunch`)).toBe(`Re: ${prefix}: Lunch`);
  });

  test.each([
    ['fs', 'forward'],
    ['forward', 'forward'],
    ['תשובה', 'reply'],
  ])('%s: is also an ordinary word, so it is a hint that stays in the subject', (prefix, kind) => {
    expect(subjectPrefixKind(`${prefix}: bicycle`)).toBe(kind);
    expect(normalizeSubject(`${prefix}: bicycle`)).toBe(`${prefix}: bicycle`);
    expect(replySubjectTo(`${prefix}: bicycle`)).toBe(`Re: ${prefix}: bicycle`);
  });
});
