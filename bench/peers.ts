// The other parsers. They are installed in this folder on first use, so their types are declared here.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const folder = fileURLToPath(new URL('.', import.meta.url));

if (!existsSync(`${folder}node_modules`)) execSync('npm ci --ignore-scripts', { cwd: folder, stdio: ['ignore', 2, 2] });

const require = createRequire(import.meta.url);

async function load<T>(name: string): Promise<T> {
  const module = await import(name);
  return module.default ?? module;
}

export const versionOf = (name: string): string =>
  JSON.parse(readFileSync(`${folder}node_modules/${name}/package.json`, 'utf8')).version;

export interface PeerAddress {
  name: string;
  address?: string;
}

export interface PeerMessage<From, Sent> {
  from?: From;
  to?: PeerAddress[];
  subject?: string;
  date?: Sent;
  text?: string;
  html?: string | false;
  attachments: { filename?: string; content: ArrayBuffer | Uint8Array }[];
}

export const PostalMime = await load<{ parse(input: Uint8Array): Promise<PeerMessage<PeerAddress, string>> }>(
  'postal-mime',
);

export const postalAddresses: (text: string) => unknown = (await import('postal-mime' as string)).addressParser;

const { simpleParser } = require('mailparser');

/** With its conversions between text and HTML off. */
export const mailparser = (input: Buffer): Promise<PeerMessage<{ value: PeerAddress[] }, Date>> =>
  simpleParser(input, {
    skipHtmlToText: true,
    skipTextToHtml: true,
    skipTextLinks: true,
    skipImageLinks: true,
    keepCidLinks: true,
  });

export const nodemailerAddresses = await load<(text: string) => unknown>('nodemailer/lib/addressparser');

export const emailAddresses: (text: string) => unknown = require('email-addresses').parseAddressList;

export const mboxReader: (stream: NodeJS.ReadableStream) => AsyncIterable<{ content: Buffer }> =
  require('mbox-reader').mboxReader;

export const htmlToText: (html: string) => string = require('html-to-text').compile({ wordwrap: false });

const sanitize = require('sanitize-html');
const SANITISING = {
  allowedTags: [...sanitize.defaults.allowedTags, 'img', 'font', 'center'],
  allowedAttributes: { ...sanitize.defaults.allowedAttributes, '*': ['style', 'align', 'width', 'bgcolor'] },
};

/** Its defaults drop images and styles, so they are allowed, as a mail program would. It drops style sheets all the same. */
export const sanitizeHtml = (html: string): string => sanitize(html, SANITISING);

const turndownService = new (require('turndown'))().remove(['style', 'title']);

/** It throws on a few broken documents, which count as done. */
export function turndown(html: string): string {
  try {
    return turndownService.turndown(html);
  } catch {
    return '';
  }
}

interface WasmMessage {
  sender: string;
  subject: string;
  text: string;
  body_html: string;
  headers: { key: string; value: string; free(): void }[];
  attachments: { content: Uint8Array; free(): void }[];
  free(): void;
}

/** The package is built for a bundler, which would do this wiring. */
async function loadWasm(): Promise<(text: string) => WasmMessage> {
  const base = `${folder}node_modules/mail-parser-wasm/mail_parser_wasm_bg`;
  const glue = await import(pathToFileURL(`${base}.js`).href);
  const { instance } = await WebAssembly.instantiate(readFileSync(`${base}.wasm`), {
    './mail_parser_wasm_bg.js': glue,
  });
  glue.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as (() => void) | undefined)?.();
  return glue.parse_message;
}

export const wasmParser = await loadWasm();
