import { lastAtOrBefore } from '../../../math/interpolation.ts';
import { conjugate, multiply, type Quaternion } from '../../../math/quaternion.ts';
import { clamp } from '../../../math/units.ts';
import { QUATERNION_STYLES, type QuaternionStyle } from '../../readings.ts';
import type { Frame } from './frames.ts';
import { expectedIn, type Logs, styled } from './pairs.ts';

/** The turn in a step of the scan, and that over which two attitudes are compared. */
const STEP_RAD = 0.08;
const LAG_RAD = 0.7;
const FEWEST_STEPS = 200;
const MOST_STEPS = 150_000;
/** The logs must share this much of the shorter one. */
const LEAST_OVERLAP = 0.25;
const PROBES = 48;
const FEWEST_PROBES = 6;
/** A misfit counts no further than this, so that an outlier spoils only its own probe. */
const MOST_MISFIT_RAD = 0.5;
/** A shift is worth fitting if its misfit is within this many times the best, and half a step. */
const NEAR_BEST = 2;
/** And it must leave under this part of the turns themselves. */
const WORTH_OF_TURN = 0.6;
const KEPT_EACH_WAY = 3;
/** Between 0 and 1, by the golden ratio, so that any first few are evenly spread. */
const SCATTER = Float64Array.from({ length: 4 * PROBES }, (_, place) => ((place * (Math.sqrt(5) - 1)) / 2) % 1);

export interface Shift {
  readonly style: QuaternionStyle;
  readonly offsetS: number;
  readonly misfitRad: number;
}

/**
 * Slides one log along the other. What it compares is the turn over a short lag, as seen in the reference frame:
 * q(t + lag) q(t)*, from which any mounting cancels.
 */
export class Scan {
  readonly stepS: number;
  /** About how far the body turns in a step. */
  readonly stepRad: number;
  private readonly lag: number;
  private readonly leastOverlap: number;
  private readonly observedTurns: readonly Float64Array[];

  constructor(private readonly logs: Logs) {
    const { expected, observed } = logs;
    const [shorterS, longerS] = [expected, observed].map((each) => each.stopS - each.startS).sort((a, b) => a - b);
    this.stepS = Math.max(Math.min(expected.timeToTurnS(STEP_RAD), shorterS / FEWEST_STEPS), longerS / MOST_STEPS);
    this.stepRad = (STEP_RAD * this.stepS) / expected.timeToTurnS(STEP_RAD);
    this.leastOverlap = (LEAST_OVERLAP * shorterS) / this.stepS;
    this.lag = Math.max(1, Math.round(Math.min(expected.timeToTurnS(LAG_RAD) / this.stepS, this.leastOverlap / 2)));
    const written = this.sample(observed, (timeS) => observed.at(timeS));
    this.observedTurns = QUATERNION_STYLES.map((style) =>
      this.turnsOf(written.map((each) => each && styled(each, style))),
    );
  }

  /** The best shifts, and the good ones nearest to none. With no frame, only the size of each turn is compared. */
  shifts(frame: Frame | undefined): Shift[] {
    const { logs, stepS, lag } = this;
    const { expected } = logs;
    const turns = this.turnsOf(
      this.sample(expected, (timeS) => (frame ? expectedIn(logs, frame, timeS) : expected.at(timeS))),
    );
    const lastStep = turns.length / 4 - 1;
    // Any hold matches any other, so the slews are probed by themselves too.
    const slews = expected.turning.timesS
      .map(
        (timeS, place) =>
          Math.floor((timeS - expected.startS) / stepS) - Math.floor(lag * SCATTER[place % SCATTER.length]),
      )
      .map((step) => clamp(step, 0, lastStep))
      .sort();
    const everywhere = Float64Array.from({ length: lastStep + 1 }, (_, step) => step);
    return [everywhere, ...(expected.turning.isBrief ? [slews] : [])]
      .flatMap((steps) => this.bestShifts(turns, steps, !frame))
      .filter(
        ({ style, offsetS }, index, all) =>
          index === all.findIndex((other) => other.style === style && other.offsetS === offsetS),
      );
  }

  private bestShifts(turns: Float64Array, steps: Float64Array, bySize: boolean): Shift[] {
    const { stepS } = this;
    const { expected, observed } = this.logs;
    const [count, otherCount] = [turns.length / 4, this.observedTurns[0].length / 4];
    const margin = Math.floor(clamp(this.leastOverlap - this.lag, 1, Math.min(count, otherCount)));
    const firstShift = margin - count;
    const offsetOf = (shift: number) => observed.startS - expected.startS + shift * stepS;
    const usualRad = meanTurnRad(turns, steps);
    let bestRad = MOST_MISFIT_RAD;
    const worthRad = () =>
      Math.min(NEAR_BEST * bestRad + STEP_RAD / 2, 0.9 * MOST_MISFIT_RAD, WORTH_OF_TURN * usualRad);
    // Every reading gives a turn the same size.
    const dips = QUATERNION_STYLES.slice(0, bySize ? 1 : 4).flatMap((style, place) => {
      const misfitsRad = new Float64Array(Math.max(0, otherCount - margin - firstShift + 1));
      for (let index = 0; index < misfitsRad.length; index++) {
        misfitsRad[index] = misfitAt(turns, this.observedTurns[place], steps, firstShift + index, worthRad(), bySize);
        bestRad = Math.min(bestRad, misfitsRad[index]);
      }
      const found: Shift[] = [];
      misfitsRad.forEach((misfitRad, index) => {
        const isDip = !(misfitsRad[index - 1] <= misfitRad || misfitsRad[index + 1] < misfitRad);
        if (isDip && misfitRad < worthRad()) found.push({ style, offsetS: offsetOf(firstShift + index), misfitRad });
      });
      return found;
    });
    const worthy = dips.filter(({ misfitRad }) => misfitRad < worthRad());
    const least = (measure: (shift: Shift) => number) =>
      worthy.toSorted((a, b) => measure(a) - measure(b)).slice(0, KEPT_EACH_WAY);
    return [...least(({ misfitRad }) => misfitRad), ...least(({ offsetS }) => Math.abs(offsetS))];
  }

  private sample({ startS, stopS }: Logs['expected'], at: (timeS: number) => Quaternion | undefined) {
    return Array.from({ length: Math.floor((stopS - startS) / this.stepS) + 1 }, (_, step) =>
      at(startS + step * this.stepS),
    );
  }

  /** Four numbers for each step, with the scalar not negative. NaN in a gap. */
  private turnsOf(attitudes: readonly (Quaternion | undefined)[]): Float64Array {
    const turns = new Float64Array(4 * Math.max(0, attitudes.length - this.lag)).fill(Number.NaN);
    for (let step = 0; step < turns.length / 4; step++) {
      const [from, to] = [attitudes[step], attitudes[step + this.lag]];
      if (!from || !to) continue;
      const { s, v } = multiply(to, conjugate(from));
      turns[4 * step] = Math.abs(s);
      for (let axis = 0; axis < 3; axis++) turns[4 * step + 1 + axis] = s < 0 ? -v[axis] : v[axis];
    }
    return turns;
  }
}

function meanTurnRad(turns: Float64Array, steps: Float64Array): number {
  const cosines = steps.map((step) => turns[4 * step]).filter((cosine) => cosine >= 0);
  return cosines.reduce((sum, cosine) => sum + Math.sqrt(8 * Math.max(0, 1 - cosine)), 0) / cosines.length;
}

/** Of ascending whole numbers. Where they are all of those from zero, it needs no search. */
function countUnder(steps: Float64Array, bound: number): number {
  const guess = clamp(bound, 0, steps.length);
  const isRight = (guess === 0 || steps[guess - 1] < bound) && (guess === steps.length || steps[guess] >= bound);
  return isRight ? guess : lastAtOrBefore(steps, bound - 1) + 1;
}

/** The mean angle between the two logs' turns at some of the `steps` that they share. Infinite once it must pass `mostRad`. */
function misfitAt(
  expected: Float64Array,
  observed: Float64Array,
  steps: Float64Array,
  shift: number,
  mostRad: number,
  bySize: boolean,
): number {
  const first = countUnder(steps, -shift);
  const width = countUnder(steps, observed.length / 4 - shift) - first;
  if (width < 2 * FEWEST_PROBES) return Infinity;
  let [sumRad, probes] = [0, 0];
  for (let tried = 0; tried < SCATTER.length && probes < PROBES; tried++) {
    const a = 4 * steps[first + Math.floor(SCATTER[tried] * width)];
    const b = a + 4 * shift;
    const [x, y, z] = [observed[b + 1], observed[b + 2], observed[b + 3]];
    const along = bySize
      ? Math.sqrt((x * x + y * y + z * z) * (1 - expected[a] ** 2))
      : x * expected[a + 1] + y * expected[a + 2] + z * expected[a + 3];
    const cosine = Math.abs(expected[a] * observed[b] + along);
    if (Number.isNaN(cosine)) continue;
    sumRad += Math.min(MOST_MISFIT_RAD, Math.sqrt(8 * Math.max(0, 1 - cosine)));
    probes++;
    // There is room for a few outliers among the first probes.
    if (sumRad > Math.min(mostRad * PROBES, 1.5 * mostRad * probes + 4 * MOST_MISFIT_RAD)) return Infinity;
  }
  return probes < FEWEST_PROBES ? Infinity : sumRad / probes;
}
