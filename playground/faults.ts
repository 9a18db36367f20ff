// The source with each fault underlined, and the list that explains them.
import { listDiagnostics, type MessageDiagnostic } from '@imf/message';
import { decode, element, SHOWN, visible } from './dom.js';

const CATALOGUE = new Map(listDiagnostics().map((info) => [info.code, info]));
const SEVERITIES = ['error', 'obsolete', 'warning'];

/** Faults overlap, so the source is cut at every edge and each stretch takes the worst fault over it. */
export function underlinedSource(bytes: Uint8Array, diagnostics: readonly MessageDiagnostic[]): (Node | string)[] {
  const size = Math.min(bytes.length, SHOWN);
  const edges = [...new Set([0, size, ...diagnostics.flatMap(({ start, end }) => [start, end])])]
    .filter((edge) => edge <= size)
    .sort((a, b) => a - b);
  return edges.map((edge, index) => {
    const text = visible(decode(bytes, edge, edges[index + 1] ?? edge));
    const over = diagnostics.filter(({ start, end }) => start <= edge && edge < end);
    if (!over.length)
      return element('span', { id: `at-${edge}` }, text, edge === size && size < bytes.length ? '…' : '');
    const worst = SEVERITIES.find((severity) => over.some((fault) => fault.severity === severity)) ?? '';
    const title = over.map(({ message }) => message).join('\n');
    return element('mark', { id: `at-${edge}`, class: worst, title }, text === '\n' ? '⏎\n' : text);
  });
}

export function faultList(diagnostics: readonly MessageDiagnostic[]): Node[] {
  return diagnostics.map(({ code, severity, message, reference, start, line, column }) => {
    const { explanation, remedy } = CATALOGUE.get(code) ?? {};
    return element(
      'li',
      {},
      element('a', { href: `#at-${start}` }, `${line}:${column}`),
      element('strong', { class: severity }, ` ${severity} ${code} `),
      `${message}.`,
      element('div', { class: 'faint' }, `${explanation} ${remedy} (${reference})`),
    );
  });
}
