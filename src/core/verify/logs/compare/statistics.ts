import { conjugate, fromAxisAngle, IDENTITY, multiply, type Quaternion } from '../../../math/quaternion.ts';
import { addScaled, norm, scale, type Vec3, ZERO } from '../../../math/vector.ts';

export const quantile = (values: readonly number[], part: number): number =>
  Float64Array.from(values).sort()[Math.min(values.length - 1, Math.floor(part * values.length))];

export const meanOf = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export const rootMeanSquare = (values: readonly number[]): number =>
  Math.sqrt(meanOf(values.map((value) => value ** 2)));

export const meanVector = (vectors: readonly Vec3[]): Vec3 =>
  vectors.reduce((sum, vector) => addScaled(sum, vector, 1 / vectors.length), ZERO);

/** The short turn from one attitude to another, as an axis times an angle, in the axes of either. */
export function turnBetweenRad(from: Quaternion, to: Quaternion): Vec3 {
  const { s, v } = multiply(conjugate(from), to);
  const sine = norm(v);
  return sine === 0 ? ZERO : scale(v, ((s < 0 ? -2 : 2) * Math.atan2(sine, Math.abs(s))) / sine);
}

export function turnedBy(attitude: Quaternion, turnRad: Vec3): Quaternion {
  const angleRad = norm(turnRad);
  return multiply(attitude, angleRad === 0 ? IDENTITY : fromAxisAngle(scale(turnRad, 1 / angleRad), angleRad));
}

const STARTS = 5;
const PASSES = 4;

/** The attitude with the least sum of angles to the others, which outliers hardly move: Weiszfeld's iteration. */
export function medianAttitude(attitudes: readonly Quaternion[]): Quaternion {
  const spread = (count: number) =>
    Array.from({ length: count }, (_, place) => attitudes[Math.floor(((place + 0.5) * attitudes.length) / count)]);
  const others = spread(3 * STARTS + 1);
  const distance = (start: Quaternion) =>
    quantile(
      others.map((other) => norm(turnBetweenRad(start, other))),
      0.5,
    );
  let [median] = spread(STARTS)
    .map((start) => [start, distance(start)] as const)
    .reduce((best, each) => (each[1] < best[1] ? each : best));
  // Samples nearer than the usual one count alike, or the start would hold on to the answer.
  let nearRad = distance(median);
  for (let pass = 0; pass < PASSES; pass++) {
    let [sum, weights] = [ZERO, 0];
    for (const attitude of attitudes) {
      const turnRad = turnBetweenRad(median, attitude);
      const weight = 1 / Math.max(norm(turnRad), nearRad, 1e-15);
      sum = addScaled(sum, turnRad, weight);
      weights += weight;
    }
    median = turnedBy(median, scale(sum, 1 / weights));
    nearRad *= 0.8;
  }
  return median;
}

const BLOCKS = 24;

/**
 * The standard error of a sum whose terms are in order of time. It comes from the scatter of the sums over a few long
 * stretches, since the errors of neighbouring rows are seldom independent. It is never less than if they were,
 * as it would be where a brief slew puts every term that counts into one stretch.
 */
export function errorOfSum(terms: readonly number[]): number {
  const blocks = Math.min(BLOCKS, terms.length);
  const mean = meanOf(terms);
  const sums = new Float64Array(blocks);
  terms.forEach((term, index) => {
    sums[Math.floor((index * blocks) / terms.length)] += term - mean;
  });
  const byBlocks = (sums.reduce((total, sum) => total + sum ** 2, 0) * blocks) / Math.max(1, blocks - 1);
  const byTerms = terms.reduce((total, term) => total + (term - mean) ** 2, 0);
  return Math.sqrt(Math.max(byBlocks, byTerms));
}
