import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readMsg } from '@imf/outlook';
import { describe, expect, test } from 'vitest';
import { folderWith, imf } from '../../../../test/support/command.js';
import { msgFile, SAMPLE, tnefFile } from '../../../../test/support/outlook.js';
import { fileNames, SAMPLE_FILE_NAMES, withWinmail } from '../../../../test/support/winmail.js';

describe('the command', () => {
  test('converts a .msg, known by its content', () => {
    const cwd = folderWith({ 'in/Offer.bin': msgFile(SAMPLE) });
    const { bytes } = imf(['convert', 'in/Offer.bin', '--to', 'eml'], { cwd });
    imf(['convert', 'in/Offer.bin', '--to', 'eml', '-o', 'a.eml'], { cwd });
    imf(['convert', 'in', '--to', 'eml', '-o', 'out'], { cwd });
    const expected = Buffer.from(readMsg(msgFile(SAMPLE)).toBytes());
    for (const copy of [bytes, readFileSync(join(cwd, 'a.eml')), readFileSync(join(cwd, 'out/Offer.eml'))]) {
      expect(copy.equals(expected)).toBe(true);
    }
  });

  test('looks inside winmail.dat', () => {
    const [cwd, input] = [folderWith(), withWinmail(tnefFile(SAMPLE)).toBytes()];
    imf(['extract', '--search', 'filename:logo'], { cwd, input });
    expect(readdirSync(cwd).sort()).toEqual(SAMPLE_FILE_NAMES.toSorted());
    expect(fileNames(JSON.parse(imf(['parse'], { input }).out))).toEqual(['winmail.dat']);
    expect(fileNames(JSON.parse(imf(['parse', '--unpack-tnef'], { input }).out))).toEqual(SAMPLE_FILE_NAMES);
    expect(imf(['show'], { input: tnefFile(SAMPLE) }).out).toContain('Subject: Grüße');
  });
});
