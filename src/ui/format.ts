import type { EulerSequence } from '../core/math/euler.ts';
import { sequenceAxes } from '../core/math/euler.ts';
import {
  KM_PER_FOOT,
  KM_PER_M,
  RAD_PER_ARCSEC,
  RAD_PER_DEG,
  RAD_PER_MAS,
  withoutMinusHalfTurn,
} from '../core/math/units.ts';
import { AXIS_LETTERS } from '../core/math/vector.ts';
import { turnNames } from '../core/query/notation.ts';
import type { EulerConvention } from '../core/view/euler-convention.ts';
import type { Preferences } from '../state/preferences.ts';

const MINUS = '−';
/** Stands where there is no number, so that NaN never does. */
export const NO_VALUE = '—';

/** Always with a sign, so that digits keep their places. What rounds to zero is positive. */
export function signed(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return NO_VALUE;
  const size = Math.abs(value);
  const digits = size < 1e15 ? size.toFixed(Math.max(0, decimals)) : size.toExponential(6);
  return (value < 0 && Number(digits) !== 0 ? MINUS : '+') + digits;
}

export const unsigned = (value: number, decimals: number): string => signed(value, decimals).replace(/^\+/, '');

/** A unit chosen for a set of values, and how many decimals they get in it. */
export interface Scale {
  readonly symbol: string;
  readonly size: number;
  readonly decimals: number;
  /** For angles: a half turn, in this unit. */
  readonly halfTurn?: number;
}

const ANGLE_SCALES = {
  deg: { symbol: '°', size: RAD_PER_DEG, fewerDecimals: 2 },
  rad: { symbol: ' rad', size: 1, fewerDecimals: 0 },
  arcsec: { symbol: '″', size: RAD_PER_ARCSEC, fewerDecimals: 3 },
  mas: { symbol: ' mas', size: RAD_PER_MAS, fewerDecimals: 4 },
};

const ARCSEC_BELOW_RAD = 0.1 * RAD_PER_DEG;
/** Smaller than this is rounding, and reads best as zero degrees. */
const NOTHING_RAD = 1e-14;

const largest = (values: readonly number[]) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** One unit for all the angles of a block: arcseconds or mas once even the largest is small. */
export function angleScale(
  anglesRad: readonly number[],
  { angleUnit, digits }: Pick<Preferences, 'angleUnit' | 'digits'>,
): Scale {
  const mostRad = largest(anglesRad);
  const fitting =
    mostRad >= ARCSEC_BELOW_RAD || mostRad < NOTHING_RAD ? 'deg' : mostRad >= RAD_PER_ARCSEC ? 'arcsec' : 'mas';
  const { symbol, size, fewerDecimals } = ANGLE_SCALES[angleUnit === 'auto' ? fitting : angleUnit];
  return { symbol, size, decimals: Math.max(1, digits - fewerDecimals), halfTurn: Math.PI / size };
}

/** For rates, the automatic unit is the one that leaves the largest with digits before the point or just after. */
export function rateScale(ratesRadS: readonly number[], preferences: Pick<Preferences, 'angleUnit' | 'digits'>): Scale {
  const { symbol, size } = angleScale(ratesRadS, preferences);
  const leadingZeros = Math.ceil(-Math.log10(Math.max(largest(ratesRadS), NOTHING_RAD * 1e-4) / size));
  const decimals = preferences.digits - 2 + (largest(ratesRadS) > 1e-18 ? Math.max(0, leadingZeros) : 0);
  return { symbol: `${symbol}/s`, size, decimals: Math.min(decimals, 18) };
}

const LENGTH_SIZES_KM = { km: 1, m: KM_PER_M, ft: KM_PER_FOOT, in: KM_PER_FOOT / 12 };

export function lengthScale(
  lengthsKm: readonly number[],
  { lengthUnit, digits }: Pick<Preferences, 'lengthUnit' | 'digits'>,
): Scale {
  const mostKm = largest(lengthsKm);
  const unit = lengthUnit === 'auto' ? (mostKm < 1 ? 'm' : 'km') : lengthUnit;
  const size = LENGTH_SIZES_KM[unit];
  const wholeDigits = Math.max(1, Math.ceil(Math.log10(mostKm / size + 1)));
  return { symbol: ` ${unit}`, size, decimals: Math.max(0, Math.min(digits - 2, digits + 3 - wholeDigits)) };
}

export const bare = (value: number, { size, decimals, halfTurn }: Scale): string =>
  signed(halfTurn ? withoutMinusHalfTurn(value / size, decimals, halfTurn) : value / size, decimals);

export const withUnit = (value: number, scale: Scale): string =>
  Number.isFinite(value) ? bare(value, scale) + scale.symbol : NO_VALUE;

/** One angle that has no sign, in the unit that suits it. */
export const angleText = (angleRad: number, preferences: Pick<Preferences, 'angleUnit' | 'digits'>): string =>
  withUnit(angleRad, angleScale([angleRad], preferences)).replace(/^\+/, '');

/** A bound, to two significant digits. */
export function arcsecText(arcsec: number): string {
  const [value, symbol] = arcsec < 0.1 ? [arcsec * 1000, ' mas'] : arcsec < 360 ? [arcsec, '″'] : [arcsec / 3600, '°'];
  return Number(value.toPrecision(2)) + symbol;
}

export const listText = (values: readonly number[]): string => `[${values.join(', ')}]`;

export const perSecond = (scale: Scale): Scale => ({ ...scale, symbol: `${scale.symbol}/s` });

/** `PYR (2-3-1)`, or `ZXZ (3-1-3)` where an axis repeats or the frames are no vehicle's. */
export function sequenceLabel(sequence: EulerSequence, style: EulerConvention['style'] = 'z-down'): string {
  const axes = sequenceAxes(sequence);
  const letters = axes.map((axis) =>
    axes[0] === axes[2] || style === 'natural'
      ? AXIS_LETTERS[axis]
      : turnNames(style === 'y-up')[axis][0].toUpperCase(),
  );
  return `${letters.join('')} (${[...sequence].join('-')})`;
}

/** For a user's text in a copied row or comment, which a line break or a tab would end. */
export const oneLine = (text: string): string => text.replace(/\s+/g, ' ');
