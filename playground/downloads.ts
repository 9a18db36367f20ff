import { element, visible } from './dom.js';

/** A button that saves bytes. Their type is opaque, so that the browser never shows them as a page of this site. */
export function downloadButton(label: string, filename: string, bytes: Uint8Array): Node {
  const button = element('button', { type: 'button', class: 'button' }, visible(label));
  button.addEventListener('click', () => {
    const href = URL.createObjectURL(new Blob([bytes.slice()], { type: 'application/octet-stream' }));
    element('a', { href, download: filename }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
  return button;
}
