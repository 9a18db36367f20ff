/** Raw mail, or a promise that was not awaited, would pass for a message with no headers and no body. */
export function checkParsed(message: object): void {
  const isRaw = typeof message !== 'object' || ArrayBuffer.isView(message) || message instanceof ArrayBuffer;
  if (isRaw || !message || 'then' in message) {
    throw new TypeError('This function takes a Message: pass it what parseMessage returns, or await readMessage');
  }
}
