export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** An ISO 8601 time as `2024-03-04 10:00 +01:00`. */
export const toMinute = (iso: string): string => iso.replace(/T(\d\d:\d\d):\d\d/, ' $1 ');

const SIZE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];

export function describeSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(bytes || 1) / 3), SIZE_UNITS.length - 1);
  return `${(bytes / 1000 ** power).toFixed(power ? 1 : 0)} ${SIZE_UNITS[power]}`;
}
