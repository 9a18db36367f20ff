// The OTP-Token field (draft-goto-otp-token): `"123456"; origin="https://example.com"`.
import type { Message } from '@imf/message';

export interface Otp {
  code: string;
  origin: string;
}

// The field is an Item of Structured Field Values (RFC 8941): a string, and then its parameters.
const UNESCAPED = /(?!["\\])[\x20-\x7e]/.source;
const ESCAPED = /\\["\\]/.source;
const STRING_CONTENT = `(?:${UNESCAPED}|${ESCAPED}){0,2000}`;
const KEY = /[a-z*][\w.*-]*/.source;
const BARE_VALUE = /[^\s;"]+/.source;
const PARAMETER = `; *${KEY}(?:=(?:"${STRING_CONTENT}"|${BARE_VALUE}))?`;
const ITEM = /* @__PURE__ */ new RegExp(`^"(?<code>${STRING_CONTENT})"(?<parameters>(?:${PARAMETER}){1,20})$`);
const ORIGIN_PARAMETER = /; *origin="([^"\\]*)"/g;

const MAX_FIELD_LENGTH = 8192;

const LOOPBACK_HOSTS = [/(.+\.)?localhost/.source, /127(\.\d+){3}/.source, /\[::1\]/.source];
const LOOPBACK_ORIGIN = /* @__PURE__ */ new RegExp(`^http://(${LOOPBACK_HOSTS.join('|')})(:\\d+)?$`);

function isSecureOrigin(origin: string): boolean {
  const url = URL.canParse(origin) ? new URL(origin) : undefined;
  if (url?.origin !== origin) return false;
  return url.protocol === 'https:' || LOOPBACK_ORIGIN.test(origin);
}

/**
 * Reads the values of all the OTP-Token headers of a header. There must be just one.
 * @example parseOtpToken('"123456"; origin="https://example.com"'); // { code: '123456', origin: 'https://example.com' }
 */
export function parseOtpToken(values?: string | readonly string[] | null): Otp | undefined {
  const [value, ...others] = [values].flat();
  if (typeof value !== 'string' || others.length || value.length > MAX_FIELD_LENGTH) return undefined;
  const { code, parameters = '' } = ITEM.exec(value.replace(/\r?\n(?=[ \t])/g, '').trim())?.groups ?? {};
  const origin = Array.from(parameters.matchAll(ORIGIN_PARAMETER), ([, text]) => text).at(-1);
  return code && origin && isSecureOrigin(origin) ? { code: code.replace(/\\(.)/g, '$1'), origin } : undefined;
}

export function otpOf(message: Message): { otp?: Otp } {
  const otp = parseOtpToken(message.getAll('OTP-Token').map(({ value }) => value));
  return otp ? { otp } : {};
}
