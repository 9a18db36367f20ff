import type { AddressCode } from '@imf/address';
import type { DateTimeCode } from '@imf/datetime';
import type { CodeOf } from '@imf/lexer/internal';
import type * as fieldRules from '../fields/rules.js';
import type * as rules from './rules.js';

export type MessageCode = AddressCode | DateTimeCode | CodeOf<typeof fieldRules> | CodeOf<typeof rules>;
