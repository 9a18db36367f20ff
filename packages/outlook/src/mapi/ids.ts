// The identifiers of the properties that are read (MS-OXPROPS).

export const MESSAGE = {
  importance: 0x0017,
  messageClass: 0x001a,
  subject: 0x0037,
  submitTime: 0x0039,
  subjectPrefix: 0x003d,
  replyEntries: 0x004f,
  start: 0x0060,
  end: 0x0061,
  transportHeader: 0x007d,
  displayBcc: 0x0e02,
  displayCc: 0x0e03,
  displayTo: 0x0e04,
  deliveryTime: 0x0e06,
  normalisedSubject: 0x0e1d,
  body: 0x1000,
  compressedRtf: 0x1009,
  html: 0x1013,
  messageId: 0x1035,
  references: 0x1039,
  inReplyTo: 0x1042,
  originalMessageId: 0x1046,
  creationTime: 0x3007,
  internetCodePage: 0x3fde,
  groupMembers: 0x8054,
  locale: 0x3ff1,
  codePage: 0x3ffd,
};

export interface PersonIds {
  name: number;
  /** The surest first. Each may hold an Exchange name in place of an address. */
  addresses: number[];
  searchKey: number;
}

export const AUTHOR: PersonIds = { name: 0x0042, addresses: [0x5d02, 0x0065], searchKey: 0x003b };
export const SENDER: PersonIds = { name: 0x0c1a, addresses: [0x5d01, 0x0c1f], searchKey: 0x0c1d };
/** Those who made the item and last changed it. Their addresses may be the only ones that are not Exchange's. */
export const EDITORS: PersonIds[] = [
  { name: 0x3ff8, addresses: [0x5d0a], searchKey: 0 },
  { name: 0x3ffa, addresses: [0x5d0b], searchKey: 0 },
];
export const RECIPIENT: PersonIds = { name: 0x3001, addresses: [0x39fe, 0x3003, 0x403e], searchKey: 0x300b };
export const RECIPIENT_TYPE = 0x0c15;

export const ATTACHMENT = {
  displayName: 0x3001,
  data: 0x3701,
  shortName: 0x3704,
  shortPath: 0x3708,
  longName: 0x3707,
  path: 0x370d,
  mediaType: 0x370e,
  contentId: 0x3712,
};

/** Of a report, on each of its recipients. */
export const REPORT = { text: 0x1001, diagnostic: 0x0c1b, statusCode: 0x0c20, remoteServer: 0x0c21 };
