import { InputError } from '../../../errors.ts';
import { counted } from '../../../formats/text.ts';
import { conjugate, IDENTITY, type Quaternion, separationRad } from '../../../math/quaternion.ts';
import { toDegrees } from '../../../math/units.ts';
import { byAxis, mapVec3, type Vec3 } from '../../../math/vector.ts';
import { addSeconds, secondsBetween } from '../../../time/instant.ts';
import { taiMinusUtcS } from '../../../time/leap-seconds.ts';
import { toClockReading } from '../../../time/scales.ts';
import type { FrameTree } from '../../../tree/tree.ts';
import { type FourNumbers, QUATERNION_STYLES, type QuaternionStyle } from '../../readings.ts';
import { referenceAlternatives, referenceNamed, vehicleNamed, whereDefined } from '../../reference-alternatives.ts';
import { angleText } from '../../words.ts';
import type { AttitudeHistory } from '../history.ts';
import { frameFamilies } from './frames.ts';
import { type Judgement, judge, simplestOf } from './judge.ts';
import { forEachPair, type Guess, type Logs, overlapS } from './pairs.ts';
import { FEWEST_PAIRS } from './rough-fit.ts';
import { leanOfTurnsRad, noiseOf, searchFits, WEIGHED_PAIRS, type Weighed, weigh } from './search.ts';
import { type Motions, motionsOf, type Residuals, residualsOf } from './series.ts';
import { type Claim, type Slip, slipsOf } from './slips.ts';
import { Track } from './track.ts';

export interface CompareQuestion {
  /** It must state its convention. */
  readonly expected: AttitudeHistory;
  readonly observed: AttitudeHistory;
  /** What a table of bare numbers is meant to be. By default it is the standard's, from the expected log's reference. */
  readonly claimed?: Partial<QuaternionStyle> & { readonly reference?: string };
  /** Whose LVLH and other frames to try as the reference. */
  readonly vehicle?: string;
}

/** How the observed log comes from the expected one. Each error is one standard deviation. */
interface Explanation extends QuaternionStyle {
  readonly slips: readonly Slip[];
  /** What the observed log is measured from. Undefined for a fixed frame with no name. */
  readonly referenceId?: string;
  /** From the expected log's reference to that frame, where it does not turn. */
  readonly referenceToFrame?: Quaternion;
  readonly mounting: Quaternion;
  /** About the observed body's X, Y and Z. */
  readonly mountingErrorDeg: Vec3;
  readonly clockOffsetS: number;
  /** Undefined where the motion cannot tell the offset. */
  readonly clockOffsetErrorS?: number;
  readonly residualDeg: number;
  readonly rowsUsed: number;
  readonly outliers: number;
  readonly overlapS: number;
  /** One observed row as it was written. */
  readonly sample: FourNumbers;
}

export interface Comparison extends Judgement {
  readonly explanation?: Explanation;
  readonly expectedReferenceId: string;
  /** Root mean square over every row, with the observed log as it claims to be. Undefined where their stamps do not meet. */
  readonly differenceDeg?: number;
  readonly before?: Residuals;
  readonly after?: Residuals;
  readonly motions: Motions;
  readonly warnings: readonly string[];
}

/** More rows than this add nothing that the logs' slow errors do not swamp. */
const MOST_FITTED_PAIRS = 20_000;

/** The rows of a file that states its convention, as it wrote them. */
function asWritten({ parts, stated }: AttitudeHistory): Float64Array {
  if (!stated || (stated.style.order === 'scalar-first' && stated.style.direction === 'frame-to-body')) return parts;
  const [isLast, sign] = [stated.style.order === 'scalar-last', stated.style.direction === 'frame-to-body' ? 1 : -1];
  const written = new Float64Array(parts.length);
  for (let at = 0; at < parts.length; at += 4) {
    written[at + (isLast ? 3 : 0)] = parts[at];
    for (let axis = 1; axis < 4; axis++) written[at + axis - Number(isLast)] = sign * parts[at + axis];
  }
  return written;
}

const warningsOf = ({ name, warnings, isTimeScaleAssumed }: AttitudeHistory) =>
  [...warnings, ...(isTimeScaleAssumed ? ['It names no time scale, so its times are taken as UTC.'] : [])].map(
    (text) => `${name}: ${text}`,
  );

function differenceRad(logs: Logs, claimed: Guess): number | undefined {
  let [sum, count] = [0, 0];
  forEachPair(logs, claimed, Infinity, ({ expected, observed }) => {
    sum += separationRad(expected, observed) ** 2;
    count++;
  });
  return count > 0 ? Math.sqrt(sum / count) : undefined;
}

function explanationOf(logs: Logs, fit: Weighed, slips: readonly Slip[]): Explanation {
  const { style, frame, offsetErrorS } = fit;
  const [startS, stopS] = overlapS(logs, fit.offsetS);
  const { s, v } = logs.observed.row(logs.observed.count >> 1);
  // A frame that was fitted too takes up part of any error in the mounting.
  const sharedRad = frame.id === undefined ? fit.residualRad / (5 * leanOfTurnsRad(logs, fit)) : 0;
  return {
    ...style,
    slips,
    referenceId: frame.id,
    referenceToFrame: frame.fixed && conjugate(frame.fixed),
    mounting: fit.mounting,
    mountingErrorDeg: mapVec3(
      byAxis((axis) => Math.hypot(fit.mountingErrorRad[axis], sharedRad)),
      toDegrees,
    ),
    clockOffsetS: fit.offsetS,
    clockOffsetErrorS: Number.isFinite(offsetErrorS) ? offsetErrorS : undefined,
    residualDeg: toDegrees(fit.residualRad),
    rowsUsed: fit.pairCount - fit.outlierCount,
    outliers: fit.outlierCount,
    overlapS: stopS - startS,
    sample: [s, ...v],
  };
}

function unexplained(differenceDeg: number | undefined, hasVehicle: boolean): Judgement {
  const differ =
    differenceDeg === undefined
      ? 'The logs’ time stamps do not meet'
      : `The logs differ by ${angleText(differenceDeg)} rms`;
  return {
    outcome: 'unexplained',
    verdict: `${differ}, and no order, direction, reference frame, mounting or clock offset explains it.`,
    notes: [
      'They may be of different motions, share less than a quarter of the shorter log, or have a clock or a mounting that drifts.',
      ...(hasVehicle ? [] : ['LVLH and the other orbit frames are tried only for a vehicle that you name.']),
    ],
  };
}

/** Finds together how the observed numbers read, their reference frame, the mounting and the clock offset. May need data. */
export function compareHistories(
  tree: FrameTree,
  { expected, observed, claimed = {}, vehicle }: CompareQuestion,
): Comparison {
  if (!expected.stated)
    throw new InputError(`${expected.name} does not state its convention, so it cannot be the expected log.`);
  for (const { name, timesS } of [expected, observed]) {
    if (timesS.length < FEWEST_PAIRS)
      throw new InputError(`${name} has ${counted(timesS.length, 'row')}, and a comparison needs ${FEWEST_PAIRS}.`);
  }
  const { origin } = expected;
  const vehicleId = vehicle && vehicleNamed(tree, vehicle);
  const referenceId = tree.frame(expected.stated.reference).axes.id;
  const { order = 'scalar-first', direction = 'frame-to-body' } = observed.stated?.style ?? claimed;
  const { clocks } = tree.data;
  const claim: Claim = {
    style:
      QUATERNION_STYLES.find((style) => style.order === order && style.direction === direction) ?? QUATERNION_STYLES[0],
    referenceId: referenceNamed(tree, observed.stated?.reference ?? claimed.reference ?? referenceId, vehicleId),
    taiMinusUtcS: taiMinusUtcS(
      clocks.leapSeconds,
      toClockReading(addSeconds(origin, expected.timesS[0]), 'UTC', clocks).mjd,
    ),
  };
  const aheadS = secondsBetween(origin, observed.origin);
  const given: Logs = {
    expected: Track.normalized(expected.timesS, expected.parts, expected.afterGaps),
    observed: Track.normalized(
      observed.timesS.map((timeS) => timeS + aheadS),
      asWritten(observed),
      observed.afterGaps,
    ),
  };
  const { startS, stopS } = given.expected;
  const lacksFrames = expected.isUndated || expected.stated.lacksTrajectory;
  if ((lacksFrames || observed.stated?.lacksTrajectory) && claim.referenceId !== referenceId) {
    const lack = expected.isUndated ? 'the date of the expected log' : 'the vehicle whose orbit it is';
    throw new InputError(`The logs are measured from different frames. To relate those takes ${lack}.`);
  }
  const middle = tree.at(addSeconds(origin, (startS + stopS) / 2));
  const others = lacksFrames
    ? undefined
    : whereDefined(() => referenceAlternatives(middle, referenceId, vehicleId).frames);
  const families = frameFamilies(
    { tree, referenceId, origin, startS, stopS },
    claim.referenceId,
    others?.map(({ id }) => id) ?? [],
  );
  const asClaimed: Guess = { style: claim.style, frame: families[0][0](), offsetS: 0 };

  const logs: Logs = { expected: given.expected.withoutSpikes(), observed: given.observed.withoutSpikes() };
  const [simplest, ...rivals] = simplestOf(logs, searchFits(logs, families, claim.style), claim);
  const hasMoreRows = simplest && Math.min(logs.expected.count, logs.observed.count) > WEIGHED_PAIRS;
  const best = (hasMoreRows && weigh(logs, simplest, MOST_FITTED_PAIRS, noiseOf(logs))) || simplest;
  const slips = best ? slipsOf(best, claim) : [];
  const apartRad = differenceRad(given, asClaimed);
  const differenceDeg = apartRad === undefined ? undefined : toDegrees(apartRad);
  const spikes = (['expected', 'observed'] as const).flatMap((role) => {
    const count = given[role].count - logs[role].count;
    return count > 0
      ? `Left out of the fit: ${counted(count, 'row')} of the ${role} log that leap${count === 1 ? 's' : ''} away and back.`
      : [];
  });
  return {
    ...(best ? judge(logs, [best, ...rivals], claim, slips) : unexplained(differenceDeg, Boolean(vehicleId))),
    explanation: best && explanationOf(logs, best, slips),
    expectedReferenceId: referenceId,
    differenceDeg,
    before: residualsOf(logs, { ...asClaimed, mounting: IDENTITY, outlierFromRad: Infinity }),
    after: best && residualsOf(logs, best),
    motions: motionsOf(logs, asClaimed, best),
    warnings: [
      ...new Set([
        ...[expected, observed].flatMap(warningsOf),
        ...spikes,
        ...asClaimed.frame.warnings,
        ...(best?.frame.warnings ?? []),
      ]),
    ],
  };
}
