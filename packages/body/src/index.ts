export { splitForward } from './forward/split.js';
export type { Forward } from './forward/types.js';
export { type HtmlOptions, htmlOf } from './html/html-of.js';
export type { HtmlLimits } from './limits.js';
export { type MarkdownOptions, markdownOf } from './markdown/markdown-of.js';
export { type Quote, type QuoteOptions, type QuoteWithPictures, quoteMessage } from './quote.js';
export { type ReplyParts, type SplitReplyOptions, splitReply } from './reply/split.js';
export { type TextOptions, textOf } from './text/text-of.js';
