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

export function otpOf(message: Message): { otp?: Otp } {
  const [field, second] = message.getAll('OTP-Token');
  if (!field || second) return {};
  const { code, parameters = '' } = ITEM.exec(field.value.slice(0, MAX_FIELD_LENGTH))?.groups ?? {};
  const origin = Array.from(parameters.matchAll(ORIGIN_PARAMETER), ([, value]) => value).at(-1);
  if (!code || !origin) return {};
  return isSecureOrigin(origin) ? { otp: { code: code.replace(/\\(.)/g, '$1'), origin } } : {};
}
