// The source with each fault underlined, and the list that explains them.
import type { MessageDiagnostic } from '@imf/message';
import { countOf, describeImpact, type Finding, type Triage } from '@imf/message/internal';
import { decode, element, SHOWN, visible } from './dom.js';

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
    const isCutHere = edge === size && size < bytes.length;
    if (!over.length) return element('span', { id: `at-${edge}` }, text, isCutHere ? '…' : '');
    const worst = SEVERITIES.find((severity) => over.some((fault) => fault.severity === severity)) ?? '';
    const title = over.map(({ message }) => message).join('\n');
    return element('mark', { id: `at-${edge}`, class: worst, title }, text === '\n' ? '⏎\n' : text);
  });
}

function findingItem(finding: Finding): Node {
  const { code, severity, message, reference, start, line, column } = finding.first;
  return element(
    'li',
    {},
    element('a', { href: `#at-${start}` }, `${line}:${column}`),
    element('strong', { class: severity }, ` ${severity} ${code} `),
    finding.count > 1 ? `${message}, ${finding.count} times.` : `${message}.`,
    element('div', { class: 'faint' }, `${describeImpact(finding)} ${finding.remedy} (${reference})`),
  );
}

export function faultList({ shown, rest }: Triage): Node[] {
  const list = (findings: Finding[]): Node => element('ol', {}, ...findings.map(findingItem));
  const summary = element('summary', {}, `Notes that the sender need not act on: ${countOf(rest)}`);
  return rest.length ? [list(shown), element('details', {}, summary, list(rest))] : [list(shown)];
}
