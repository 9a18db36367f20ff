import { type DiagnosticInfo, explainDiagnostic, listDiagnostics } from '@imf/message';
import { describeImpact } from '@imf/message/internal';
import type { Command } from 'commander';
import { examples } from '../flags.js';
import { describeUnknownCode } from '../lint/codes.js';
import { colours } from '../output/colours.js';
import { print } from '../output/stdout.js';
import { wrap } from '../output/wrap.js';

export function define(command: Command): void {
  command
    .description('say what the code of a problem means, and how to fix it')
    .argument('[code]', 'a code that imf lint printed; without it, imf lists all the codes')
    .addHelpText('after', examples('explain missing-sender'))
    .action((code?: string) => print(code === undefined ? listCodes() : wrap(explain(code))));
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
    `To fix it: ${info.remedy}\n`,
    `Severity: ${describeSeverities(info)}\n`,
  ].join('');
}
