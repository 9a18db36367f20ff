// Bytes, and the runtime's base64 and SHA-256.

export type Bytes = ReturnType<Uint8Array['slice']>;

export const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;

/** As a binary string, or `undefined` if it is not base64. White space is ignored. */
export function decodeBase64(text: string): string | undefined {
  try {
    return atob(text);
  } catch {
    return undefined;
  }
}

export async function sha256(bytes: Bytes): Promise<Bytes> {
  return new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
}
