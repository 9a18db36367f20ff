// Python's codecs give the text, so that no expected value comes from our own tables.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { readEverywhere } from '../../../../test/support/charsets.js';

function python(script, input) {
  const program = `import json, sys\nprint(json.dumps([${script} for codec, text in json.load(sys.stdin)]))`;
  return JSON.parse(execFileSync('python3', ['-c', program], { input: JSON.stringify(input) }));
}

test('the DOS and Mac code pages read as in Python', () => {
  const dos = [437, 737, 775, 850, 852, 855, 857, 858, 860, 861, 862, 863, 865, 866].map((page) => [
    `cp${page}`,
    `IBM${page}`,
  ]);
  const mac = ['croatian', 'greek', 'iceland', 'turkish', 'roman'].map((name) => [`mac_${name}`, `x-mac-${name}`]);
  const pages = [...dos, ...mac, ['mac_latin2', 'x-mac-ce'], ['mac_romanian', 'x-mac-romanian']];
  const texts = python("bytes(range(128, 256)).decode(codec, 'replace')", pages);
  const upperHalf = Buffer.from(Array.from({ length: 128 }, (_, index) => 128 + index));
  for (const [index, [, label]] of pages.entries())
    expect(readEverywhere(label, upperHalf), label).toEqual(Array(4).fill(texts[index]));
});
