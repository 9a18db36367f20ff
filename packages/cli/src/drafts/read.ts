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

/** Padding in the middle starts a new run, where Node would stop. */
function decodeBase64(text: string): Buffer {
  if (!/^[A-Za-z\d+/=\s]*$/.test(text)) throw new Error('attachments: the content is not base64');
  return Buffer.concat(text.split(/=+/).map((run) => Buffer.from(run, 'base64')));
}

function toAttachment({ path, encoding, ...given }: JsonAttachment, folder = '.'): AttachmentInput {
  const filename = given.filename ?? (path && basename(path));
  let { content } = given;
  if (path) content = readFileSync(resolve(folder, path));
  else if (encoding === 'base64') content = decodeBase64(String(content));
  else if (encoding !== undefined) throw new Error('attachments: the only encoding is "base64"');
  // The library tells whether an .eml can be enclosed as it is.
  const contentType = /\.eml$/i.test(String(filename)) ? undefined : (mime.getType(String(filename)) ?? undefined);
  return { contentType, ...given, filename, content } as AttachmentInput;
}

/**
 * RFC 2392: a `cid:` URL, once its percent escapes are undone, is the Content-ID. A name such as `my logo.png` cannot be
 * one, so it gets another, and the HTML is changed to cite that.
 */
function citeInline(path: string, html: unknown): { contentId: string; html: unknown } {
  const name = basename(path);
  const contentId = name.replace(/[^\w.@+-]/gu, (char) => `_${char.codePointAt(0)?.toString(16)}_`);
  if (typeof html !== 'string') return { contentId, html };
  const spellings = [name, encodeURI(name), encodeURIComponent(name), name.replaceAll('&', '&amp;')];
  return {
    contentId,
    html: spellings.reduce((text, spelling) => text.replaceAll(`cid:${spelling}`, `cid:${contentId}`), html),
  };
}

function toField(text: string): [string, string] {
  const colon = text.indexOf(':');
  if (colon < 1) throw new Error(`--field "${text}" must be "Name: value"`);
  return [text.slice(0, colon), text.slice(colon + 1).trim()];
}

/** `keys` are the values that the command takes. */
export function readDraft(flags: DraftFlags, keys: string[]): ReplyDraft {
  const { json, field = [], textFile, htmlFile, calendarFile, attach = [], inline = [] } = flags;
  const draft = {
    ...(json && readJson(json, keys)),
    ...Object.fromEntries(Object.entries(flags).filter(([key]) => keys.includes(key))),
  };
  if (!draft.from) throw new Error('from: is required; give the sender as --from ADDRESS');
  const { attachments = [], fields = [] } = draft as { attachments?: JsonAttachment[]; fields?: object };
  if (!Array.isArray(attachments)) throw new Error('attachments: must be a list');
  let html = htmlFile ? readText(htmlFile) : draft.html;
  const images = inline.map((path) => {
    const cited = citeInline(path, html);
    html = cited.html;
    return toAttachment({ path, contentId: cited.contentId });
  });
  // A Resent block has no body.
  if (!keys.includes('text')) return draft as unknown as ReplyDraft;
  return {
    ...draft,
    html,
    ...(textFile && { text: readText(textFile) }),
    ...(calendarFile && { calendar: readText(calendarFile) }),
    fields: [...(Array.isArray(fields) ? fields : Object.entries(fields)), ...field.map(toField)],
    attachments: [
      ...attachments.map((attachment) => toAttachment(Object(attachment), dirname(json ?? '.'))),
      ...images,
      ...attach.map((path) => toAttachment({ path })),
    ],
  } as unknown as ReplyDraft;
}
