import { expressInB, multiply, type Quaternion } from '../../../math/quaternion.ts';
import { addScaled, byAxis, dot, norm, scale, subtract, type Vec3, ZERO } from '../../../math/vector.ts';
import { hiddenSlews, interpolationErrorS, type Stretch } from './coarse.ts';
import { type Guess, type Logs, overlapS, type Pair, pairAt, pairsOf, turningPairsOf } from './pairs.ts';
import { FEWEST_PAIRS, mountingOf } from './rough-fit.ts';
import {
  errorOfSum,
  meanOf,
  meanVector,
  medianAttitude,
  quantile,
  rootMeanSquare,
  turnBetweenRad,
  turnedBy,
} from './statistics.ts';

/** Times the median residual. That is four standard deviations even where the noise is all about one axis. */
const OUTLIER_FROM = 6;
/** No residual under 4″ is an outlier. */
const NEVER_OUTLIER_RAD = 2e-5;
/** An effect counts once it is this many standard errors. */
export const SIGNIFICANT = 4;
const MOST_PASSES = 8;
/** The median of fewer could be one glitch. */
const FEWEST_TURNING = 3;
/** A turn between rows of the sparser log may be off by this share of itself, however well its rows fit. */
const INTERPOLATED_SHARE = 0.05;
/** What is left of two copies of one history, by their digits and the interpolation: 0.04″. */
export const ROUNDING_RAD = 2e-7;
const ROUNDING_S = 1e-6;

export interface Fit extends Guess {
  /** From the expected body's axes to the observed body's. */
  readonly mounting: Quaternion;
  /** Standard errors: about each of the observed body's axes, and of the offset. Infinite where the motion cannot tell it. */
  readonly mountingErrorRad: Vec3;
  readonly offsetErrorS: number;
  /** Root mean square, without the outliers. */
  readonly residualRad: number;
  readonly outlierFromRad: number;
  readonly pairCount: number;
  readonly outlierCount: number;
  /** The most outliers in a row, and the time from the first of those to the last. */
  readonly longestRun: { readonly count: number; readonly startS: number; readonly stopS: number };
  /** In the observed body's axes. */
  readonly meanRateRadS: Vec3;
}

export const residualOf = ({ expected, observed }: Pair, mounting: Quaternion): Vec3 =>
  turnBetweenRad(multiply(expected, mounting), observed);

/** The pairs of a fit: spread over the overlap, and in every slew that those might step over. */
function fittedPairs(logs: Logs, guess: Guess, most: number) {
  const [spread, turning] = [pairsOf(logs, guess, most), turningPairsOf(logs, guess, most / 4)];
  const pairs = [...spread, ...turning]
    .sort((a, b) => a.timeS - b.timeS)
    .filter((pair, index, all) => pair.timeS !== all[index - 1]?.timeS);
  return { pairs, turning };
}

/** The mean mounting of the pairs that are no outliers. What is usual while the body turns is no outlier. */
function settleMounting(pairs: readonly Pair[], turning: readonly Pair[]) {
  const stride = Math.ceil(pairs.length / 500);
  const start = medianAttitude(pairs.filter((_, index) => index % stride === 0).map(mountingOf));
  const fromStart = pairs.map((pair) => residualOf(pair, start));
  const usualRad = [fromStart, turning.map((pair) => residualOf(pair, start))]
    .filter(({ length }) => length >= FEWEST_TURNING)
    .map((residuals) => quantile(residuals.map(norm), 0.5));
  const outlierFromRad = Math.max(NEVER_OUTLIER_RAD, OUTLIER_FROM * Math.max(...usualRad));
  const isKept = fromStart.map((residual) => norm(residual) <= outlierFromRad);
  const kept = fromStart.filter((_, index) => isKept[index]);
  const mean = meanVector(kept);
  return {
    mounting: turnedBy(start, mean),
    outlierFromRad,
    isKept,
    kept: pairs.filter((_, index) => isKept[index]),
    residuals: kept.map((residual) => subtract(residual, mean)),
  };
}

/**
 * How each log's body rate departs from its mean, over a baseline that is long enough to lift it from the noise. Only
 * that departure tells a delay from a mounting angle. It is zero where either log has a gap or an outlier, and
 * across a hidden slew.
 */
function rateChanges(
  logs: Logs,
  guess: Guess,
  pairs: readonly Pair[],
  mounting: Quaternion,
  baselineS: number,
  outlierFromRad: number,
  hidden: readonly Stretch[],
) {
  const rates = pairs.map(({ timeS }) => {
    if (hidden.some(([startS, stopS]) => startS < timeS + baselineS / 2 && stopS > timeS - baselineS / 2))
      return undefined;
    const [from, to] = [pairAt(logs, guess, timeS - baselineS / 2), pairAt(logs, guess, timeS + baselineS / 2)];
    if (!from || !to) return undefined;
    const expected = expressInB(mounting, turnBetweenRad(from.expected, to.expected));
    const observed = turnBetweenRad(from.observed, to.observed);
    const isSound = norm(subtract(expected, observed)) <= 2 * outlierFromRad + INTERPOLATED_SHARE * norm(expected);
    return isSound ? [scale(expected, 1 / baselineS), scale(observed, 1 / baselineS)] : undefined;
  });
  const means = [0, 1].map((log) => meanVector(rates.flatMap((each) => (each ? [each[log]] : []))));
  const [expected, observed] = means.map((mean, log) => rates.map((each) => (each ? subtract(each[log], mean) : ZERO)));
  return { expected, observed, meanRateRadS: means[0] };
}

function longestRunOf(pairs: readonly Pair[], isKept: readonly boolean[]): Fit['longestRun'] {
  let [longest, count] = [{ count: 0, startS: 0, stopS: 0 }, 0];
  pairs.forEach(({ timeS }, index) => {
    count = isKept[index] ? 0 : count + 1;
    if (count > longest.count) longest = { count, startS: pairs[index - count + 1].timeS, stopS: timeS };
  });
  return longest;
}

/**
 * Least squares for the mounting and the offset, with r = δm − ω δτ. The slope is taken from the product of the two
 * logs' rates, whose noises are independent: one log's alone would pass its noise off as motion.
 */
export function fit(logs: Logs, guess: Guess, most: number, noiseRad: number): Fit | undefined {
  const [startS, stopS] = overlapS(logs, guess.offsetS);
  const turnS = logs.expected.timeToTurnS(Math.min(0.5, Math.max(60 * noiseRad, 1e-4)));
  const baselineS = Math.min(
    Math.max(turnS, 4 * logs.expected.stepS, Math.min(4 * logs.observed.stepS, logs.expected.timeToTurnS(1))),
    (stopS - startS) / 8,
    logs.expected.timeToTurnS(2),
  );
  let { offsetS } = guess;
  for (let pass = 1; ; pass++) {
    const present = { ...guess, offsetS };
    const { pairs, turning } = fittedPairs(logs, present, most);
    if (pairs.length < FEWEST_PAIRS) return undefined;
    const { mounting, outlierFromRad, isKept, kept, residuals } = settleMounting(pairs, turning);
    const hidden = hiddenSlews(logs, offsetS, kept, 2 * outlierFromRad);
    const changes = rateChanges(logs, present, kept, mounting, baselineS, outlierFromRad, hidden);
    const products = changes.expected.map((change, index) => dot(change, changes.observed[index]));
    const slope = meanOf(products) * kept.length;
    const ownSlope = changes.expected.reduce((sum, change) => sum + dot(change, change), 0);
    const otherSlope = changes.observed.reduce((sum, change) => sum + dot(change, change), 0);
    // The two must agree on the changes far better than unrelated noise would, and the changes be more than rounding.
    const likeness = slope / Math.sqrt(ownSlope * otherSlope);
    const independent = Math.min(kept.length, (stopS - startS) / Math.max(logs.expected.stepS, logs.observed.stepS));
    const isTold =
      likeness > Math.min(0.9, SIGNIFICANT / Math.sqrt(independent)) &&
      Math.sqrt(slope / kept.length) * baselineS > ROUNDING_RAD;
    const pullsS = residuals.map((residual, index) => (isTold ? -dot(changes.expected[index], residual) / slope : 0));
    const stepS = meanOf(pullsS) * kept.length;
    const offsetErrorS = isTold ? Math.max(errorOfSum(pullsS), ROUNDING_S) : Infinity;
    if (pass < MOST_PASSES && Math.abs(stepS) > offsetErrorS / 5) {
      offsetS += stepS;
      continue;
    }
    const { meanRateRadS } = changes;
    const leversS = changes.expected.map((change) => norm(change) / slope);
    // Failing all else, the hidden slews bound the offset. One may be hidden only by being taken for outliers.
    const slackS = isTold
      ? interpolationErrorS(logs, offsetS, kept, leversS)
      : hidden.reduce((most, [fromS, toS]) => Math.max(most, (toS - fromS) / 2), 0);
    const pullsRad = residuals.map((residual, index) =>
      addScaled(scale(residual, 1 / kept.length), meanRateRadS, pullsS[index]),
    );
    return {
      ...present,
      mounting,
      mountingErrorRad: byAxis((axis) =>
        Math.max(errorOfSum(pullsRad.map((pull) => pull[axis])), Math.abs(meanRateRadS[axis]) * slackS),
      ),
      offsetErrorS: isTold ? Math.max(offsetErrorS, slackS) : slackS || Infinity,
      residualRad: rootMeanSquare(residuals.map(norm)),
      outlierFromRad,
      pairCount: pairs.length,
      outlierCount: pairs.length - kept.length,
      longestRun: longestRunOf(pairs, isKept),
      meanRateRadS,
    };
  }
}

/** Whether `rival` leaves plainly more than `best` does, row for row. */
export function isWorse(logs: Logs, rival: Fit, best: Fit, most: number): boolean {
  // Interpolation smooths the noise by up to a third, as the offset puts the rows between the other log's.
  const phase = Math.abs(rival.offsetS - best.offsetS) / Math.min(logs.expected.stepS, logs.observed.stepS);
  const leastExcess = (0.02 + Math.min(0.7, 3 * phase)) * best.residualRad ** 2 + ROUNDING_RAD ** 2;
  const mostRad = Math.max(rival.outlierFromRad, best.outlierFromRad);
  const [ofRival, ofBest] = [rival, best].map((each) =>
    pairsOf(logs, each, most).map((pair) => Math.min(mostRad, norm(residualOf(pair, each.mounting))) ** 2),
  );
  const excess = meanOf(ofRival) - meanOf(ofBest);
  const error =
    ofRival.length === ofBest.length && phase < 1
      ? errorOfSum(ofRival.map((square, index) => square - ofBest[index])) / ofBest.length
      : errorOfSum(ofBest) / ofBest.length;
  return rival.residualRad > 2 * best.residualRad + ROUNDING_RAD || excess > Math.max(leastExcess, SIGNIFICANT * error);
}
