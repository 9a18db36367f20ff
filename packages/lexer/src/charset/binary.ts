// A "binary string" holds one byte in each character.

export function binaryToBytes(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

export function bytesToBinary(bytes: Uint8Array): string {
  let binary = '';
  for (let index = 0; index < bytes.length; index += 8192) {
    binary += String.fromCharCode.apply(null, bytes.subarray(index, index + 8192) as unknown as number[]);
  }
  return binary;
}

/** Decodes short base64 leniently: foreign characters are skipped, and padding starts a new run. */
export function base64ToBinary(text: string): string {
  return text
    .replace(/[^A-Za-z\d+/=]/g, '')
    .replace(/([^=]*)=*/g, (_, run: string) => atob(run.length % 4 === 1 ? run.slice(0, -1) : run));
}

/** Resolves `=XX` or `%XX`: whatever the global `pattern` finds, with the two digits as its group. */
export const unescapeHex = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
