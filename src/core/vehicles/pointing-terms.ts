import { BODIES, isMainBody } from '../bodies.ts';
import { sameName } from '../errors.ts';
import { roundToDigits, toRadians } from '../math/units.ts';
import { byAxis, type Vec3 } from '../math/vector.ts';

/** What a pointing law is made of, and how it is said. */

export type BodyAxis = `${'+' | '-'}${'X' | 'Y' | 'Z'}` | Vec3;

/** Geodetic, on the vehicle's central body unless it names another. */
export interface GroundTarget {
  readonly latDeg: number;
  readonly lonDeg: number;
  readonly heightM?: number;
  readonly body?: string;
}

interface Star {
  readonly raDeg: number;
  readonly decDeg: number;
}

/** A text is one of the `DIRECTION_WORDS`, or else names a body, a site or a vehicle. A star's angles are in the ICRF. */
export type Target = string | GroundTarget | Star;

export interface Aim {
  readonly axis: BodyAxis;
  readonly target: Target;
}

export interface PointingLaw {
  readonly primary: Aim;
  readonly secondary: Aim;
}

export const DIRECTION_WORDS = {
  nadir: 'nadir',
  'geodetic-nadir': 'geodetic nadir',
  velocity: 'the inertial velocity',
  'ground-velocity': 'the velocity over the ground',
  'orbit-normal': 'the orbit normal',
} as const;

type DirectionWord = keyof typeof DIRECTION_WORDS;

export const directionWord = (text: string): DirectionWord | undefined =>
  (Object.keys(DIRECTION_WORDS) as DirectionWord[]).find((word) => sameName(word, text.trim()));

export const axisVector = (axis: BodyAxis): Vec3 =>
  typeof axis === 'string' ? byAxis((index) => (axis[1] === 'XYZ'[index] ? Number(`${axis[0]}1`) : 0)) : axis;

export function starVector({ raDeg, decDeg }: Star): Vec3 {
  const [ra, dec] = [raDeg, decDeg].map(toRadians);
  return [Math.cos(dec) * Math.cos(ra), Math.cos(dec) * Math.sin(ra), Math.sin(dec)];
}

const withMinus = (text: string) => text.replaceAll('-', '−');

const axisWords = (axis: BodyAxis) =>
  withMinus(typeof axis === 'string' ? axis : `(${axis.map((part) => roundToDigits(part, 4)).join(', ')})`);

function nameWords(name: string): string {
  const upper = name.toUpperCase();
  return isMainBody(upper) ? BODIES[upper].phrase : name;
}

export function targetWords(target: Target): string {
  if (typeof target === 'string') {
    const word = directionWord(target);
    return word ? DIRECTION_WORDS[word] : nameWords(target);
  }
  if ('raDeg' in target) return withMinus(`right ascension ${target.raDeg}°, declination ${target.decDeg}°`);
  const { latDeg, lonDeg, heightM, body } = target;
  const place = `${Math.abs(latDeg)}° ${latDeg < 0 ? 'S' : 'N'} ${Math.abs(lonDeg)}° ${lonDeg < 0 ? 'W' : 'E'}`;
  const height = heightM ? withMinus(` (height ${heightM} m)`) : '';
  return `the ground at ${place}${height}${body ? ` on ${nameWords(body)}` : ''}`;
}

function aimWords({ target }: Aim, preposition: string): string {
  const isAlong = typeof target === 'string' && /velocity|normal/.test(directionWord(target) ?? '');
  return `${isAlong ? 'along' : preposition} ${targetWords(target)}`;
}

/** A sentence without its full stop. */
export const lawWords = ({ primary, secondary }: PointingLaw): string =>
  `${axisWords(primary.axis)} points ${aimWords(primary, 'at')}, and ${axisWords(secondary.axis)} as nearly as it can ${aimWords(secondary, 'toward')}`;
