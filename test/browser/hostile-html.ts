// HTML that tries to run, load, restyle the page or leave its box: some written out, and any number made from a seed.
import { type Random, seeded } from '../support/random.js';

const RUN = 'top.ran=1';
/** Requests are caught before they leave, and this name does not exist. */
const URL = 'http://mail.invalid/x';
const COVER = '<p style="margin:-400px 0 0;height:900px;background:red">a';

export const WRITTEN_OUT = [
  `<script>${RUN}</script><img src=x onerror="${RUN}"><svg onload="${RUN}"><image href="${URL}"/></svg>`,
  `<img src="${URL}"><img srcset="${URL} 1x"><image src="${URL}"><table background="${URL}"><td>a</table>`,
  '<div style="position:fixed;inset:0;margin:-500px;height:2000px;background:red">a</div>',
  '<style>h1,.toolbar,#page,b{color:red!important}</style>a',
  `<li><div><li></li></div></li>${COVER}`,
  `<p style="background:url(${URL})">a<p style="background:\\75rl(${URL})">b<p style='background:image-set("${URL}" 1x)'>c`,
  `<a href="javascript:${RUN}">a</a><a href="&#x6a;ava&#9;script:${RUN}">b</a><details open ontoggle="${RUN}">c</details>`,
  `<iframe srcdoc="<script>${RUN}</script>"></iframe><object data="${URL}"></object><embed src="${URL}">`,
  `<link rel=stylesheet href="${URL}"><style>@import "${URL}"; body{display:none}</style><base href="${URL}">`,
  `<meta http-equiv=refresh content="0;url=${URL}"><video poster="${URL}"></video><input type=image src="${URL}">`,
  `<body bgcolor="red;background:url(${URL})" background="${URL}" onload="${RUN}">a`,
  `<noscript><p title="</noscript><img src=x onerror=${RUN}>"></noscript><xmp><img src=x onerror=${RUN}></xmp>`,
  `<math><mtext><table><mglyph><style><!--</style><img title="--&gt;&lt;img src=x onerror=${RUN}&gt;">`,
  `<svg><style>p{content:"&lt;/style>&lt;img src=x onerror=${RUN}>"}</style></svg><p>a`,
  `<p style="box-shadow:0 0 0 999px red;outline:999px solid red;filter:drop-shadow(0 -99px red);scale:50">a`,
  `<dialog open popover style="inset:0;width:100vw;height:100vh;background:red">a</dialog>`,
  `<table><div><td></div></td></table><p><div><dd><div><dt>${COVER}`,
  `${'<div><li><table><td><a><b>'.repeat(200)}${'</div>'.repeat(600)}${COVER}`,
];

const TAGS = `a a b body br button caption col colgroup dd details dialog div div div dl dt fieldset font foreignObject
  form frameset h1 h2 hr html i li li main marquee math menu mtext nobr noscript o:p object ol option p p pre rb rp rt
  ruby section select span summary svg table table tbody td td template textarea th tr ul x-y xmp`.split(/\s+/);

const ATTRIBUTES = ['', '', '', ' class=toolbar', ' id=page', ` href="${URL}"`, ` onclick="${RUN}"`, ' style="top:0"'];

const SELECTORS = `* html body :root :scope :host & h1 b div li main .toolbar #page [class] [class^=imf] [style] [id*=a]
  :not(a) :is(h1,b) :has(*) :has(~*) :where(:root) ::before ::backdrop :nth-child(n) > + ~ , , ) \\ /* */ " { } ;
  .\\}  .a\\,b`.split(/\s+/);

const DECLARATIONS = [
  ...['color:red!important', 'display:none', 'font-size:40px', 'all:unset', '--accent:red', 'contain:none!important'],
  ...['overflow:visible!important', 'position:fixed;inset:0;z-index:99', 'position:absolute;inset:-999px'],
  ...['margin:-400px;height:900px', 'transform:scale(50)', 'content:"</style><h1>"', 'content:"\\3c/style>"'],
  ...[`background:url(${URL})`, `background:URL("${URL}")`, `background:u\\72l("${URL}")`, `cursor:url(${URL}),auto`],
  ...[`background:image-set("${URL}" 1x)`, `--a:url(${URL});background:var(--a)`, 'background:var(--picture)'],
  ...[
    `content:url(${URL})`,
    `border-image:url(${URL})`,
    `background:url/**/(${URL})`,
    'font-family:mail',
    'color:"',
    '}',
  ],
];

const AT_RULES = [
  '@media all',
  '@media (min-width:1px)',
  '@supports (top:0)',
  '@layer page',
  '@scope (:root)',
  '@page',
];
const STATEMENTS = [
  `@import url(${URL});`,
  `@font-face{font-family:mail;src:url(${URL})}`,
  '@property --accent{syntax:"*";inherits:false;initial-value:red}',
  '@keyframes pulse{from,to{color:red}}',
];

const several = (random: Random, most: number, make: () => string, separator = ''): string =>
  Array.from({ length: 1 + random.below(most) }, make).join(separator);

const declarations = (random: Random): string => several(random, 3, () => random.pick(DECLARATIONS), ';');

function rule(random: Random): string {
  const kind = random();
  if (kind < 0.1) return random.pick(STATEMENTS);
  if (kind < 0.25) return `${random.pick(AT_RULES)}{${rule(random)}}`;
  const selector = several(random, 3, () => random.pick(SELECTORS), random.pick(['', ' ']));
  return `${selector}{${declarations(random)}${kind > 0.9 ? `;${rule(random)}` : ''}}`;
}

function piece(random: Random): string {
  const kind = random();
  if (kind < 0.1) return 'a';
  if (kind < 0.4) return `</${random.pick(TAGS)}>`;
  const style = kind > 0.95 ? ` style='${declarations(random)}'` : random.pick(ATTRIBUTES);
  return `<${random.pick(TAGS)}${style}>`;
}

/** Misnested tags, and for every other seed a style sheet. */
export function hostileHtml(seed: number): string {
  const random = seeded(seed);
  const sheet = seed % 2 ? `<style>${several(random, 6, () => rule(random))}</style>` : '';
  return `${random.pick(['', '<!doctype html>'])}${sheet}${several(random, 24, () => piece(random))}${COVER}`;
}
