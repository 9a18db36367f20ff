export { type StreamedMessage, streamMessage } from './message.js';
export type { StreamedPart } from './part.js';
