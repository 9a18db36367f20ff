// Builds a draft from flags and JSON.
import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { AttachmentInput, ReplyDraft } from '@imf/message';
import { detectUtf16 } from '@imf/message/internal';
import mime from 'mime';
import type { DraftFlags } from './flags.js';

interface JsonAttachment extends Partial<AttachmentInput> {
  /** Relative to the JSON file. */
  path?: string;
  encoding?: string;
}

export const ORIGIN_KEYS = ['from', 'sender', 'to', 'cc', 'bcc', 'date', 'messageId'];
export const DRAFT_KEYS = [
  ...ORIGIN_KEYS,
  'replyTo',
  'subject',
  'inReplyTo',
  'references',
  'keywords',
  'comments',
  'fields',
  'text',
  'html',
  'attachments',
];

/** A text file in UTF-8 or UTF-16. Another encoding cannot be told from its bytes. */
function readText(path: string): string {
  const bytes = readFileSync(path === '-' ? 0 : path);
  try {
    return new TextDecoder(detectUtf16(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`${path}: is not UTF-8 or UTF-16; save it as UTF-8`);
  }
}

function readJson(path: string, keys: string[]): Record<string, unknown> {
  const text = readText(path);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new Error(`${path}: is not JSON (${(error as Error).message})`);
  }
  if (!json || typeof json !== 'object' || Array.isArray(json)) throw new Error(`${path}: must hold one JSON object`);
  const unknown = Object.keys(json).find((key) => !keys.includes(key));
  if (unknown) throw new Error(`${path}: has the unknown key "${unknown}"; use ${keys.join(', ')}`);
  return Object.fromEntries(Object.entries(json).filter(([, value]) => value !== null));
}

function toAttachment({ path, encoding, ...given }: JsonAttachment, folder = '.'): AttachmentInput {
  const filename = given.filename ?? (path && basename(path));
  let { content } = given;
  if (path) content = readFileSync(resolve(folder, path));
  else if (encoding === 'base64' && /^[A-Za-z\d+/=\s]*$/.test(String(content)))
    content = Buffer.from(String(content), 'base64');
  else if (encoding !== undefined)
    throw new Error('attachments: the only encoding is "base64", and the content must be in it');
  return { contentType: mime.getType(String(filename)) ?? undefined, ...given, filename, content } as AttachmentInput;
}

function toField(text: string): [string, string] {
  const colon = text.indexOf(':');
  if (colon < 1) throw new Error(`--field "${text}" must be "Name: value"`);
  return [text.slice(0, colon), text.slice(colon + 1).trim()];
}

/** `keys` are the values that the command takes. */
export function readDraft(flags: DraftFlags, keys: string[]): ReplyDraft {
  const { json, field = [], textFile, htmlFile, attach = [], inline = [] } = flags;
  const draft = {
    ...(json && readJson(json, keys)),
    ...Object.fromEntries(Object.entries(flags).filter(([key]) => keys.includes(key))),
  };
  const { attachments = [], fields = [] } = draft as { attachments?: JsonAttachment[]; fields?: object };
  if (!Array.isArray(attachments)) throw new Error('attachments: must be a list');
  return {
    ...draft,
    ...(textFile && { text: readText(textFile) }),
    ...(htmlFile && { html: readText(htmlFile) }),
    fields: [...(Array.isArray(fields) ? fields : Object.entries(fields)), ...field.map(toField)],
    attachments: [
      ...attachments.map((attachment) => toAttachment(Object(attachment), dirname(json ?? '.'))),
      ...inline.map((path) => toAttachment({ path, contentId: encodeURIComponent(basename(path)) })),
      ...attach.map((path) => toAttachment({ path })),
    ],
  } as unknown as ReplyDraft;
}
