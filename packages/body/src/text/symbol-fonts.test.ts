// The signs are those of Adobe's Symbol encoding, and of Unicode's table for Wingdings.
import { parseMessage } from '@imf/message';
import { expect, test } from 'vitest';
import { textOf } from '../index.js';

const read = (source) => textOf(parseMessage(`Content-Type: text/html; charset=utf-8\n\n${source}`));

test.each([
  ['a Greek letter', '5 <span style="font-family:Symbol">m</span>g', '5 μg'],
  ['a comparison', 'x <font face=Symbol>³</font> 5, y <font face=Symbol>£</font> 9', 'x ≥ 5, y ≤ 9'],
  ['a letter in the private use area', '2 k<span style="font-family:\'Symbol\'">&#xf057;</span>', '2 kΩ'],
  ['ticks, crosses and boxes', '<span style="font-family:Wingdings">ü û þ ý ¨</span>', '✓ ✗ ☑ ☒ ☐'],
  ['a sentence into which the font has run on', '<span style="font-family:Symbol">Pay £5 a day</span>', 'Pay £5 a day'],
])('%s reads as it was meant', (_, source, text) => expect(read(source)).toBe(text));
