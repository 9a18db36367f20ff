import { explainDiagnostic, listDiagnostics } from '@imf/message';
import { colours } from '../output/colours.js';
import { print } from '../output/stdout.js';

export function explain(code: string | undefined): Promise<void> {
  if (code === undefined)
    return print(
      listDiagnostics()
        .map((info) => `${info.code.padEnd(32)}${info.message}\n`)
        .join(''),
    );
  const info = explainDiagnostic(code);
  if (!info) throw new Error(`there is no code "${code}"; imf explain lists them`);
  const severities = ['error', 'obsolete', 'warning'].flatMap((severity) => {
    const dialects = Object.entries(info.severities).flatMap(([dialect, own]) => (own === severity ? dialect : []));
    return dialects.length ? `${severity} in ${dialects.join(', ')}` : [];
  });
  return print(
    `${colours.bold(code)}: ${info.message} (${info.reference})\n\n${info.explanation}\n\nTo mend it: ${info.remedy}\nSeverity: ${severities.join('; ')}\n`,
  );
}
