// Picks from a message's diagnostics those that a person should see. The command and the playground share it.
import type { Severity } from '@imf/lexer';
import { LF, SPACE } from '@imf/lexer/internal';
import { toBinary } from '../bytes/native.js';
import { type DiagnosticInfo, listDiagnostics } from '../catalogue.js';
import type { MessageDiagnostic } from './positions.js';

/** All the diagnostics of one code and cause in a message. */
export interface Finding extends Pick<DiagnosticInfo, 'cause' | 'cost' | 'explanation' | 'remedy'> {
  first: MessageDiagnostic;
  count: number;
}

export interface Triage {
  /** The errors first. */
  shown: Finding[];
  rest: Finding[];
  /** Of those shown, the ones that the sender can mend, and has a reason to. */
  toMend: Finding[];
}

export const CAUSE_WORDS: Record<DiagnosticInfo['cause'], string> = {
  sender: 'the sender',
  server: 'a server on the way',
  storage: 'the way that the file is stored',
};

export const COST_WORDS: Record<DiagnosticInfo['cost'], string> = {
  refused: 'servers may refuse the mail',
  misread: 'programs may read it differently',
  none: 'it does no harm in practice',
};

const SERVERS_FIELD = /^(received(-spf)?|return-path|delivered-to|authentication-results|arc-[\w-]+)\s*:/i;
const SEVERITY_ORDER: Severity[] = ['error', 'obsolete', 'warning'];

/** A check for sending says the same as its twin, with more urgency. */
const TWINS: Record<string, string | undefined> = {
  'missing-message-id': 'sent-without-message-id',
  'utf8-text': 'raw-8bit-field',
};

let catalogue: Map<string, DiagnosticInfo> | undefined;

export function adviceFor(code: string): DiagnosticInfo {
  catalogue ??= new Map(listDiagnostics().map((info) => [info.code, info]));
  return catalogue.get(code) as DiagnosticInfo;
}

/** Far enough back to find the name of a folded field. */
const FIELD_REACH = 2000;

/** A fault of a date or an address is a server's if it is in a field that servers add. */
function isInServersField(bytes: Uint8Array, position: number): boolean {
  const limit = Math.max(0, position - FIELD_REACH);
  let start = position;
  while (start > limit && !(bytes[start - 1] === LF && bytes[start] > SPACE)) start--;
  return start < position && SERVERS_FIELD.test(toBinary(bytes, start, Math.min(start + 40, bytes.length)));
}

/** Shown are the errors, the other `failing` severities, and what the sender caused that has a cost. */
export function triage(
  bytes: Uint8Array,
  diagnostics: readonly MessageDiagnostic[],
  failing: readonly Severity[] = ['error'],
): Triage {
  const findings = new Map<string, Finding>();
  for (const first of diagnostics) {
    const { cause: usualCause, cost, explanation, remedy } = adviceFor(first.code);
    const mayBeServers = usualCause === 'sender' && first.code !== 'line-over-78';
    const cause = mayBeServers && isInServersField(bytes, first.start) ? 'server' : usualCause;
    const key = `${first.code} ${first.severity} ${cause}`;
    const finding = findings.get(key) ?? { first, count: 0, cause, cost, explanation, remedy };
    finding.count++;
    findings.set(key, finding);
  }
  const codes = new Set(diagnostics.map(({ code }): string | undefined => code));
  const matters = ({ first, cause, cost }: Finding): boolean =>
    !codes.has(TWINS[first.code]) && (failing.includes(first.severity) || (cause === 'sender' && cost !== 'none'));
  const rank = ({ first }: Finding): number => SEVERITY_ORDER.indexOf(first.severity);
  const all = [...findings.values()].sort((a, b) => rank(a) - rank(b));
  const shown = all.filter(matters);
  // Whoever asks to fail on lesser faults has a reason to mend those that cost nothing.
  const toMend = shown.filter(({ cause, cost }) => cause === 'sender' && (cost !== 'none' || failing.length > 1));
  return { shown, rest: all.filter((finding) => !matters(finding)), toMend };
}

export const countOf = (findings: Finding[]): number => findings.reduce((sum, { count }) => sum + count, 0);

/** `Caused by the sender; servers may refuse the mail.` */
export const describeImpact = ({ cause, cost }: Pick<Finding, 'cause' | 'cost'>): string =>
  `Caused by ${CAUSE_WORDS[cause]}; ${COST_WORDS[cost]}.`;
