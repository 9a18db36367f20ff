// Each kind of source, behind one way to read it and one way to stop it.

/** The parts of a fetch Request or Response that are used. */
interface HasBody {
  readonly body: ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string> | null;
  readonly bodyUsed: boolean;
}

/** An old Node stream, such as Haraka's, which starts when it is piped. */
interface Pipeable {
  pipe(destination: never): unknown;
}

export type MessageSource =
  Blob | HasBody | ReadableStream<Uint8Array> | ReadableStream<string> | AsyncIterable<Uint8Array | string> | Pipeable;

export interface OpenSource {
  next(): Promise<{ done?: boolean; value?: unknown }>;
  /** `isAtChunk` says that it has given a chunk and is not being waited for, which is when an iterator can be ended. */
  stop(isAtChunk: boolean): unknown;
  /** How a Node stream made its strings, if it was given an encoding. */
  encoding?: string | null;
}

/** What is used of a Node stream. An old one has only `pipe` and events. */
interface NodeStream extends AsyncIterable<unknown> {
  readableEncoding?: string | null;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterator<unknown>;
  pipe(destination: NodeStream): unknown;
  unpipe?(destination: NodeStream): unknown;
  readableEnded?: boolean;
  listenerCount?(event: 'readable'): number;
  on?(event: 'error' | 'close', listener: (error: unknown) => void): unknown;
  resume(): unknown;
  destroy?(error?: unknown): unknown;
}

/** An import would keep this package out of browsers, and only Node's own streams need these. */
export function nodeModule<T>(name: string): T {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): T } };
  const module = process?.getBuiltinModule?.(name);
  if (!module) throw new TypeError(`This kind of stream needs ${name}; pipe it into a PassThrough, and pass that`);
  return module;
}

function openWebStream(stream: ReadableStream<unknown>): OpenSource {
  const reader = stream.getReader();
  return { next: () => reader.read(), stop: () => reader.cancel() };
}

function openIterable(source: AsyncIterable<unknown> | Iterable<unknown>): OpenSource {
  const iterator = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  const stream = source as Partial<NodeStream>;
  // After an early abort nobody else listens, and a file that is being opened may yet fail.
  if (hasMethod(source, 'pipe')) stream.on?.('error', () => {});
  return {
    next: async () => iterator.next(),
    stop(isAtChunk) {
      if (!isAtChunk) stream.destroy?.();
      return iterator.return?.();
    },
    encoding: stream.readableEncoding,
  };
}

/** An SMTP server can answer only once the client has sent everything, so the rest is thrown away and not cut off. */
function openSmtpStream(stream: NodeStream): OpenSource {
  const iterator = stream.iterator({ destroyOnReturn: false });
  return {
    next: () => iterator.next(),
    stop: () => Promise.resolve(iterator.return?.()).finally(() => stream.resume()),
    encoding: stream.readableEncoding,
  };
}

/** The stream is unpiped and not destroyed, since Haraka pipes it again to deliver the message. */
function openByPipe(stream: NodeStream): OpenSource {
  const { PassThrough } = nodeModule<{ PassThrough: new () => NodeStream }>('node:stream');
  const sink = new PassThrough();
  // The error is not lost: the iterator throws it.
  sink.on?.('error', () => {});
  stream.on?.('error', (error) => sink.destroy?.(error));
  stream.on?.('close', () => stream.readableEnded === false && sink.destroy?.());
  stream.pipe(sink);
  const iterator = sink[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    stop() {
      if (!(sink as { writableEnded?: boolean }).writableEnded) stream.unpipe?.(sink);
      sink.destroy?.();
    },
  };
}

const hasMethod = (source: object, name: PropertyKey): boolean =>
  typeof (source as Record<PropertyKey, unknown>)[name] === 'function';

/** The stream that smtp-server gives to `onData` is a Node stream that counts its bytes. */
const isSmtpStream = (source: object): boolean => 'byteLength' in source && hasMethod(source, 'resume');

function refuseSource(source: unknown, caller: string): never {
  const isWhole = typeof source === 'string' || 'byteLength' in Object(source);
  const hint = hasMethod(Object(source), 'then') ? '; await the promise first' : '';
  const accepted = 'a Request, a Response, a Blob, a web stream, a Node stream or an async iterable';
  throw new TypeError(`${caller} takes ${accepted}${isWhole ? '; use parseMessage for bytes or a string' : hint}`);
}

/** `caller` is for errors. */
export function openSource(source: unknown, caller: string): OpenSource {
  if (typeof source !== 'object' || source === null) return refuseSource(source, caller);
  const stream = source as Partial<NodeStream>;
  if (stream.readableEnded) throw new TypeError(`${caller} cannot read a stream that has been read to its end`);
  // Two iterators would each get some of the chunks, and a pipe gets them all.
  if (stream.listenerCount?.('readable') && hasMethod(source, 'pipe')) return openByPipe(source as NodeStream);
  if (isSmtpStream(source)) return openSmtpStream(source as NodeStream);
  if ('byteLength' in source) return refuseSource(source, caller);
  if ('bodyUsed' in source) {
    const { body, bodyUsed } = source as HasBody;
    if (bodyUsed) throw new TypeError(`${caller} cannot read a body that has been read; pass a clone() of it`);
    return openSource(ArrayBuffer.isView(body) ? [body] : (body ?? []), caller);
  }
  if (hasMethod(source, 'stream')) return openSource((source as Blob).stream(), caller);
  if (hasMethod(source, 'getReader')) return openWebStream(source as ReadableStream);
  if (hasMethod(source, Symbol.asyncIterator) || hasMethod(source, Symbol.iterator)) {
    return openIterable(source as AsyncIterable<unknown>);
  }
  return hasMethod(source, 'pipe') ? openByPipe(source as NodeStream) : refuseSource(source, caller);
}
