// The list of messages with its search box, for an archive's index and the playground. It runs in the browser.
import { createFold } from './fold.js';
import type { Row } from './row.js';
import { createRowSearch } from './row-search.js';

export type { Row };

export interface ListView {
  show(rows: Row[]): void;
  markCurrent(href: string): void;
}

export interface ListOptions {
  /**
   * Takes the place of the search in the rows' own text, and gives the indices of the `rows` that match. It is not asked about
   * a blank query. If it fails, its error's message is shown in place of the list.
   */
  search?(query: string, rows: Row[]): Promise<Iterable<number>>;
}

/** An archive gets this function's source, so its body must use nothing from outside itself. An archive passes `search`. */
export function createListView(
  container: HTMLElement,
  box: HTMLInputElement,
  { search = createRowSearch(createFold()) }: ListOptions = {},
): ListView {
  const PAGE = 200;
  const PATIENCE_MS = 300;
  const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
  const datesInUtc = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });
  let [all, found, current]: [Row[], Row[], string] = [[], [], ''];
  /** The answer to any earlier search is stale. */
  let latestTurn = 0;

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

  function present(rows: Row[], status: string): void {
    found = rows;
    count.textContent = status;
    list.ariaBusy = null;
    list.replaceChildren();
    drawMore();
  }

  async function filter(): Promise<void> {
    const turn = ++latestTurn;
    const total = `${all.length.toLocaleString()} message${all.length === 1 ? '' : 's'}`;
    if (!box.value.trim()) return present(all, total);
    list.ariaBusy = 'true';
    setTimeout(() => {
      if (turn === latestTurn && list.ariaBusy) count.textContent = 'Searching…';
    }, PATIENCE_MS);
    try {
      const matches = new Set(await search(box.value, all));
      if (turn !== latestTurn) return;
      const rows = all.filter((_, index) => matches.has(index));
      present(rows, `${rows.length.toLocaleString()} of ${total}`);
    } catch (error) {
      if (turn === latestTurn) present([], error instanceof Error ? error.message : String(error));
    }
  }

  function moveFocus(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    const stops = [box, ...list.querySelectorAll('a')];
    stops[stops.indexOf(event.target as HTMLAnchorElement) + step]?.focus();
    event.preventDefault();
  }

  count.role = 'status';
  container.append(count, list, more);
  box.addEventListener('input', filter);
  more.addEventListener('click', drawMore);
  for (const node of [box, list] as HTMLElement[]) node.addEventListener('keydown', moveFocus);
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
