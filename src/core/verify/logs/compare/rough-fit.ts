import { leastBetween } from '../../../math/least.ts';
import {
  conjugate,
  fromList,
  multiply,
  normalize,
  type Quaternion,
  type QuaternionList,
} from '../../../math/quaternion.ts';
import { clamp } from '../../../math/units.ts';
import { norm } from '../../../math/vector.ts';
import { fixedFrame } from './frames.ts';
import { type Guess, type Logs, type Pair, pairsOf, turningPairsOf } from './pairs.ts';
import type { Scan } from './scan.ts';
import { meanOf, medianAttitude, turnBetweenRad } from './statistics.ts';

export const FEWEST_PAIRS = 5;
const PAIRS = 120;
const [LEAST_MISFIT_RAD, MOST_MISFIT_RAD] = [1e-7, 0.3];
const PASSES = 14;
const MOST_MOVES = 6;

export interface RoughFit extends Guess {
  /** What is left once the best mounting is taken out: the geometric mean, which a few outliers hardly move. */
  readonly misfitRad: number;
  /** Whether the overlap has any unsteady motion. */
  readonly isTurning: boolean;
}

const NO_FIT = { misfitRad: Infinity, isTurning: false };

export const mountingOf = ({ expected, observed }: Pair): Quaternion => multiply(conjugate(expected), observed);

export function roughFit(logs: Logs, guess: Guess, most = PAIRS): RoughFit {
  const mountings = pairsOf(logs, guess, most).map(mountingOf);
  if (mountings.length < FEWEST_PAIRS) return { ...guess, ...NO_FIT };
  const median = medianAttitude(mountings);
  const logMisfit = (some: readonly Quaternion[]) =>
    meanOf(some.map((each) => Math.log(clamp(norm(turnBetweenRad(median, each)), LEAST_MISFIT_RAD, MOST_MISFIT_RAD))));
  // The slews count as much as the whole, however brief they are.
  const turning = turningPairsOf(logs, guess, most / 3).map(mountingOf);
  const isTurning = turning.length > 0;
  const misfits = [mountings, ...(isTurning ? [turning] : [])].map(logMisfit);
  return { ...guess, misfitRad: Math.exp(meanOf(misfits)), isTurning };
}

/**
 * The best offset within a step or two of the scan's. The search moves on for as long as the best lies at its edge and
 * gains. Undefined where the misfit is more than so small a change could mend.
 */
export function withBestOffset(
  guess: Guess,
  { stepS, stepRad }: Scan,
  fitOf: (guess: Guess) => RoughFit,
): RoughFit | undefined {
  const reachS = 1.5 * stepS;
  let best = fitOf(guess);
  if (best.misfitRad > MOST_MISFIT_RAD / 2 + stepRad) return undefined;
  for (let move = 0; move < MOST_MOVES; move++) {
    const misfitAt = (offsetS: number) => fitOf({ ...guess, offsetS }).misfitRad;
    const { at, value } = leastBetween(misfitAt, best.offsetS - reachS, best.offsetS + reachS, PASSES);
    if (!(value < best.misfitRad)) break;
    const isAtEdge = Math.abs(at - best.offsetS) > 0.9 * reachS && value < 0.9 * best.misfitRad;
    best = fitOf({ ...guess, offsetS: at });
    if (!isAtEdge) break;
  }
  return best;
}

const BASIS: readonly QuaternionList[] = [
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
];
const SQUARINGS = 16;
/** A turn is the same size in both logs, unless one of its ends is an outlier. */
const SAME_SIZE = 0.02;

const listOf = ({ s, v }: Quaternion) => [s, ...v];

/**
 * The mounting M that best carries one body's turns onto the other's, a M = M b, whatever their reference frames:
 * the first eigenvector of the sum of the maps M → a* M b, by repeated squaring.
 */
function mountingFromTurns(pairs: readonly Pair[]): Quaternion {
  let matrix = BASIS.map((row) => row.map((part) => part * 2 * pairs.length));
  pairs.forEach((pair, index) => {
    const other = pairs[(index + Math.ceil(pairs.length / 7)) % pairs.length];
    const [a, b] = (['expected', 'observed'] as const).map((body) => multiply(conjugate(pair[body]), other[body]));
    if (Math.abs(Math.abs(a.s) - Math.abs(b.s)) > SAME_SIZE || Math.abs(a.s) < 5 * SAME_SIZE) return;
    BASIS.forEach((unit, row) => {
      listOf(multiply(multiply(conjugate(a), fromList(unit)), b)).forEach((part, column) => {
        matrix[row][column] += Math.sign(a.s * b.s) * part;
        matrix[column][row] += Math.sign(a.s * b.s) * part;
      });
    });
  });
  for (let pass = 0; pass < SQUARINGS; pass++) {
    const rows = matrix;
    const trace = rows.reduce((sum, row, place) => sum + row[place], 0);
    matrix = rows.map((row) =>
      rows.map((other) => row.reduce((sum, part, place) => sum + part * other[place], 0) / trace ** 2),
    );
  }
  const [s, x, y, z] = matrix.toSorted((a, b) => Math.hypot(...b) - Math.hypot(...a))[0];
  return normalize({ s, v: [x, y, z] });
}

/** The guess, from whatever fixed frame suits it best. `guess.frame` is the expected log's own. */
export function withFreeFrame(logs: Logs, guess: Guess, most = PAIRS): RoughFit {
  const pairs = pairsOf(logs, guess, most);
  if (pairs.length < FEWEST_PAIRS) return { ...guess, ...NO_FIT };
  const mounting = mountingFromTurns(pairs);
  const frames = pairs.map(({ expected, observed }) => multiply(observed, conjugate(multiply(expected, mounting))));
  return roughFit(logs, { ...guess, frame: fixedFrame(medianAttitude(frames)) }, most);
}
