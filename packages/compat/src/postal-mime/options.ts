import type { ErrorCode, PostalMimeError, PostalMimeOptions } from './types.js';

export type Settings = { [Name in keyof PostalMimeOptions]-?: NonNullable<PostalMimeOptions[Name]> };

const DEFAULTS: Settings = {
  rfc822Attachments: false,
  forceRfc822Attachments: false,
  attachmentEncoding: 'arraybuffer',
  maxNestingDepth: 256,
  maxHeadersSize: 2 * 2 ** 20,
  maxPartCount: 10_000,
  maxRfc822NestingDepth: 10,
  maxForwardedAddresses: 10_000,
};

export const withCode = (code: ErrorCode, error: Error): PostalMimeError => Object.assign(error, { code });

function refuse(problem: string): never {
  throw withCode('EINVALIDOPTION', new TypeError(problem));
}

export function settle(options: PostalMimeOptions | undefined): Settings {
  // postal-mime ignores an option that it does not know.
  const given = Object.entries(options ?? {}).filter(
    ([name, value]) => Object.hasOwn(DEFAULTS, name) && value !== undefined && value !== null,
  );
  for (const [name, value] of given) {
    if (name.startsWith('max') && !(Number.isInteger(value) && value >= 0)) refuse(`${name} must be a whole number`);
  }
  const settings: Settings = { ...DEFAULTS, ...Object.fromEntries(given) };
  const encoding =
    String(settings.attachmentEncoding)
      .replace(/[\s_-]/g, '')
      .toLowerCase() || 'arraybuffer';
  if (encoding === 'arraybuffer' || encoding === 'base64' || encoding === 'utf8')
    return { ...settings, attachmentEncoding: encoding };
  return refuse('attachmentEncoding must be arraybuffer, base64 or utf8');
}
