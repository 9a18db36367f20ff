// A Blob or any kind of stream, as chunks of bytes.
import { chunksOf } from './chunks.js';

export type MessageSource = Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

/** The stream that smtp-server gives to `onData`: a Node stream that counts its bytes. */
interface SmtpStream extends AsyncIterable<Uint8Array> {
  byteLength: number;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterable<Uint8Array>;
  resume(): void;
}

/** The iterator of a Node stream has a `stream` too, which is no method. */
const isBlob = (source: MessageSource): source is Blob => typeof (source as Blob).stream === 'function';

const isSmtpStream = (source: MessageSource): source is SmtpStream => 'byteLength' in source && 'resume' in source;

/** An SMTP server can answer only once the client has sent everything, so the rest is thrown away and not cut off. */
async function* readSmtpStream(stream: SmtpStream): AsyncIterable<Uint8Array> {
  try {
    yield* stream.iterator({ destroyOnReturn: false });
  } finally {
    stream.resume();
  }
}

function open(source: MessageSource): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
  if (isSmtpStream(source)) return readSmtpStream(source);
  return chunksOf(isBlob(source) ? source.stream() : source);
}

/** Leaving the loop releases the source. `caller` is for errors. */
export async function* readSource(source: MessageSource, caller: string): AsyncGenerator<Uint8Array, void> {
  if (typeof source !== 'object' || source === null || ('byteLength' in source && !isSmtpStream(source))) {
    throw new TypeError(`${caller} takes a Blob or a stream; use parseMessage for bytes or a string`);
  }
  for await (const chunk of open(source)) {
    if (!ArrayBuffer.isView(chunk)) throw new TypeError(`${caller} needs bytes: give the stream no encoding`);
    yield chunk;
  }
}
