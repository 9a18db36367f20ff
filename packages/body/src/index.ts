export { type HtmlOptions, htmlOf } from './html/html-of.js';
export { type Quote, type QuoteOptions, quoteMessage } from './quote.js';
export { type ReplyParts, splitReply } from './reply/split.js';
export { textOf } from './text/text-of.js';
