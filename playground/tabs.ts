// The views of a message, as the tabs of WAI-ARIA.
import { byId } from './dom.js';

const tabs = [...byId('tabs').querySelectorAll('button')];
const panelOf = (tab: HTMLElement): string => tab.getAttribute('aria-controls') ?? '';

export function showPanel(id: string): void {
  for (const tab of tabs) {
    const isChosen = panelOf(tab) === id;
    tab.ariaSelected = String(isChosen);
    tab.tabIndex = isChosen ? 0 : -1;
    byId(panelOf(tab)).hidden = !isChosen;
  }
}

for (const [index, tab] of tabs.entries()) {
  tab.addEventListener('click', () => showPanel(panelOf(tab)));
  tab.addEventListener('keydown', ({ key }) => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[key];
    const next = step ? tabs.at((index + step) % tabs.length) : undefined;
    next?.click();
    next?.focus();
  });
}
