import { counted, listed } from '../../../formats/text.ts';
import { IDENTITY, separationRad } from '../../../math/quaternion.ts';
import { roundToDigits, toDegrees, toRadians } from '../../../math/units.ts';
import { dot, norm, scale, unit, type Vec3 } from '../../../math/vector.ts';
import { angleText, capitalized, nearestAxis, signedAxisText, vectorText } from '../../words.ts';
import { fit, isWorse, ROUNDING_RAD, SIGNIFICANT } from './fit.ts';
import { type Logs, overlapS } from './pairs.ts';
import { leanOfTurnsRad, noiseOf, WEIGHED_PAIRS, type Weighed } from './search.ts';
import { type Claim, type Slip, slipsOf, slipsText } from './slips.ts';
import { turnedBy } from './statistics.ts';

export interface Judgement {
  readonly outcome: 'agree' | 'explained' | 'ambiguous' | 'unexplained';
  readonly verdict: string;
  /** What the logs cannot tell, and what would. */
  readonly notes: readonly string[];
}

const weightOf = (each: Weighed, claim: Claim) => slipsOf(each, claim).reduce((sum, { weight }) => sum + weight, 0);

/** The simplest of those that fit as well as any does, and the others of them. */
export function simplestOf(logs: Logs, fits: readonly Weighed[], claim: Claim): Weighed[] {
  const acceptable = fits.filter(({ isAcceptable }) => isAcceptable);
  const [best] = acceptable.toSorted((a, b) => a.misfitRad - b.misfitRad);
  // Of two frames that leave nearly the same, the commoner stays first.
  const byResidual = (a: Weighed, b: Weighed) =>
    Math.trunc((a.residualRad - b.residualRad) / (0.005 * best.residualRad + ROUNDING_RAD));
  return acceptable
    .filter((each) => each === best || !isWorse(logs, each, best, WEIGHED_PAIRS))
    .sort(
      (a, b) =>
        weightOf(a, claim) - weightOf(b, claim) ||
        Math.round(Math.abs(a.offsetS) - Math.abs(b.offsetS)) ||
        byResidual(a, b),
    );
}

function axisText(vector: Vec3): string {
  const along = nearestAxis(vector);
  return Math.abs(unit(vector)[along.axis]) > 0.9995 ? signedAxisText(along) : vectorText(unit(vector), 2);
}

const STILL_NOTE =
  'The vehicle hardly turns, so the logs cannot show a delay, and a mounting can stand in for any other slip. Two slews about different axes would settle it.';

function steadySpinNotes({ meanRateRadS, mounting }: Weighed): string[] {
  const rateRadS = norm(meanRateRadS);
  const rate = angleText(toDegrees(rateRadS));
  // The part of the mounting that is a twist about the spin axis.
  const twistRad = 2 * Math.atan(dot(mounting.v, unit(meanRateRadS)) / mounting.s);
  const delayS = -twistRad / rateRadS;
  const rest = separationRad(IDENTITY, turnedBy(mounting, scale(meanRateRadS, delayS)));
  const asDelay = `${roundToDigits(Math.abs(delayS), 4)} s ${delayS > 0 ? 'later' : 'earlier'}`;
  return [
    `The body spins steadily, by ${rate} a second about the observed ${axisText(meanRateRadS)}, so a delay cannot be told from a mounting angle about that axis.`,
    ...(Math.abs(twistRad) > toRadians(0.01)
      ? [`Time stamps ${asDelay}, with a mounting of ${angleText(toDegrees(rest))}, would fit as well.`]
      : []),
    'A slew about another axis, or a change of the rate, would separate them.',
  ];
}

/** A stretch of outliers this long is a true difference, and no glitch. */
const isLasting = ({ longestRun, pairCount }: Weighed) => longestRun.count >= Math.max(8, 0.02 * pairCount);

/** Smooth errors of this size are usual between two good estimates of one attitude. */
const FINE_RAD = toRadians(0.1);

const LEAST_DRIFT_S = 1e-3;

/** A clock that runs at another rate shows as two offsets, in the two halves of the overlap. */
function driftText(logs: Logs, best: Weighed): string | undefined {
  if (!Number.isFinite(best.offsetErrorS)) return undefined;
  const [startS, stopS] = overlapS(logs, best.offsetS);
  const halfS = (stopS - startS) / 2;
  const [early, late] = [startS, startS + halfS].map((fromS) =>
    fit({ ...logs, expected: logs.expected.between(fromS, fromS + halfS) }, best, WEIGHED_PAIRS, best.residualRad),
  );
  if (!early || !late) return undefined;
  const gainS = late.offsetS - early.offsetS;
  const isReal =
    Math.abs(gainS) > Math.max(LEAST_DRIFT_S, 1.5 * SIGNIFICANT * Math.hypot(early.offsetErrorS, late.offsetErrorS));
  if (!isReal || Math.max(early.residualRad, late.residualRad) > 0.9 * best.residualRad) return undefined;
  const rate = roundToDigits((1e6 * Math.abs(gainS)) / halfS, 1).toLocaleString('en-GB');
  return `The observed clock drifts, ${gainS > 0 ? 'gaining' : 'losing'} about ${rate} µs a second.`;
}

function rivalNotes(best: Weighed, rivals: readonly Weighed[], claim: Claim, stepS: number) {
  const isLike = (rival: Weighed) =>
    rival.style === best.style &&
    separationRad(rival.mounting, best.mounting) < toRadians(1) &&
    Math.abs(rival.offsetS - best.offsetS) <= stepS + 4 * best.offsetErrorS;
  const isTold = Number.isFinite(best.offsetErrorS);
  // A steady spin fits at every offset, which has its own note.
  const others = rivals.filter((rival) => !isLike(rival) && (isTold || rival.style !== best.style));
  const frames = new Set(rivals.filter(isLike).flatMap(({ frame }) => frame.id ?? []));
  frames.delete(best.frame.id ?? '');
  // The frames of one family give much the same rival, so others are told of only where the best's own frame has none.
  const inSameFrame = others.filter(({ frame }) => frame === best.frame);
  const told = inSameFrame.length > 0 ? inSameFrame : others;
  const texts = [...new Set(told.map((rival) => slipsText(slipsOf(rival, claim))))];
  const isAsSimple = (rival: Weighed) =>
    weightOf(rival, claim) < weightOf(best, claim) + 1.5 &&
    Math.abs(rival.offsetS) < Math.max(120, 5 * Math.abs(best.offsetS));
  return {
    isContested: others.some(isAsSimple),
    notes: [
      ...(frames.size > 0 && best.frame.id !== claim.referenceId
        ? [
            `${listed([...frames])} ${frames.size > 1 ? 'lie' : 'lies'} too near ${best.frame.id} for these logs to tell them apart.`,
          ]
        : []),
      ...texts.slice(0, 3).map((text) => `This fits as well: ${text}.`),
    ],
  };
}

export function judge(
  logs: Logs,
  [best, ...rivals]: readonly Weighed[],
  claim: Claim,
  slips: readonly Slip[],
): Judgement {
  const residual = angleText(toDegrees(best.residualRad));
  const found = `${capitalized(slipsText(slips))}.`;
  const isStill = best.motionRad < 3 * best.residualRad + 50 * ROUNDING_RAD;
  const isTold = Number.isFinite(best.offsetErrorS);
  const isSpinning = !isStill && !isTold;
  const { isContested, notes: ofRivals } = rivalNotes(
    best,
    rivals,
    claim,
    Math.max(logs.expected.stepS, logs.observed.stepS),
  );
  const isUnnamed = best.frame.id === undefined;
  const hasOneAxis = isUnnamed && leanOfTurnsRad(logs, best) < 10 * best.residualRad + 1e-3;
  const { startS, stopS } = best.longestRun;
  const [firstS] = overlapS(logs, best.offsetS);
  const stretch = `from ${roundToDigits(startS - firstS, 4)} s to ${roundToDigits(stopS - firstS, 4)} s into their overlap`;
  const notes = [
    ...(isStill ? [STILL_NOTE] : isSpinning ? steadySpinNotes(best) : []),
    ...(isStill ? [] : ofRivals),
    ...(isUnnamed
      ? [
          'From a frame with no name, the other scalar order with the other direction would fit as well, with another frame and mounting.',
        ]
      : []),
    ...(hasOneAxis
      ? [
          'The body turns about one axis only, so the frame’s turn about it cannot be told from the mounting’s. A slew about another axis would settle it.',
        ]
      : []),
  ];
  const isRough = best.residualRad > Math.max(3 * noiseOf(logs), FINE_RAD);
  const drift = driftText(logs, best);
  if (slips.length === 0) {
    if (isRough || drift) {
      const verdict = `The logs differ by ${residual} rms${isRough ? ', which is more than their noise' : ''}. ${drift ?? 'No slip explains that.'}`;
      return { outcome: 'unexplained', verdict, notes };
    }
    if (isLasting(best))
      return {
        outcome: 'unexplained',
        verdict: `The logs agree to ${residual} rms, except ${stretch}. No slip explains that.`,
        notes,
      };
    const but = best.outlierCount > 0 ? `, but for ${best.outlierCount} of ${counted(best.pairCount, 'row')}` : '';
    return { outcome: 'agree', verdict: `The logs agree, to ${residual} rms${but}.`, notes };
  }
  const except = [
    isLasting(best) && `That does not hold ${stretch}.`,
    isRough && `It leaves ${residual} rms, which is more than their noise.`,
    drift,
  ]
    .map((text) => (text ? ` ${text}` : ''))
    .join('');
  if (isStill)
    return {
      outcome: 'ambiguous',
      verdict: `Cannot tell, because the vehicle hardly turns. One reading that fits: ${slipsText(slips)}.${except}`,
      notes,
    };
  const isOpen = slips.some(({ name }) => name === 'mounting' || name === 'clock-offset');
  if (isSpinning && isOpen) {
    const verdict = `${found} But a steady spin cannot separate a delay from a mounting angle.${except}`;
    return { outcome: 'ambiguous', verdict, notes };
  }
  if (isContested || hasOneAxis)
    return { outcome: 'ambiguous', verdict: `${found} But other explanations fit as well.${except}`, notes };
  return { outcome: 'explained', verdict: found + except, notes };
}
