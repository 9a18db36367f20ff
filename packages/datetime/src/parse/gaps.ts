// Where §3.3 wants white space in a date, and where §4.3 lets more or less stand.
import * as rules from '../rules.js';
import type { Cursor } from './cursor.js';
import type { Piece } from './pieces.js';

/** [FWS] */
export function optionalGap(cursor: Cursor, piece: Piece): void {
  if (piece.afterComment) cursor.flagGap(rules.comment, piece);
}

/** FWS */
export function requiredGap(cursor: Cursor, piece: Piece): void {
  if (piece.gap === piece.start) cursor.flag(rules.missingSpace, piece);
  optionalGap(cursor, piece);
}

/** Nothing. */
export function noGap(cursor: Cursor, piece: Piece): void {
  if (piece.gap < piece.start) cursor.flagGap(piece.afterComment ? rules.comment : rules.extraSpace, piece);
}

/** Whether a comment, and no white space, comes right before a piece. */
export const followsComment = (cursor: Cursor, piece: Piece): boolean =>
  piece.afterComment && cursor.source[piece.start - 1] === ')';
