// The hashes of one message's body. Each form of it is made and hashed once.
import { type Dialect, fromBinaryString, type Message, toBinaryString } from '@imf/message';
import { type Bytes, sha256 } from './bytes.js';
import { canonicalBody } from './canonical.js';
import type { Signature } from './signature.js';
import { Verdict } from './types.js';

/** The `>` that an mbox puts before a line that starts with `From ` or `>From `. */
const MBOX_QUOTE = /(?<![^\n])>(?=>*From )/g;

export function remember<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Value;
}

export class BodyHashes {
  readonly #message: Message<Dialect>;
  readonly #forms = new Map<string, Bytes>();
  readonly #hashes = new Map<string, Promise<string>>();

  constructor(message: Message<Dialect>) {
    this.#message = message;
  }

  /** Gives the number of bytes that the signature leaves unsigned. */
  async check(signature: Signature): Promise<number> {
    // A message that was cut from an mbox, with its "From " line, still has that file's quoting.
    const isFromMbox = toBinaryString(this.#message.toBytes().subarray(0, 5)) === 'From ';
    const unsigned =
      (await this.#match(signature, 'stored')) ?? (isFromMbox ? await this.#match(signature, 'unquoted') : undefined);
    if (unsigned === undefined) throw new Verdict('fail', 'The body has changed since it was signed');
    return unsigned;
  }

  async #match(
    { bodyForm, bodyLength, bodyHash }: Signature,
    reading: 'stored' | 'unquoted',
  ): Promise<number | undefined> {
    const body = remember(this.#forms, `${reading} ${bodyForm}`, () => {
      const stored = this.#message.root.body;
      const bytes = reading === 'stored' ? stored : fromBinaryString(toBinaryString(stored).replace(MBOX_QUOTE, ''));
      return canonicalBody(bytes, bodyForm);
    });
    const length = bodyLength ?? body.length;
    if (length > body.length) return undefined;
    const hash = remember(this.#hashes, `${reading} ${bodyForm} ${length}`, () =>
      sha256(body.subarray(0, length)).then(toBinaryString),
    );
    return (await hash) === bodyHash ? body.length - length : undefined;
  }
}
