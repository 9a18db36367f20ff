import { expect, test } from 'vitest';
import { SAMPLE, tnefFile } from '../../../../test/support/outlook.js';
import { fileNames, SAMPLE_FILE_NAMES, withWinmail } from '../../../../test/support/winmail.js';
import { unpackTnef } from '../index.js';

test('unpackTnef adds the HTML and the files, and does not repeat the text', () => {
  const original = withWinmail(tnefFile(SAMPLE));
  const message = unpackTnef(original);
  expect([message.text, message.html, fileNames(message)]).toEqual([
    'Hello there',
    '<img src="cid:a@b">Hello there',
    SAMPLE_FILE_NAMES,
  ]);
  expect(message.fields.map(({ value }) => value)).toEqual(original.fields.map(({ value }) => value));
  expect(unpackTnef(message)).toBe(message);
  expect(unpackTnef(withWinmail(tnefFile(SAMPLE), 'Scanned.')).text).toBe('Scanned.\nHello there\n');
});

test('a winmail.dat that is cut short stays attached, with a warning', () => {
  const [message, warnings] = [withWinmail(tnefFile(SAMPLE).subarray(0, 900)), []];
  expect(unpackTnef(message, { onWarning: (warning) => warnings.push(warning) })).toBe(message);
  expect(warnings).toMatchObject([{ message: expect.stringContaining('cut short') }]);
});

test('unpackTnef says what to pass in place of raw mail', () => {
  expect(() => unpackTnef(withWinmail(tnefFile(SAMPLE)).toBytes())).toThrow('pass it what parseMessage returns');
});
