// Bounds the memory that the values of one message can take, before any is read.
import { isSpace } from '@imf/lexer/internal';
import { isStructured, kindOf } from '../fields/table.js';
import type { HeaderField } from '../header/field.js';
import { TOKENS_PER_FIELD } from '../header/fields.js';
import { limitError, type Settings } from '../options.js';
import { type Entity, isDeliveryReport } from './entity.js';

/** A delivery report is read as a header is. It takes at least this many bytes to name a recipient. */
const BYTES_PER_RECIPIENT = 16;

const isMimeField = ({ name }: HeaderField): boolean => /^content-/i.test(name);

const hasGrammar = (field: HeaderField): boolean =>
  isMimeField(field) ||
  /^(list-|authentication-results)/i.test(field.name) ||
  isStructured(kindOf(field.name.toLowerCase()));

const MARKS = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, code) =>
  Number(!isSpace(code) && (code < 0x20 || '()<>[]:;@\\,."\x7f'.includes(String.fromCharCode(code)))),
);

/** At least as many as the scanner makes: each mark or control, and each run of other characters. */
function countTokens({ body }: HeaderField): number {
  let count = 0;
  let inWord = false;
  for (let index = 0; index < body.length; index++) {
    const code = body.charCodeAt(index);
    const isMark = MARKS[code] === 1;
    const isWord: boolean = !isMark && !isSpace(code);
    if (isMark || (isWord && !inWord)) count++;
    inWord = isWord;
  }
  return count;
}

const countIn = (fields: HeaderField[]): number => fields.reduce((sum, field) => sum + countTokens(field), 0);

export class HeaderBudget {
  readonly #settings: Settings;
  #size = 0;
  #tokens = 0;
  /** No header has more tokens than bytes, so in all but huge mail they are never counted. */
  readonly #uncounted: Entity[] = [];

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** @throws LimitError */
  addHeader(entity: Entity): void {
    this.#uncounted.push(entity);
    this.#addSize(entity.header.end - entity.header.start);
  }

  /** @throws LimitError */
  addBody(entity: Entity): void {
    if (!isDeliveryReport(entity)) return;
    const size = entity.end - entity.header.bodyStart;
    this.#tokens += size / BYTES_PER_RECIPIENT;
    this.#addSize(size);
  }

  #addSize(size: number): void {
    const settings = this.#settings;
    this.#size += size;
    if (this.#size > settings.maxTotalHeaderSize) throw limitError(settings, 'maxTotalHeaderSize');
    if (this.#size <= settings.maxHeaderTokens) return;
    for (const entity of this.#uncounted.splice(0)) this.#count(entity);
    if (this.#tokens > settings.maxHeaderTokens) throw limitError(settings, 'maxHeaderTokens');
  }

  /** The other fields of a part or an enclosed message are read only when they are asked for, one header at a time. */
  #count({ header, depth }: Entity): void {
    const own = countIn(header.fields.all.filter(hasGrammar));
    if (own > this.#settings.maxHeaderTokens) throw limitError(this.#settings, 'maxHeaderTokens');
    this.#tokens += TOKENS_PER_FIELD * (header.fields.count + header.strays.length);
    this.#tokens += depth ? countIn(header.fields.all.filter(isMimeField)) : own;
  }
}
