// The script of an archive's index. It runs in the browser.
import type { createListView, Row } from '@imf/pages/list-view';

export interface IndexRow extends Row {
  number: number;
  folder: string;
  thread: number;
}

/** An archive gets this function's source, so it must use nothing from outside itself. */
export function startIndex(createList: typeof createListView): void {
  const byId = <Type extends HTMLElement>(id: string): Type => document.getElementById(id) as Type;
  const rows: IndexRow[] = JSON.parse(byId('rows').textContent ?? '');
  const view = createList(byId('list'), byId('search'));

  /** The part of the address after `#` names a folder, or a message whose thread is wanted. */
  function showChosen(): void {
    const chosen = new URLSearchParams(location.hash.slice(1));
    const member = rows.find(({ number }) => String(number) === chosen.get('thread'));
    if (member) view.show(rows.filter(({ thread }) => thread === member.thread).reverse());
    else view.show(chosen.has('folder') ? rows.filter(({ folder }) => folder === chosen.get('folder')) : rows);
    view.markCurrent(member?.href ?? '');
    byId('thread').hidden = !member;
    for (const link of byId('folders').querySelectorAll('a'))
      link.ariaCurrent = link.hash === location.hash ? 'true' : null;
  }

  addEventListener('hashchange', showChosen);
  // The browser fills the search box again when one comes back from a message.
  addEventListener('pageshow', () => byId<HTMLInputElement>('search').value && showChosen());
  showChosen();
}
