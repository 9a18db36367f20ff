// One message as a page.
import { displayAddresses } from '@imf/address';
import type { HtmlLimits } from '@imf/body';
import { type Attachment, type Dialect, LimitError, type Message, parseMessage } from '@imf/message';
import { type Contents, contentsOf, isFile, MAX_FORWARDS } from '../../input/contents.js';
import { messageOptions } from '../../input/options.js';
import { loadBody } from '../../load.js';
import { reportFailure } from '../../output/failure.js';
import { describeSize } from '../../output/words.js';
import type { ReadingFlags } from '../../reading-flags.js';
import { sentDateOf } from './date.js';
import { inertFileName } from './file-names.js';
import { describeMissing, describeStandIn } from './missing.js';
import { asHtml, pageStart } from './page.js';

export interface PageContext {
  flags: ReadingFlags;
  /** Where the message is, for a line on stderr. */
  place: string;
  /** Of the message itself, and not of those that it forwards. */
  date?: string;
  /** Saves a file, and gives its URL from the page. */
  save(attachment: Attachment): string;
}

function fieldsOf(message: Message<Dialect>, date: string | undefined): string {
  const people = ['From', 'To', 'Cc', 'Bcc'].map((name) => [
    name,
    displayAddresses(message.addresses(name)) || message.get(name)?.text,
  ]);
  const rows = [...people, ['Date', date]].map(([name, value]) =>
    value ? `<dt class="faint">${name}<dd><bdi>${asHtml(value)}</bdi>` : '',
  );
  return `<dl>${rows.join('')}</dl>`;
}

function fileLink(attachment: Attachment, { save }: PageContext): string {
  const size = `<span class="faint">${describeSize(attachment.content.length)}</span>`;
  return `<li><a class="button" href="${asHtml(save(attachment))}" download><bdi>${asHtml(attachment.filename || inertFileName(attachment))}</bdi> ${size}</a>`;
}

const isPicture = ({ contentType }: Attachment): boolean => contentType.startsWith('image/');

const hasText = (html: string): boolean => />\s*[^\s<]/.test(html.replace(/<style>[^<]*/g, ''));

/** HTML that is only pictures from the web would leave the page blank. */
function bodyOf(message: Message<Dialect>, limits: HtmlLimits): string {
  const { htmlOf } = loadBody();
  const html = htmlOf(message, limits);
  const isBlank = !html.includes('data:') && !hasText(html);
  return isBlank && message.text?.trim()
    ? htmlOf(parseMessage(`Content-Type: text/plain\n\n${message.text}`), limits)
    : html;
}

/** Past a limit the page says so, and the .eml still has it all. */
function orNote(write: () => string, { place }: PageContext): string {
  try {
    return write();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    reportFailure(error, place, 1);
    return `<p class="content faint">This is too large to show. Open the original. ${asHtml(error.message)}</p>`;
  }
}

function article({ bodies, attachments }: Contents, context: PageContext, depth: number): string {
  const { flags } = context;
  const [message] = bodies;
  const level = depth ? 'h2' : 'h1';
  const forwards = attachments.filter(
    ({ contentType }) => depth < MAX_FORWARDS && /^message\/(rfc822|global)$/.test(contentType),
  );
  const enclosed = forwards.map(({ content }) =>
    orNote(() => article(contentsOf(parseMessage(content, messageOptions(flags)), flags), context, depth + 1), context),
  );
  // Of a message that only forwards or signs another, `htmlOf` would show that other.
  const wrapsNothing = !forwards.length && bodies.length === 1;
  const shown = bodies.filter(({ text, html }) => wrapsNothing || text?.trim() || html?.trim());
  const limits = { maxHtmlSize: flags.maxHtmlSize, maxHtmlNodes: flags.maxHtmlNodes };
  const texts = shown.map((body) => orNote(() => `<div class="content">${bodyOf(body, limits)}</div>`, context));
  // A picture that the page cannot show, such as an SVG, is linked as a file is.
  const embedded = new Set(texts.join('').match(/(?<=;base64,)[\w+/=]+/g));
  const isListed = (one: Attachment): boolean =>
    isFile(one) || (isPicture(one) && !embedded.has(Buffer.from(one.content).toString('base64')));
  const standIns = new Set<Attachment>(
    bodies.flatMap((body) => body.attachments.filter(({ part }) => describeStandIn(part))),
  );
  const links = attachments.filter((one) => isListed(one) && !standIns.has(one)).map((one) => fileLink(one, context));
  const notices = bodies.flatMap(describeMissing).map((text) => `<p class="notice" role="note">${asHtml(text)}</p>`);
  return `<article class="card ${depth ? 'enclosed' : 'letter'}"><header class="heading">
<${level} class="subject" dir="auto">${asHtml(message.subject || '(no subject)')}</${level}>
${fieldsOf(message, depth ? sentDateOf(message).text : context.date)}
<ul class="files" aria-label="Attachments">${links.join('')}</ul>${notices.join('')}</header>
${texts.join('') || '<br>'}${enclosed.join('')}</article>`;
}

/** The page lies two folders below the index. */
export function messagePage(
  contents: Contents,
  links: { number: number; original: string },
  context: PageContext,
): string {
  return `${pageStart(contents.bodies[0].subject || '(no subject)')}<nav class="bar"><a href="../../index.html">← All mail</a>
<a href="../../index.html#thread=${links.number}">Thread</a>
<a href="${asHtml(links.original)}" download>Original (.eml)</a></nav>
<main>${article(contents, context, 0)}</main>
`;
}
