import { conjugate, IDENTITY, multiply, separationRad } from '../../../math/quaternion.ts';
import { toRadians } from '../../../math/units.ts';
import { cross, norm, subtract, unit } from '../../../math/vector.ts';
import { QUATERNION_STYLES, type QuaternionStyle } from '../../readings.ts';
import { type Fit, fit, ROUNDING_RAD, residualOf } from './fit.ts';
import { FAMILY_RAD, type Frame, fixedFrame } from './frames.ts';
import { type Guess, type Logs, pairsOf } from './pairs.ts';
import { type RoughFit, roughFit, withBestOffset, withFreeFrame } from './rough-fit.ts';
import { Scan } from './scan.ts';
import { medianAttitude, quantile, rootMeanSquare, turnBetweenRad } from './statistics.ts';
import type { Track } from './track.ts';

/** The rows that rival explanations are weighed on. */
export const WEIGHED_PAIRS = 3000;
const MOST_FINALISTS = 5;
/** Nothing that leaves more than this, or that takes more of the rows for outliers, is an explanation. */
const MOST_RESIDUAL_RAD = toRadians(5);
const MOST_OUTLIERS = 0.25;
/**
 * A residual must be near the logs' own noise, or so small a part of the motion that chance cannot give it. Any two
 * steady spins are alike, so for the whole motion that part is far smaller than for its unsteady share.
 */
const NOISE_TIMES = 2;
const OF_UNSTEADY_MOTION = 0.03;
const OF_ALL_MOTION = 0.002;

export interface Weighed extends Fit {
  /** As a rough fit has it, outliers and all. */
  readonly misfitRad: number;
  /** How far the expected body strays from its middle attitude, over the overlap. */
  readonly motionRad: number;
  /** How far its turns over an eighth of the overlap differ from one to the next. */
  readonly unsteadyRad: number;
  readonly isAcceptable: boolean;
}

export const noiseOf = ({ expected, observed }: Logs): number =>
  Math.hypot(expected.roughnessRad(), observed.roughnessRad());

export function weigh(logs: Logs, guess: Guess, most: number, noiseRad: number): Weighed | undefined {
  const found = fit(logs, guess, most, noiseRad);
  if (!found) return undefined;
  const pairs = pairsOf(logs, found, 400);
  const misfitsRad = pairs.map((pair) => norm(residualOf(pair, found.mounting)));
  // Motion that the fit takes for outliers is no evidence for it.
  const attitudes = pairs.filter((_, at) => misfitsRad[at] <= found.outlierFromRad).map(({ expected }) => expected);
  if (attitudes.length === 0) return undefined;
  const middle = medianAttitude(attitudes);
  const motionRad = rootMeanSquare(attitudes.map((each) => separationRad(middle, each)));
  const lag = Math.max(1, attitudes.length >> 3);
  const turns = attitudes.slice(lag).map((each, index) => turnBetweenRad(attitudes[index], each));
  const unsteadyRad =
    quantile(
      turns.slice(lag).map((turn, index) => norm(subtract(turn, turns[index]))),
      0.7,
    ) || 0;
  const allowedRad = Math.min(
    MOST_RESIDUAL_RAD,
    Math.max(NOISE_TIMES * noiseRad + 50 * ROUNDING_RAD, OF_UNSTEADY_MOTION * unsteadyRad, OF_ALL_MOTION * motionRad),
  );
  // The closer a fit, the more rows it calls outliers. Those that a rougher one could keep must not count against it.
  const farRad = Math.max(found.outlierFromRad, allowedRad);
  const farCount = misfitsRad.filter((misfitRad) => misfitRad > farRad).length;
  // Slid far enough, a hold of one log meets a hold of the other, which shows nothing if either also slews.
  const strayRad = 10 * (motionRad + found.residualRad) + 50 * ROUNDING_RAD;
  const movesElsewhere = (log: Track) => log.turning.timesS.length > 0 || log.timeToTurnS(strayRad) < Infinity;
  const isChance =
    found.offsetS !== 0 && found.offsetErrorS === Infinity && [logs.expected, logs.observed].some(movesElsewhere);
  return {
    ...found,
    misfitRad: roughFit(logs, found, 1000).misfitRad,
    motionRad,
    unsteadyRad,
    isAcceptable: !isChance && found.residualRad <= allowedRad && farCount <= MOST_OUTLIERS * pairs.length,
  };
}

/** How much the body's turns lean away from the axis of the largest. With none, a frame's turn about it passes for a mounting. */
export function leanOfTurnsRad(logs: Logs, guess: Guess): number {
  const attitudes = pairsOf(logs, guess, 200).map(({ expected }) => expected);
  const turns = attitudes.map((each) => multiply(conjugate(attitudes[attitudes.length >> 1]), each).v);
  const largest = turns.reduce((best, turn) => (norm(turn) > norm(best) ? turn : best));
  return 2 * rootMeanSquare(turns.map((turn) => norm(cross(turn, unit(largest)))));
}

/** Holds alone leave less than slews do, so those whose overlap has no slew compete only with each other. */
const finalists = (fits: readonly RoughFit[], stepS: number): RoughFit[] =>
  [true, false].flatMap((wanted) =>
    bestOf(
      fits.filter(({ isTurning }) => isTurning === wanted),
      stepS,
    ),
  );

/** Those that might be the best once their family's frames are tried, with no offset first. */
function bestOf(fits: readonly RoughFit[], stepS: number): RoughFit[] {
  const leastRad = Math.min(...fits.map(({ misfitRad }) => misfitRad));
  const near = fits.filter(
    ({ misfitRad }) => misfitRad < MOST_RESIDUAL_RAD + toRadians(4) && misfitRad <= 2 * leastRad + 1e-5,
  );
  const distinct = near.filter(
    (each, index) =>
      !near
        .slice(0, index)
        .some((other) => other.style === each.style && Math.abs(other.offsetS - each.offsetS) < stepS / 50),
  );
  const [best] = distinct.toSorted((a, b) => a.misfitRad - b.misfitRad);
  const nearest = distinct.sort((a, b) => Math.abs(a.offsetS) - Math.abs(b.offsetS)).slice(0, MOST_FINALISTS);
  return best ? [...new Set([...nearest, best])] : [];
}

/** Every explanation that came near. The families are tried in turn until one leaves nothing but noise. */
export function searchFits(
  logs: Logs,
  families: readonly (readonly (() => Frame)[])[],
  claimed: QuaternionStyle,
): Weighed[] {
  const scan = new Scan(logs);
  const noiseRad = noiseOf(logs);
  const weighed: Weighed[] = [];
  const isSettled = () =>
    weighed.some(
      (each) =>
        each.isAcceptable &&
        each.residualRad <= NOISE_TIMES * noiseRad + 50 * ROUNDING_RAD &&
        // Under too little motion, a mounting hides the turn to another family's frame.
        leanOfTurnsRad(logs, each) * FAMILY_RAD > each.residualRad,
    );
  for (const [makeHead, ...makeOthers] of families) {
    const frame = makeHead();
    const found = finalists(
      [
        ...QUATERNION_STYLES.map((style) => roughFit(logs, { style, frame, offsetS: 0 })),
        ...scan
          .shifts(frame)
          .flatMap((shift) => withBestOffset({ ...shift, frame }, scan, (guess) => roughFit(logs, guess)) ?? []),
      ],
      scan.stepS,
    );
    for (const member of found.length > 0 ? [frame, ...makeOthers.map((make) => make())] : []) {
      weighed.push(
        ...found.flatMap((guess) => weigh(logs, { ...guess, frame: member }, WEIGHED_PAIRS, noiseRad) ?? []),
      );
    }
    if (isSettled()) return weighed;
  }
  if (weighed.some(({ isAcceptable }) => isAcceptable)) return weighed;

  // From a fixed frame of any attitude, the other scalar order reads as the other direction does.
  const styles = QUATERNION_STYLES.filter(({ order }) => order === claimed.order);
  const frame = fixedFrame(IDENTITY);
  const free = (most?: number) => (guess: Guess) => withFreeFrame(logs, { ...guess, frame }, most);
  const offsetsS = [0, ...scan.shifts(undefined).map(({ offsetS }) => offsetS)];
  const tried = styles.flatMap((style) => offsetsS.map((offsetS) => free()({ style, frame, offsetS })));
  const hopeful = tried
    .sort((a, b) => a.misfitRad - b.misfitRad)
    .slice(0, 2)
    .filter(({ misfitRad }) => misfitRad < 2 * MOST_RESIDUAL_RAD);
  for (const guess of finalists(
    hopeful.flatMap((each) => withBestOffset(each, scan, free()) ?? []),
    scan.stepS,
  )) {
    const first = weigh(logs, free(WEIGHED_PAIRS)(guess), WEIGHED_PAIRS, noiseRad);
    const second = first && weigh(logs, free(WEIGHED_PAIRS)(first), WEIGHED_PAIRS, noiseRad);
    // With a frame to spare, any two short or nearly steady motions of one rate would match.
    if (second && second.residualRad < OF_UNSTEADY_MOTION * second.unsteadyRad && Number.isFinite(second.offsetErrorS))
      weighed.push(second);
  }
  return weighed;
}
