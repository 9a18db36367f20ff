const SIZE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];

/** 1234 is `1.2 kB`. */
export function describeSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(bytes || 1) / 3), SIZE_UNITS.length - 1);
  return `${(bytes / 1000 ** power).toFixed(power ? 1 : 0)} ${SIZE_UNITS[power]}`;
}
