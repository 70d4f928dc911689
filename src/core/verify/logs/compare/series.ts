import { conjugate, multiply, type Quaternion } from '../../../math/quaternion.ts';
import { toDegrees } from '../../../math/units.ts';
import { norm, subtract } from '../../../math/vector.ts';
import { type Fit, residualOf } from './fit.ts';
import { type Guess, type Logs, overlapS, pairAt, pairsOf } from './pairs.ts';

/** About the observed body's X, Y and Z, in degrees. A null stands for an outlier, a gap or a wrap. */
export interface Residuals {
  /** From the start of the overlap. */
  readonly timesS: readonly number[];
  readonly byAxisDeg: readonly (readonly (number | null)[])[];
}

const CHART_ROWS = 500;
const GAP_STEPS = 5;

export function residualsOf(logs: Logs, fit: Guess & Pick<Fit, 'mounting' | 'outlierFromRad'>): Residuals | undefined {
  const pairs = pairsOf(logs, fit, CHART_ROWS);
  if (pairs.length < 2) return undefined;
  const [startS, stopS] = overlapS(logs, fit.offsetS);
  const gapS = GAP_STEPS * Math.max((stopS - startS) / CHART_ROWS, logs.expected.stepS, logs.observed.stepS);
  const residuals = pairs.map((pair) => residualOf(pair, fit.mounting));
  const rows = pairs.flatMap((pair, index) => {
    const residual = residuals[index];
    // Past a half turn the difference goes the other way round, which is no motion to draw.
    const wraps = norm(subtract(residual, residuals[index - 1] ?? residual)) > Math.PI;
    const row = { timeS: pair.timeS - startS, residual: norm(residual) > fit.outlierFromRad ? undefined : residual };
    const stepS = pair.timeS - (pairs[index - 1] ?? pair).timeS;
    return stepS > gapS || wraps ? [{ timeS: row.timeS - stepS / 2, residual: undefined }, row] : row;
  });
  return {
    timesS: rows.map(({ timeS }) => timeS),
    byAxisDeg: [0, 1, 2].map((axis) => rows.map(({ residual }) => (residual ? toDegrees(residual[axis]) : null))),
  };
}

/** Attitudes at even steps, each from the expected log's reference, for the picture. */
export interface Motions {
  readonly expected: readonly Quaternion[];
  /** The observed log as it claims to be, at the same time stamps. */
  readonly observed: readonly Quaternion[];
  readonly fixed?: readonly Quaternion[];
  readonly spanS: number;
}

const POSES = 240;
const POSE_TURN_RAD = 0.04;

/** As much of the overlap as the eye can follow. A gap, or a pair that is an outlier, is passed over. */
export function motionsOf(logs: Logs, claimed: Guess, fit: Fit | undefined): Motions {
  const { expected, observed } = logs;
  const [startS, stopS] = fit ? overlapS(logs, fit.offsetS) : [expected.startS, expected.stopS];
  const stepS = Math.min((stopS - startS) / POSES, expected.timeToTurnS(POSE_TURN_RAD));
  const [firstS, lastS] = overlapS(logs, 0);
  // Logs whose stamps do not meet are each shown from their own start.
  const shown = firstS < lastS ? claimed : { ...claimed, offsetS: observed.startS - expected.startS };
  const beginS = Math.max(startS, overlapS(logs, shown.offsetS)[0]);
  const inReference = (guess: Guess, timeS: number) => {
    const [pair, toReference] = [pairAt(logs, guess, timeS), guess.frame.toReference(timeS)];
    return pair && toReference && { pair, attitude: multiply(conjugate(toReference), pair.observed) };
  };
  const rows: { expected: Quaternion; observed?: Quaternion; fixed?: Quaternion }[] = [];
  for (let step = 0; rows.length < POSES && step < 50 * POSES; step++) {
    const timeS = (beginS < stopS ? beginS : startS) + step * stepS;
    const [truth, after] = [expected.at(timeS), fit && inReference(fit, timeS)];
    if (!truth || (fit && !(after && norm(residualOf(after.pair, fit.mounting)) <= fit.outlierFromRad))) continue;
    const fixed = fit && after && multiply(after.attitude, conjugate(fit.mounting));
    rows.push({ expected: truth, observed: inReference(shown, timeS)?.attitude ?? rows.at(-1)?.observed, fixed });
  }
  const firstSeen = rows.find((row) => row.observed)?.observed;
  return {
    expected: rows.map((row) => row.expected),
    observed: rows.flatMap((row) => row.observed ?? firstSeen ?? []),
    fixed: fit && rows.flatMap((row) => row.fixed ?? []),
    spanS: rows.length * stepS,
  };
}
