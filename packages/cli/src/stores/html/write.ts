// An archive of pages that a browser opens from the disk.
import { dirname, join, relative, sep } from 'node:path';
import { rowOf, shorten } from '@imf/pages/row';
import { isTaken, Saver } from '../../files/save.js';
import { UNFINISHED_MARK } from '../../files/unfinished.js';
import { type Contents, contentsOf, isFile } from '../../input/contents.js';
import { OutputError } from '../../output/failure.js';
import type { ReadingFlags } from '../../reading-flags.js';
import { placeOf } from '../item.js';
import type { Copy, Target } from '../target.js';
import { shownDateOf } from './date.js';
import { inertFileName } from './file-names.js';
import { type IndexRecord, indexPage } from './index-page.js';
import { messagePage } from './message-page.js';
import { searchedTextsOf, textOf } from './searched-texts.js';
import { WordIndex } from './word-index.js';

const MESSAGES_PER_FOLDER = 1000;
/** The first and the latest are enough to find a thread. */
const MAX_REFERENCES = 10;

const urlOf = (from: string, path: string): string => relative(from, path).split(sep).map(encodeURIComponent).join('/');

function saveMessage(copy: Copy, contents: Contents, saver: Saver, output: string, flags: ReadingFlags): IndexRecord {
  const { message, item, state, number } = copy;
  const date = shownDateOf(copy);
  const details = { mode: item.mode, time: state.arrival ?? message.date?.epochMs };
  const stem = join('messages', String(Math.floor(Number(number) / MESSAGES_PER_FOLDER)), number);
  const save = (name: string, content: Uint8Array): string =>
    urlOf(join(output, dirname(stem)), saver.save(name, content, details));
  const page = messagePage(
    contents,
    { number: Number(number), original: save(`${stem}.eml`, message.toBytes()) },
    {
      flags,
      place: placeOf(item),
      date: date.text,
      save: (attachment) => save(join(stem, inertFileName(attachment)), attachment.content),
    },
  );
  const href = urlOf(output, saver.save(`${stem}.html`, Buffer.from(page), details));
  const row = rowOf(message, {
    href,
    text: textOf(contents.bodies[0], flags),
    hasFiles: contents.attachments.some(isFile),
  });
  const folder = shorten(state.folder.join('/'), 300) || 'Inbox';
  const { messageId, references, inReplyTo } = message;
  const record: IndexRecord = {
    row: { ...row, ...date.row, number: Number(number), folder, thread: 0 },
    messageId,
    inReplyTo: inReplyTo.slice(0, 1),
    references: references.filter((_, index) => index === 0 || index > references.length - MAX_REFERENCES),
    subject: message.subject?.slice(0, 300),
    date: message.date && { epochMs: message.date.epochMs },
  };
  // A copy, since a slice of a text would keep the whole text alive.
  return structuredClone(record);
}

export function htmlTarget(output: string, flags: ReadingFlags): Target {
  const index = join(output, 'index.html');
  if (isTaken(index) && !isTaken(join(output, UNFINISHED_MARK))) throw new OutputError({ code: 'EEXIST' }, index);
  const saver = new Saver(output);
  const records: IndexRecord[] = [];
  const words = new WordIndex();
  let mode = 0o666;
  return {
    keeps: ['folder'],
    add(copy) {
      mode &= copy.item.mode;
      const contents = contentsOf(copy.message, flags);
      records.push(saveMessage(copy, contents, saver, output, flags));
      words.add(Number(copy.number), searchedTextsOf(copy, contents, flags));
    },
    finish(count) {
      if (count || !process.exitCode) {
        const pieces = Array.from(words.pieces(), ({ first, script }, place) => ({
          first,
          href: urlOf(output, saver.save(join('words', `imf-words-${place}.js`), script, { mode })),
        }));
        saver.save('index.html', indexPage(records, pieces), { mode });
      }
      saver.finish();
    },
  };
}
