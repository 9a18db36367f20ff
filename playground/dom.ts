import { detectUtf16 } from '@imf/message/internal';

type Child = Node | string;

/** Strings become text nodes, so text from a message is never markup. */
export function element(tag: string, attributes: Record<string, string>, ...children: Child[]): HTMLElement {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

export function fill(id: string, children: Child[]): void {
  byId(id).replaceChildren(...children);
}

/** How much of a text is shown. */
export const SHOWN = 100_000;

/** Where Unicode's symbols for the control characters start, such as ␀. */
const CONTROL_PICTURES = 0x2400;

/** Text with LF line ends, its controls as their pictures, and no marks that would reorder it. */
export const visible = (text: string): string =>
  (text.length > SHOWN ? `${text.slice(0, SHOWN)}…` : text)
    .replace(/\r\n?/g, '\n')
    .replace(/[\0-\x08\x0b-\x1f]/g, (char) => String.fromCharCode(CONTROL_PICTURES + char.charCodeAt(0)))
    .replace(/\p{Bidi_Control}/gu, '\ufffd');

/** The text of a saved message, or of a stretch of it. */
export function decode(bytes: Uint8Array, start = 0, end = bytes.length): string {
  return new TextDecoder(detectUtf16(bytes)).decode(bytes.subarray(start, end));
}
