import { SECONDS_PER_DAY } from '../../core/math/units.ts';

const TIME_UNITS = [
  ['d', SECONDS_PER_DAY],
  ['h', 3600],
  ['min', 60],
  ['s', 1],
] as const;

/** The largest unit of which a span is at least `least` long, and its size in seconds. */
export const timeUnitFor = (lengthS: number, least = 3): readonly [symbol: string, sizeS: number] =>
  TIME_UNITS.find(([, sizeS]) => lengthS >= least * sizeS) ?? TIME_UNITS[3];
