/** A pattern that finds any phrase of a list, which commas or line ends part. It ignores case. */
export const anyOf = (list: string): RegExp => new RegExp(list.trim().replace(/\s*(?:,(?![\d}])|\n)\s*/g, '|'), 'i');
