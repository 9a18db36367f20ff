// Puts what `htmlOf` gives into a page that has no other defence, and watches what Chromium does with it.
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { htmlOf, parseMessage } from '../../src/index.js';

const RUN = 'window.ran=1';
/** Requests are caught before they leave, and this name does not exist. */
const URL = 'http://mail.invalid/x';

const HOSTILE = [
  `<script>${RUN}</script><img src=x onerror="${RUN}"><svg onload="${RUN}"><image href="${URL}"/></svg>`,
  `<a href="javascript:${RUN}">a</a><a href="&#x6a;ava&#9;script:${RUN}">b</a><details open ontoggle="${RUN}">c</details>`,
  `<iframe srcdoc="<script>parent.ran=1</script>"></iframe><object data="${URL}"></object><embed src="${URL}">`,
  `<link rel=stylesheet href="${URL}"><style>@import "${URL}"; body{display:none}</style><base href="${URL}">`,
  `<meta http-equiv=refresh content="0;url=${URL}"><video poster="${URL}"></video><input type=image src="${URL}">`,
  `<img src="${URL}"><img srcset="${URL} 1x"><image src="${URL}"><table background="${URL}"><td>a</table>`,
  `<p style="background:url(${URL})">a<p style="background:\\75rl(${URL})">b<p style='background:image-set("${URL}" 1x)'>c`,
  `<body bgcolor="red;background:url(${URL})" background="${URL}" onload="${RUN}">a`,
  `<noscript><p title="</noscript><img src=x onerror=${RUN}>"></noscript><xmp><img src=x onerror=${RUN}></xmp>`,
  `<math><mtext><table><mglyph><style><!--</style><img title="--&gt;&lt;img src=x onerror=${RUN}&gt;">`,
  '</div></div><div style="position:fixed;inset:0;margin:-500px;height:2000px;background:red">a</div>',
  '<li><div><li><div style="margin-top:-500px;height:2000px;background:red">a</div></li></div></li>',
  '<table><div><td></div></td></table><p><div><dd><div><dt><div style="margin-top:-500px;height:2000px">a',
];

async function isHarmless(page: Page, html: string): Promise<boolean> {
  const requests: string[] = [];
  await page.unrouteAll();
  await page.route('**', (route) => {
    requests.push(route.request().url());
    return route.abort();
  });
  await page.goto('about:blank');
  await page.setContent(`<h1 style="height:50px">Page</h1><main>${html}</main>`);
  const isUntouched = await page.evaluate(`(async () => {
    await new Promise((resolve) => setTimeout(resolve, 50));
    for (const link of document.querySelectorAll('a[href]')) if (link.protocol === 'javascript:') return false;
    return !window.ran && document.elementFromPoint(20, 40).tagName === 'H1';
  })()`);
  return isUntouched === true && !requests.length;
}

export async function checkSafeHtml(page: Page): Promise<void> {
  for (const index of [0, 5, 10]) assert(!(await isHarmless(page, HOSTILE[index])), 'The check misses raw HTML');
  for (const html of HOSTILE) {
    const safe = htmlOf(parseMessage(`Content-Type: text/html\n\n${html}`));
    assert(await isHarmless(page, safe), safe);
  }
  console.log(`In ${HOSTILE.length} hostile messages nothing runs, loads or covers the page.`);
}
