export { describeSize } from '@imf/pages/size';

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** An ISO 8601 time as `2024-03-04 10:00 +01:00`. */
export const toMinute = (iso: string): string => iso.replace(/T(\d\d:\d\d):\d\d/, ' $1 ');
