// The list of messages with its search box, for an archive's index and the playground. It runs in the browser.
import { createFold, type Fold } from './fold.js';

export interface Row {
  href: string;
  sender: string;
  subject: string;
  /** The start of its text. */
  start: string;
  /** All names and addresses of the author and the recipients, which are only searched. */
  people: string;
  /** In milliseconds since 1970. */
  time?: number;
  /** East of UTC, for the zone in which its day is shown. Without it, that is the reader's zone. */
  offsetMinutes?: number;
  /** Where the time is from, if not from the message. */
  timeSource?: 'file time' | 'arrival';
  hasFiles: boolean;
}

export interface ListView {
  show(rows: Row[]): void;
  markCurrent(href: string): void;
}

/** An archive gets this function's source, so its body must use nothing from outside itself. An archive passes `fold`. */
export function createListView(container: HTMLElement, search: HTMLInputElement, fold: Fold = createFold()): ListView {
  const PAGE = 200;
  const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
  const datesInUtc = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });
  const searchTexts = new WeakMap<Row, string>();
  let [all, found, current]: [Row[], Row[], string] = [[], [], ''];

  function make<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    className: string,
    ...children: (Node | string)[]
  ): HTMLElementTagNameMap[Tag] {
    const node = Object.assign(document.createElement(tag), { className });
    node.append(...children);
    return node;
  }

  const [count, list, more] = [make('p', 'faint'), make('ol', ''), make('button', 'button', 'Show more')];
  const clip = make('template', '');
  clip.innerHTML =
    '<svg class="clip" role="img" aria-label="Has attachments" viewBox="0 0 24 24"><path d="M18 7v9a6 6 0 0 1-12 0V6a4 4 0 0 1 8 0v10a2 2 0 0 1-4 0V7"/></svg>';

  function dayOf({ time, offsetMinutes }: Row): string {
    if (time === undefined) return '';
    return offsetMinutes === undefined ? dates.format(time) : datesInUtc.format(time + offsetMinutes * 60_000);
  }

  function draw(row: Row): HTMLElement {
    const summary = make(
      'span',
      'summary',
      make('bdi', '', row.subject),
      make('bdi', 'faint', row.start && ` – ${row.start}`),
    );
    const date = make('time', 'faint', dayOf(row));
    if (row.timeSource) date.append(' ', make('small', '', row.timeSource));
    const link = make(
      'a',
      'row',
      make('bdi', 'sender', row.sender),
      summary,
      row.hasFiles ? clip.content.cloneNode(true) : '',
      date,
    );
    link.setAttribute('href', row.href);
    if (row.href === current) link.ariaCurrent = 'true';
    return make('li', '', link);
  }

  function drawMore(): void {
    list.append(...found.slice(list.childElementCount, list.childElementCount + PAGE).map(draw));
    more.hidden = list.childElementCount >= found.length;
  }

  function searchTextOf(row: Row): string {
    if (!searchTexts.has(row)) searchTexts.set(row, fold(`${row.people} ${row.subject} ${row.start}`));
    return searchTexts.get(row) ?? '';
  }

  function filter(): void {
    // Quotation marks around words are not looked for.
    const words = fold(search.value).match(/[^\s"]+/g) ?? [];
    found = all.filter((row) => words.every((word) => searchTextOf(row).includes(word)));
    const share = words.length ? `${found.length.toLocaleString()} of ` : '';
    count.textContent = `${share}${all.length.toLocaleString()} message${all.length === 1 ? '' : 's'}`;
    list.replaceChildren();
    drawMore();
  }

  function moveFocus(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    const stops = [search, ...list.querySelectorAll('a')];
    stops[stops.indexOf(event.target as HTMLAnchorElement) + step]?.focus();
    event.preventDefault();
  }

  count.role = 'status';
  container.append(count, list, more);
  search.addEventListener('input', filter);
  more.addEventListener('click', drawMore);
  for (const node of [search, list] as HTMLElement[]) node.addEventListener('keydown', moveFocus);
  new IntersectionObserver(([{ isIntersecting }]) => isIntersecting && drawMore()).observe(more);
  return {
    show(rows) {
      all = rows;
      filter();
    },
    markCurrent(href) {
      current = href;
      for (const link of list.querySelectorAll('a'))
        link.ariaCurrent = link.getAttribute('href') === href ? 'true' : null;
    },
  };
}
