import { join, parse } from 'node:path';
import { toISOString } from '@imf/datetime';
import { cleanFileName } from '@imf/message/internal';
import { NewFile } from '../../files/new-file.js';
import { makeFolder, Saver } from '../../files/save.js';
import { UsageError } from '../../output/failure.js';
import { printMail } from '../../output/stdout.js';
import { firstPlaceOf, type Item } from '../item.js';
import { type Copy, MAX_LEVELS, type Target } from '../target.js';

const isOutlookFile = (item: Item): boolean => /^(msg|tnef)$/.test(firstPlaceOf(item).format);

export type FileNames = 'number' | 'date-subject';

/** `2024-03-04 1000 Hello`, by the sender's clock. */
function dateAndSubject({ date, subject }: Copy['message']): string {
  const time = date ? toISOString(date).replace(/T(\d\d):(\d\d).*/, ' $1$2') : 'undated';
  const words = (subject ?? '').replace(/[\s/\\:*?"<>|]+/g, ' ').trim() || '(no subject)';
  return cleanFileName(`${time} ${words.slice(0, 100)}.eml`).slice(0, -'.eml'.length);
}

/** People name their .msg files, so the name is kept unless another form is asked for. */
function pathOf({ message, item, state, number }: Copy, names: FileNames | undefined): string {
  const folders = state.folder.slice(0, MAX_LEVELS).map((name) => cleanFileName(name.replace(/[/\\]/g, '_')) || '_');
  if (names === 'date-subject') return join(...folders, `${dateAndSubject(message)}.eml`);
  const keepsName = !names && isOutlookFile(item);
  const ownName = keepsName ? cleanFileName(parse(firstPlaceOf(item).source).name) : '';
  return join(...folders, `${ownName || number}.eml`);
}

function saveAs(path: string, { message, item }: Copy): void {
  const file = new NewFile(path);
  file.restrictTo(item.mode);
  file.write(message.toBytes());
  file.commit();
}

const needsFolder = (): Error => new UsageError('--to eml needs --output FOLDER');

/** A folder. One .msg file may also go to stdout, or to a file whose name ends in .eml. */
export function emlTarget(output: string | undefined, names?: FileNames): Target {
  const saver = new Saver(output ?? '');
  return {
    keeps: ['folder'],
    add(copy) {
      const { message, item, state } = copy;
      const isSingle = item.isAlone && isOutlookFile(item);
      if (isSingle && (!output || output === '-')) return printMail(message.toBytes());
      if (!output) throw needsFolder();
      if (isSingle && /\.eml$/i.test(output)) return saveAs(output, copy);
      saver.save(pathOf(copy, names), message.toBytes(), {
        mode: item.mode,
        time: state.arrival ?? message.date?.epochMs,
      });
    },
    finish(count) {
      saver.finish();
      if (count || process.exitCode) return;
      if (!output) throw needsFolder();
      makeFolder(output, { mode: 0o666 });
    },
  };
}
