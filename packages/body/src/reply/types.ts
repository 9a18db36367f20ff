import type { HtmlLimits } from '../limits.js';

/** Every line of the text that is not blank is in one of the three. */
export interface ReplyParts {
  /** The new text, with the quotes that it answers one by one. */
  reply: string;
  signature: string;
  /** The earlier messages, with their attributions. */
  quoted: string;
}

export interface SplitReplyOptions extends HtmlLimits {
  /** A help desk's own line, such as `Reply above this line`. It and all below it are history, wherever it stands. */
  marker?: string | RegExp;
  /** With `'markdown'`, each part is written as `markdownOf` writes. @default 'text' */
  format?: 'text' | 'markdown';
  /** With `false`, a link in HTML is only its text. @default true */
  links?: boolean;
}
