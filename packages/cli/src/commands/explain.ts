import { type DiagnosticInfo, explainDiagnostic, listDiagnostics } from '@imf/message';
import { describeImpact } from '@imf/message/internal';
import type { Command } from 'commander';
import { examples } from '../flags.js';
import { describeUnknownCode } from '../lint/codes.js';
import { colours } from '../output/colours.js';
import { print } from '../output/stdout.js';

export function define(command: Command): void {
  command
    .description('say what a diagnostic means and how to mend it')
    .argument('[code]', 'a diagnostic code; all are listed if there is none')
    .addHelpText('after', examples('explain missing-sender'))
    .action((code?: string) => print(code === undefined ? listCodes() : explain(code)));
}

function listCodes(): string {
  const lines = listDiagnostics().map(({ code, message }) => `${code.padEnd(32)}${message}\n`);
  return lines.join('');
}

function describeSeverities({ severities }: DiagnosticInfo): string {
  const groups = ['error', 'obsolete', 'warning'].flatMap((severity) => {
    const dialects = Object.entries(severities).flatMap(([dialect, own]) => (own === severity ? dialect : []));
    return dialects.length ? `${severity} in ${dialects.join(', ')}` : [];
  });
  return groups.join('; ');
}

function explain(code: string): string {
  const info = explainDiagnostic(code);
  if (!info) throw new Error(describeUnknownCode(code));
  return [
    `${colours.bold(code)}: ${info.message} (${info.reference})\n\n`,
    `${info.explanation} ${describeImpact(info)}\n\n`,
    `To mend it: ${info.remedy}\n`,
    `Severity: ${describeSeverities(info)}\n`,
  ].join('');
}
