import type { MessageDiagnostic } from '@imf/message';
import { adviceFor } from '@imf/message/internal';

/** A diagnostic as JSON gives it: with who causes its code, and what that costs. */
export function withImpact(diagnostic: MessageDiagnostic): object {
  const { cause, cost } = adviceFor(diagnostic.code);
  return { ...diagnostic, cause, cost };
}
