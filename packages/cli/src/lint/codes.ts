import { listDiagnostics } from '@imf/message';
import { suggestion } from '@imf/pages/nearest';

export const listCodes = (): string[] => listDiagnostics().map(({ code }) => code);

export function describeUnknownCode(code: string): string {
  return `there is no code "${code}"${suggestion(code, listCodes())}; imf explain lists them`;
}
