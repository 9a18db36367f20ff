// A whole address field, by the parser of its dialect.
import type { ParseOptions } from '@imf/lexer';
import { checkStructuredWords, ENCODED_WORD, isArpanet, Report, type Rule, type Span, scan } from '@imf/lexer/internal';
import * as rules from '../rules.js';
import type { ArpanetAddress } from '../types.js';
import { type ListShape, readAddressList } from './address-list.js';
import { readArpanetList } from './arpanet/list.js';

export interface AddressOptions extends ParseOptions {
  /** Keeps a member that is only a name, as a mailbox whose address is `''`. @default false */
  keepNames?: boolean;
}

export interface AddressField {
  addresses: ArpanetAddress[];
  tokens: Span;
}

function ruleForNoAddress(field: Span, shape: ListShape): Rule {
  if (shape.single) return rules.notAnAddress;
  return field.isEmpty ? rules.noAddress : rules.onlyCommas;
}

export function readAddresses(field: Span, shape: ListShape): ArpanetAddress[] {
  const { dialect, inMessage } = field.report;
  if (inMessage || dialect === 'lilly') checkStructuredWords(field);
  if (!shape.optional && field.every(({ kind }) => kind === ',')) {
    field.flagField(ruleForNoAddress(field, shape));
    return [];
  }
  return isArpanet(dialect) ? readArpanetList(field, shape) : readAddressList(field, shape);
}

/**
 * Reads a text. If the grammar rejects it, it is read again with each encoded word as one atom, so that a repair
 * never finds an address or a separator inside one.
 */
export function readAddressText(text: string, options: AddressOptions | undefined, shape: ListShape): AddressField {
  function read(opaque?: RegExp): AddressField {
    const tokens = scan(new Report(options), text, opaque);
    return { addresses: readAddresses(tokens, options?.keepNames ? { ...shape, keepNames: true } : shape), tokens };
  }
  // The first reading is let go before the second is made.
  function readUnlessMisread(): AddressField | undefined {
    const field = read();
    return field.tokens.report.conformance === 'invalid' && text.includes('=?') ? undefined : field;
  }
  return readUnlessMisread() ?? read(new RegExp(ENCODED_WORD, 'iy'));
}
