export { DamagedFileError } from './bytes.js';
export type { MapiAttachment, MapiItem, MapiProperties } from './mapi/item.js';
export { readMsg } from './msg/read.js';
export type { OutlookOptions } from './options.js';
export { readTnef } from './tnef/read.js';
export { unpackTnef } from './tnef/unpack.js';
export { readMapiItem } from './write/message.js';
