// The type of each column of a Parquet table.
import type { SchemaElement } from 'hyparquet-writer';

export interface ColumnType {
  /** The column and all below it, depth first. */
  schema(name: string): SchemaElement[];
  /** From its value in JSON, which is not null. */
  convert(value: never): unknown;
}

export const convert = (type: ColumnType, value: unknown): unknown =>
  value === null || value === undefined ? null : type.convert(value as never);

const leaf = (element: Omit<SchemaElement, 'name'>, convertLeaf: ColumnType['convert']): ColumnType => ({
  schema: (name) => [{ name, repetition_type: 'OPTIONAL', ...element }],
  convert: convertLeaf,
});

const same = (value: unknown): unknown => value;

const TEXT = leaf({ type: 'BYTE_ARRAY', converted_type: 'UTF8' }, same);
const JSON_TEXT = leaf({ type: 'BYTE_ARRAY', converted_type: 'JSON' }, same);
const INTEGER = leaf({ type: 'INT64' }, BigInt);
const BOOLEAN = leaf({ type: 'BOOLEAN' }, same);
const INSTANT = leaf(
  {
    type: 'INT64',
    converted_type: 'TIMESTAMP_MILLIS',
    logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MILLIS' },
  },
  ({ epochMs }: { epochMs: number | null }) => (epochMs === null ? null : BigInt(epochMs)),
);

const listOf = (item: ColumnType): ColumnType => ({
  schema: (name) => [
    { name, repetition_type: 'OPTIONAL', converted_type: 'LIST', num_children: 1 },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    ...item.schema('element'),
  ],
  convert: (values: unknown[]) => values.map((value) => convert(item, value)),
});

function structOf(types: Record<string, ColumnType>): ColumnType {
  const members = Object.entries(types);
  return {
    schema: (name) => [
      { name, repetition_type: 'OPTIONAL', num_children: members.length },
      ...members.flatMap(([key, type]) => type.schema(key)),
    ],
    convert: (value: Record<string, unknown>) =>
      Object.fromEntries(members.map(([key, type]) => [key, convert(type, value[key])])),
  };
}

const MAILBOX = structOf({ name: TEXT, address: TEXT });
const ATTACHMENT = structOf({
  filename: TEXT,
  contentType: TEXT,
  contentId: TEXT,
  inline: BOOLEAN,
  size: INTEGER,
  content: TEXT,
});

const TYPES: { names: string[]; type: ColumnType }[] = [
  { names: ['offset'], type: INTEGER },
  { names: ['date'], type: INSTANT },
  { names: ['sender'], type: MAILBOX },
  { names: ['from', 'replyTo', 'to', 'cc', 'bcc'], type: listOf(MAILBOX) },
  { names: ['inReplyTo', 'references', 'keywords', 'comments', 'labels', 'flags'], type: listOf(TEXT) },
  { names: ['fields'], type: listOf(structOf({ name: TEXT, value: TEXT })) },
  { names: ['attachments'], type: listOf(ATTACHMENT) },
  { names: ['received', 'resent', 'list', 'authenticationResults', 'deliveryStatus', 'diagnostics'], type: JSON_TEXT },
];

export const typeOfColumn = (name: string): ColumnType => TYPES.find(({ names }) => names.includes(name))?.type ?? TEXT;
