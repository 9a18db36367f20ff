// HTML that is hard on a parser or a style engine. Run with a shape's name, it prints what each function made of it.
import { fileURLToPath } from 'node:url';

const MB = 1_000_000;
const fill = (unit, size = 10 * MB) => unit.repeat(size / unit.length);
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

/** Those that must be read, with no `LimitError`. */
export const READ = {
  'svg in bold': () => '<b><svg></b>'.repeat(200_000),
  'lines in quotes': () => '<blockquote>'.repeat(250) + 'a<br>'.repeat(250_000),
  'lines in lists': () => '<ul><li>'.repeat(120) + 'a<br>'.repeat(250_000),
  'rules by class': () =>
    `<style>${numbered(20_000, (n) => `.c${n}{color:#111}`)}</style>${numbered(20_000, (n) => `<p class=c${n}>a`)}`,
  'striped table': () => `<style>tr:nth-child(odd){background:#eee}</style><table>${'<tr><td>a<td>b'.repeat(50_000)}`,
  'long lines': () => fill('This is one line of a long log that was pasted in.<br>'),
  'one text': () => fill('a '),
  'text in a table': () => `<table>${fill('a ')}`,
  'one data URL': () => `<img src="data:image/png;base64,${fill('A', 25 * MB)}">`,
  'one comment': () => `<!--${fill('a')}`,
  'one tag name': () => `<${fill('a')}>`,
  entities: () => fill('&amp;'),
  attributes: () => `<p ${numbered(MB, (n) => `a${n} `)}>`,
  'attributes of body': () => numbered(200_000, (n) => `<body a${n}>`),
  depth: () => '<div>'.repeat(300_000),
  templates: () => '<template>'.repeat(300_000),
  'stray end tags': () => '<span>'.repeat(250) + fill('</x>', 2 * MB),
  'moved children': () => `<b><div>${'<br>'.repeat(300_000)}</b>`,
  'before a table': () => `<table>${'<br>'.repeat(300_000)}`,
  markers: () => '<table><td><object></table>'.repeat(100_000),
  'errors in a sheet': () => `<style>${'a{b c}!{}'.repeat(50_000)}</style>`,
  'nested brackets': () => `<style>${'@media all{'.repeat(50_000)}</style><p style="top:${'('.repeat(200_000)}">`,
};

/** Those that may be refused. */
export const READ_OR_REFUSED = {
  'short lines': () => fill('a<br>'),
  'lines just inside the limit': () => 'a<br>'.repeat(499_000),
  'paragraphs just inside the limit': () => '<p><b>a</b>'.repeat(333_000),
  'cells just inside the limit': () => `<table>${'<tr><td>a<td>b'.repeat(110_000)}`,
  'rules for every element': () =>
    `<style>${numbered(20_000, (n) => `p[a${n}]{color:#111}`)}</style>${'<p>a'.repeat(20_000)}`,
  'rules that all match': () => `<style>${'p{color:#111}'.repeat(20_000)}</style>${'<p>a'.repeat(20_000)}`,
  backtracking: () => `<style>x ${'div '.repeat(50)}{display:none}</style>${'<div>'.repeat(200)}a`,
  'a long value': () => `<style>p{font:${'a '.repeat(400_000)}}</style>${'<p>a'.repeat(100_000)}`,
  'a long token': () => `<style>p{height:${fill('1')}}</style>${'<p>a'.repeat(100_000)}`,
  'a reopened style': () => `<p><b style="${'top:0;'.repeat(100_000)}">${'<p>a'.repeat(100_000)}`,
  'reopened elements': () => `<p>${numbered(200, (n) => `<b a=${n}>`)}${'<p>a'.repeat(100_000)}`,
  'a repeated link': () => `<a href="http://x/${fill('a', MB)}">${'<div>a</div>'.repeat(100_000)}`,
  'a repeated link in one cell': () =>
    `<table>${`<tr><td>a<td><a href="http://x/${fill('a', 4 * MB)}">${'<div>a</div>'.repeat(200)}`.repeat(2)}`,
  'a long base': () => `<base href="http://x/${fill('a', 2000)}/">${'<a href=b>c</a>'.repeat(300_000)}`,
  classes: () => `<style>.a{color:#111}</style><p class="${fill('a ')}">`,
  selectors: () => `<style>${fill('a,', MB - 100)}a{color:#111}</style>a`,
  'preformatted lines': () => `<pre>${fill('a\n')}`,
  'lines by CSS': () => `<p style="white-space:pre-line">${fill('a\n')}`,
  'marks of Markdown': () => fill('*<'),
  'white space': () => fill('a\n'),
  'escaped names': () => `<style>.a{top:0}</style><p id="${fill('.')}">`,
  'escaped strings': () => `<p style='content:"${fill('<')}"'>`,
  'escaped addresses': () => `<a href="http://x/${fill('(')}">a</a><a href="#${fill('\t.')}">`,
  'short rules': () => `<style>${'a{top:0}'.repeat(99_000)}</style>a`,
  'a data URL in CSS': () => `<p style="background:url(data:image/png;base64,${fill('A', 20 * MB)})">`,
  'items just inside the limit': () => '<li>a'.repeat(249_000),
  'quotes just inside the limit': () => '<blockquote>a</blockquote>'.repeat(249_000),
  filler: () => fill('\u200b\u200c\xa0'),
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const imf = await import('../../dist/index.js');
  const source = { ...READ, ...READ_OR_REFUSED }[process.argv[2]]();
  const message = imf.parseMessage(Buffer.from(`Content-Type: text/html; charset=utf-8\n\n${source}`));
  for (const name of ['htmlOf', 'textOf', 'markdownOf', 'quoteMessage']) {
    const start = performance.now();
    let outcome = 'read';
    try {
      imf[name](message);
    } catch (error) {
      outcome = error instanceof imf.LimitError ? 'refused' : error;
    }
    console.log(`${name} ${outcome} ${Math.round(performance.now() - start)} ms`);
  }
}
