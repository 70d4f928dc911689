import { SECONDS_PER_DAY } from '../../core/math/units.ts';

const TIME_UNITS = [
  ['d', SECONDS_PER_DAY],
  ['h', 3600],
  ['min', 60],
  ['s', 1],
] as const;

/** The largest unit of which a log is at least three long, and its size in seconds. */
export const timeUnitFor = (lengthS: number): readonly [symbol: string, sizeS: number] =>
  TIME_UNITS.find(([, sizeS]) => lengthS >= 3 * sizeS) ?? TIME_UNITS[3];
