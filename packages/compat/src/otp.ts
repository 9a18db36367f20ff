// The OTP-Token field (draft-goto-otp-token): `"123456"; origin="https://example.com"`.
import type { Message } from '@imf/message';

export interface Otp {
  code: string;
  origin: string;
}

const STRING = /"((?:[\x20\x21\x23-\x5b\x5d-\x7e]|\\["\\]){0,2000})"/.source;
const TOKEN = /* @__PURE__ */ new RegExp(`^${STRING}((?:; *[a-z*][\\w.*-]*(?:=(?:${STRING}|[^\\s;"]+))?){1,20})$`);

function isSecureOrigin(origin: string): boolean {
  const url = URL.canParse(origin) ? new URL(origin) : undefined;
  if (url?.origin !== origin) return false;
  return url.protocol === 'https:' || /^http:\/\/((.+\.)?localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/.test(origin);
}

export function otpOf(message: Message): { otp?: Otp } {
  const [field, second] = message.getAll('OTP-Token');
  if (!field || second) return {};
  const [, code, parameters = ''] = TOKEN.exec(field.value.slice(0, 8192)) ?? [];
  const origin = [...parameters.matchAll(/; *origin="([^"\\]*)"/g)].at(-1)?.[1];
  return code && origin && isSecureOrigin(origin) ? { otp: { code: code.replace(/\\(.)/g, '$1'), origin } } : {};
}
