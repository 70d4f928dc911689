import { counted } from '../../formats/text.ts';
import { expressInA, IDENTITY, multiply, separationRad } from '../../math/quaternion.ts';
import { RAD_PER_DEG, roundToDigits, toDegrees } from '../../math/units.ts';
import { cross, norm, scale, subtract, type Vec3, ZERO } from '../../math/vector.ts';
import type { QuaternionStyle } from '../readings.ts';
import { angleText, capitalized } from '../words.ts';
import {
  axesText,
  CANDIDATES,
  type Candidate,
  type ColumnCheck,
  type ColumnReading,
  comparisonOf,
  inBodyAxes,
  readingOf,
  readingText,
  simplestFirst,
  whatIsOpen,
} from './column-axes.ts';
import { meanVector, quantile, turnedBy } from './compare/statistics.ts';
import type { AttitudeHistory, Measured } from './history.ts';
import { type RateWindow, rateWindows } from './rate-windows.ts';

export interface RateReading extends ColumnReading {
  readonly unit: 'rad/s' | 'deg/s';
  /** The root mean square of the measured rate less the derived one, in `unit`. Any bias is still in it. */
  readonly residual: number;
}

const FEWEST_WINDOWS = 5;
/** An offset is only this much as surprising as a misfit of the same size that varies. */
const OFFSET_WEIGHT = 0.1;
/** No orbit about the Earth turns its frame faster. */
const FASTEST_FRAME_RAD_S = 1.3e-3;
/** A fit leaves at most this share of the rates' variation, or where they are steady, this share of their size. */
const [VARYING_MISFIT, STEADY_MISFIT] = [0.3, 0.1];
/** Readings whose misfits are within this factor fit alike. */
const ALIKE = 1.5;
const COARSE_STEP_RAD = 0.5;
/** A scale error of 2%, or a slant of about 1°. */
const LEAST_DISTORTION = 0.02;
const SLANT_PASSES = 30;

const rmsOf = (vectors: readonly Vec3[], about = ZERO) =>
  Math.sqrt(vectors.reduce((sum, each) => sum + norm(subtract(each, about)) ** 2, 0) / vectors.length);
const figure = (value: number) => String(roundToDigits(value, 2)).replace('-', '−');

/** The misfit may have an offset: fixed in the body, as a gyro's bias is, or in a reference that turns. */
function fitOf(candidate: Candidate, windows: readonly RateWindow[], radPerUnit: number) {
  const { style, axes } = candidate;
  const misfits = windows.map(({ measured, derivedRadS }) =>
    subtract(scale(inBodyAxes(axes, measured), radPerUnit), derivedRadS[style]),
  );
  const inReference = misfits.map((misfit, at) => expressInA(windows[at].attitudes[style], misfit));
  const [bias, frameRate] = [meanVector(misfits), meanVector(inReference)];
  const [biased, turning] = [rmsOf(misfits, bias), rmsOf(inReference, frameRate)];
  const isTurning = norm(frameRate) < FASTEST_FRAME_RAD_S && ALIKE * turning < biased;
  const [offsetRadS, scatterRadS] = isTurning ? [frameRate, turning] : [bias, biased];
  const score = Math.hypot(scatterRadS, OFFSET_WEIGHT * norm(offsetRadS));
  const mayBeTurning = norm(frameRate) < FASTEST_FRAME_RAD_S && turning < ALIKE * biased;
  return { ...candidate, offsetRadS, scatterRadS, isTurning, mayBeTurning, score, residualRadS: rmsOf(misfits) };
}

type Fit = ReturnType<typeof fitOf>;

/** The size of a rate is the same under every reading, so it shows the glitches before any reading is chosen. */
function withoutGlitches(windows: readonly RateWindow[], radPerUnit: number): RateWindow[] {
  const sizes = windows.map(({ measured, derivedRadS }) => [norm(measured) * radPerUnit, norm(derivedRadS[0])]);
  const limitRadS =
    6 *
    quantile(
      sizes.map(([a, b]) => Math.abs(a - b)),
      0.8,
    );
  return windows.filter((_, at) => Math.abs(sizes[at][0] - sizes[at][1]) <= limitRadS + 0.2 * Math.min(...sizes[at]));
}

/** A scale factor and a slant of the gyros, if those are most of what a fit leaves. */
function distortionOf({ style, axes, scatterRadS }: Fit, windows: readonly RateWindow[], radPerUnit: number) {
  const [measured, derived] = [
    windows.map((window) => scale(inBodyAxes(axes, window.measured), radPerUnit)),
    windows.map(({ derivedRadS }) => derivedRadS[style]),
  ].map((rates) => {
    const mean = meanVector(rates);
    return rates.map((rate) => subtract(rate, mean));
  });
  const [measuredRadS, derivedRadS] = [rmsOf(measured), rmsOf(derived)];
  const factor = measuredRadS / derivedRadS;
  let slant = IDENTITY;
  const modelled = (at: number) => scale(expressInA(slant, derived[at]), factor);
  for (let pass = 0; pass < SLANT_PASSES; pass++) {
    const pull = meanVector(measured.map((rate, at) => cross(modelled(at), rate)));
    slant = multiply(turnedBy(IDENTITY, scale(pull, 1 / measuredRadS ** 2)), slant);
  }
  const leftRadS = rmsOf(measured.map((rate, at) => subtract(rate, modelled(at))));
  const [excess, slantRad] = [factor - 1, separationRad(IDENTITY, slant)];
  const faults = [
    Math.abs(excess) > LEAST_DISTORTION &&
      `read ${figure(100 * Math.abs(excess))}% too ${excess > 0 ? 'large' : 'small'}`,
    slantRad > LEAST_DISTORTION && `lie at least ${figure(toDegrees(slantRad))}° from these axes`,
  ].filter((fault) => fault !== false);
  return faults.length > 0 && ALIKE * leftRadS < scatterRadS ? `The gyros ${faults.join(' and ')}.` : undefined;
}

function fitAll(all: readonly RateWindow[], radPerUnit: number) {
  const windows = withoutGlitches(all, radPerUnit);
  const fits = CANDIDATES.map((candidate) => fitOf(candidate, windows, radPerUnit));
  const best = fits.reduce((least, fit) => (fit.score < least.score ? fit : least));
  const measured = windows.map((window) => scale(window.measured, radPerUnit));
  const derived = windows.map(({ derivedRadS }) => derivedRadS[best.style]);
  const sizeRadS = Math.min(rmsOf(measured), rmsOf(derived));
  const variationRadS = Math.min(...[measured, derived].map((rates) => rmsOf(rates, meanVector(rates))));
  const varies =
    windows.length >= 2 * FEWEST_WINDOWS &&
    best.scatterRadS < VARYING_MISFIT * variationRadS &&
    variationRadS > 1e-6 * sizeRadS;
  const isFit = varies || best.residualRadS < STEADY_MISFIT * sizeRadS;
  const near = fits.filter(({ score }) => score <= ALIKE * best.score + 1e-6 * sizeRadS);
  // If even the best need their gyros bent, so may any other that would pass by itself.
  const isBent = varies && near.every((fit) => distortionOf(fit, windows, radPerUnit));
  const alike = fits.filter((fit) => near.includes(fit) || (isBent && fit.score <= VARYING_MISFIT * variationRadS));
  return { windows, alike: isFit ? alike : [], varies, isBent };
}

/**
 * Moving the scalar from one end to the other gives the conjugate between two fixed turns, and the one at the body's
 * end only reletters its axes. So every reading has a twin with the other order and direction, which no gyro can tell from it.
 */
const areTwins = (a: Fit, b: Fit) => a.style + b.style === 3 && Math.abs(a.score - b.score) <= 1e-6 * a.score + 1e-15;

function offsetNote({ offsetRadS, scatterRadS, isTurning, mayBeTurning, axes }: Fit, radPerUnit: number, unit: string) {
  if (norm(offsetRadS) < 2 * scatterRadS) return undefined;
  const frame = `a frame that turns once in ${figure((2 * Math.PI) / norm(offsetRadS) / 60)} min, such as LVLH`;
  if (isTurning) return `The gyros sense a turn that the quaternions lack: the log seems to be measured from ${frame}.`;
  const byColumn = axes.places.map((place, column) => figure((axes.signs[column] * offsetRadS[place]) / radPerUnit));
  const bias = `The columns read high by ${byColumn.join(', ')} ${unit}, as from a gyro’s bias`;
  return mayBeTurning ? `${bias}, or from a log measured from ${frame}. A large slew would tell which.` : `${bias}.`;
}

/** Why nothing fits, as far as the sizes of the rates show. */
function whyNot(survey: ReturnType<typeof rateWindows>, radPerUnit: number, ratio: number): string {
  const { windows, stepS, stepTurnRad } = survey;
  const usual = quantile(
    windows.map(({ measured }) => norm(measured)),
    0.8,
  );
  if (usual === 0) return 'The columns are zero nearly throughout.';
  if (ratio < 1e-12) return 'The quaternions hardly turn. It takes a slew about each axis.';
  const rescaled = fitAll(windows, ratio);
  if (rescaled.varies)
    return `They do follow the turning if one unit is ${roundToDigits(toDegrees(ratio), 3)} deg/s. Check their scale, and the unit of the times.`;
  const sizeMisfit = quantile(
    windows.map(({ measured, derivedRadS }) => Math.abs((norm(measured) * radPerUnit) / norm(derivedRadS[0]) - 1)),
    0.8,
  );
  if (stepTurnRad > COARSE_STEP_RAD)
    return `The vehicle turns ${angleText(toDegrees(stepTurnRad))} or more between rows, which may be too coarse for its spin. It takes rows closer than ${figure(stepS)} s.`;
  if (sizeMisfit < 0.05)
    return 'Their size is that of the turning, so the gyros may be mounted at an angle to the body’s axes.';
  const coarse = usual * RAD_PER_DEG * stepS > Math.PI ? ', the rows may be too far apart for the spin' : '';
  return `They may be other quantities or on another clock${coarse}, or the vehicle may turn too little to show above the noise.`;
}

/** Finds how a log's quaternions read, and the axis, sign and unit of each of its gyro columns. */
export function checkRates(
  history: AttitudeHistory,
  { names: columns, values }: Measured,
  known: Partial<QuaternionStyle> = {},
  referenceWord = 'reference',
): ColumnCheck<RateReading> {
  const survey = rateWindows(history, values);
  const none = { outcome: 'unexplained', alternatives: [], notes: [], columns } as const;
  if (survey.windows.length < FEWEST_WINDOWS)
    return { ...none, verdict: `Checking the gyros takes at least ${FEWEST_WINDOWS + 1} adjacent rows with rates.` };
  // The largest rates stand clearest of noise and bias, and the very largest may be glitches.
  const ratioAt = (share: number) =>
    quantile(
      survey.windows.map(({ derivedRadS }) => norm(derivedRadS[0])),
      share,
    ) /
    quantile(
      survey.windows.map(({ measured }) => norm(measured)),
      share,
    );
  const ratio = ratioAt(0.9);
  const units = [
    { unit: 'rad/s', radPerUnit: 1 },
    { unit: 'deg/s', radPerUnit: RAD_PER_DEG },
  ] as const;
  const tried = (ratio > Math.sqrt(RAD_PER_DEG) ? units : units.toReversed()).map((each) => ({
    ...each,
    ...fitAll(survey.windows, each.radPerUnit),
  }));
  const { unit, radPerUnit, windows, alike, varies, isBent } = tried.find((each) => each.alike.length > 0) ?? tried[0];
  const plotted = (fit: Candidate) =>
    comparisonOf(
      unit === 'deg/s' ? '°/s' : ' rad/s',
      windows.map(({ timeS, measured, derivedRadS }) => ({
        timeS,
        measured: inBodyAxes(fit.axes, measured),
        derived: scale(derivedRadS[fit.style], 1 / radPerUnit),
      })),
    );
  if (alike.length === 0) {
    const verdict = `No reading of the quaternions turns as ${columns.join(', ')} say. ${whyNot(survey, radPerUnit, ratio || 0)}`;
    return { ...none, verdict, comparison: plotted(simplestFirst(CANDIDATES, known)[0]) };
  }

  const [best, ...others] = simplestFirst(alike, known);
  const found = { ...readingOf(best), unit, residual: best.residualRadS / radPerUnit };
  const twin = others.find((other) => areTwins(best, other));
  const rivals = others.filter(({ style }) => style < 2 === best.style < 2);
  const isTossUp = twin !== undefined && known.order === undefined && twin.axes.slips - best.axes.slips < 0.5;
  const negated = found.axes.map((axis) => (axis[0] === '+' ? '-' : '+') + axis[1]);
  const glitches = survey.windows.length - windows.length;
  const notes = [
    twin &&
      `Gyros cannot tell the scalar’s place from a relettering of the axes: “${readingText(readingOf(twin), referenceWord)}” fits as well. ${
        known.order === found.order
          ? 'What else the log says rules that out.'
          : 'The simpler is given. A Sun or nadir vector, or a known attitude, would settle it.'
      }`,
    best.axes.isLeftHanded &&
      `These axes are left-handed, so a sign or a pair of columns is wrong. Or else the rotation runs the other way, and the rates are along the reference’s ${axesText(negated)}, not the body’s.`,
    !varies &&
      'The rate is nearly steady, so this rests on its three sizes alone, which a bias could mimic. Turns about two axes in succession would confirm it.',
    offsetNote(best, radPerUnit, unit),
    survey.stepTurnRad > COARSE_STEP_RAD &&
      `The vehicle turns ${angleText(toDegrees(survey.stepTurnRad))} between rows, so the derived rates are rough.`,
    glitches > 0 && `Left out as glitches: ${counted(glitches, 'sample')} of ${survey.windows.length}.`,
  ].filter((note) => typeof note === 'string');
  const sentence = `${capitalized(readingText(found, referenceWord))}, in ${unit}. The gyros and the quaternions agree to ${figure(found.residual)} ${unit} rms.`;
  const bent = isBent && survey.stepTurnRad <= COARSE_STEP_RAD && distortionOf(best, windows, radPerUnit);
  const open =
    rivals.length > 0
      ? ` But this motion leaves open ${whatIsOpen([best, ...rivals].map(readingOf), columns)}. A turn about each body axis in succession would settle it.`
      : '';
  return {
    outcome: rivals.length > 0 || isTossUp ? 'ambiguous' : 'explained',
    verdict: `${sentence}${bent ? ` ${bent}` : ''}${open}${isTossUp ? ' But the other scalar order fits with a slip as simple.' : ''}`,
    found,
    alternatives: others.map(readingOf),
    notes,
    columns,
    comparison: plotted(best),
  };
}
