import { listDiagnostics } from '@imf/message';
import { suggestion } from '../output/nearest.js';

export function describeUnknownCode(code: string): string {
  const codes = listDiagnostics().map((info) => info.code);
  return `there is no code "${code}"${suggestion(code, codes)}; imf explain lists them`;
}
