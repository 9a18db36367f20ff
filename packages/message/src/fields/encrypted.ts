// The Encrypted field of RFC 822 §4.7.3.
import { isWord } from '@imf/lexer/internal';
import { type FieldToCheck, scanToCheck } from './grammar.js';
import * as rules from './rules.js';

/** Encrypted = 1#2word */
export function checkEncrypted(field: FieldToCheck): void {
  const tokens = scanToCheck(field);
  const items = tokens.split(',').filter((item) => !item.isEmpty);
  const areWords = items.every((item) => item.length === 1 && isWord(item.token(0)));
  if (!areWords || items.length < 1 || items.length > 2) tokens.flagField(rules.invalidEncrypted);
}
