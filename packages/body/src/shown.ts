import { type Dialect, leavesOf, type Message, openSigned } from '@imf/message';
import { checkParsed } from '@imf/message/internal';

export type AnyMessage = Message<Dialect>;

/** Signatures and forwards in one another. Real mail has one or two. */
const MAX_WRAPPINGS = 8;

function wrappedIn({ root }: AnyMessage): AnyMessage | undefined {
  const [first] = leavesOf(root).filter(({ contentType }) => !contentType.startsWith('text/'));
  if (first?.contentType.endsWith('pkcs7-mime')) return openSigned(first)?.message;
  return first?.disposition === 'attachment' ? undefined : first?.message;
}

/** The message whose body a person sees: itself, or if it has no body, the one that it signs or encloses. */
export function shownMessage(message: AnyMessage): AnyMessage {
  checkParsed(message);
  let shown = message;
  for (let count = 0; count < MAX_WRAPPINGS && !shown.text?.trim() && !shown.html?.trim(); count++) {
    const inner = wrappedIn(shown);
    if (!inner) break;
    shown = inner;
  }
  return shown;
}
