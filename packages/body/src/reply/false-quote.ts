// Lines that start with `>` and quote nothing.
import { isBlank } from './shapes.js';

/** `> 5 kg`, `>= 18`, `> $100` or `> -0.5`, but not the item `> 1. Lunch`, a date or a time. */
const COMPARISON = /^\s{0,3}>(?:=| ?[-+−~]?(?:\p{Sc} ?)?\.?\d(?!\d?[.)] |\d?:\d\d|\d{0,3}[./-]\d\d?[./-]\d))/u;
/** An mbox puts `>` before a line that starts with `From `. */
const ESCAPED_FROM = /^>From /;
/** `>_<`, `>.<`, `>:(` */
const EMOTICON = /^>(?:[_.]<|:-?[()])/;

const SHAPES = [COMPARISON, ESCAPED_FROM, EMOTICON];

/** One truly quoted line makes a quote of them all. */
export const isFalseQuote = (lines: string[]): boolean =>
  lines.every((line) => isBlank(line) || SHAPES.some((shape) => shape.test(line)));
