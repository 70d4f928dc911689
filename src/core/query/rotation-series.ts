import type { Note } from '../data/notes.ts';
import { InputError } from '../errors.ts';
import { type QuaternionList, toList } from '../math/quaternion.ts';
import { SECONDS_PER_DAY } from '../math/units.ts';
import type { World } from '../scenario/world.ts';
import { addSeconds } from '../time/instant.ts';
import { Fits, rotationQuantity } from '../tree/fits.ts';
import type { Four } from '../tree/piece.ts';
import { quaternionOfRoute } from '../tree/route-quaternion.ts';
import { surveySpan } from './span-survey.ts';
import { SpanWarnings } from './span-warnings.ts';

export interface SeriesQuestion {
  readonly from: string;
  readonly to: string;
  /** UTC, unless it ends in TAI, TT, TDB, GPS, UT1 or SCLK. */
  readonly start: string;
  readonly durationS: number;
}

export interface RotationSeries {
  /** QR_from_to_to, scalar first, `elapsedS` SI seconds after the start. */
  at(elapsedS: number): QuaternionList;
  /** What applies somewhere in the span. It also takes in whatever `at` meets, so read it last. */
  readonly warnings: readonly string[];
}

const LONGEST_S = 200 * 366 * SECONDS_PER_DAY;
const MOST_WARNINGS = 100;

/** Of unit length, with s ≥ 0. */
function asRotation(parts: Four): QuaternionList {
  const s = parts[0];
  const x = parts[1];
  const y = parts[2];
  const z = parts[3];
  // One step of Newton's method for 1/√n is exact this near to 1.
  const factor = (s < 0 ? -1 : 1) * (1.5 - (s * s + x * x + y * y + z * z) / 2);
  // A fit cannot tell a half turn from what lies a rounding to either side of it.
  if (Math.abs(s) < 1e-12) return toList({ s: 0, v: [x * factor, y * factor, z * factor] });
  return [s * factor, x * factor + 0, y * factor + 0, z * factor + 0];
}

/** Loads all the data for a span, so that its rotations can be asked for without waiting. */
export async function rotationSeries(
  world: World,
  { from, to, start: startText, durationS }: SeriesQuestion,
): Promise<RotationSeries> {
  if (!(durationS >= 0 && durationS <= LONGEST_S))
    throw new InputError(`durationS must be from 0 to 200 years, not ${durationS}.`);
  const { tree, data } = world;
  const start = await data.store.run(() => world.parseTime(startText));
  const warnings = new SpanWarnings(MOST_WARNINGS);
  await surveySpan(tree, start, durationS, (moment) => moment.rotation(from, to), warnings);
  const exactAt = await data.store.run(() => quaternionOfRoute(tree.at(start), from, to));
  const fits = new Fits(
    tree,
    start,
    rotationQuantity((moment) => moment.rotation(from, to)),
  );
  let heard: readonly Note[] | undefined;
  const hear = (notes: readonly Note[]) => {
    heard = notes;
    warnings.addFrom(notes);
  };
  const exactly = (elapsedS: number) => {
    const { value, notes } = exactAt(addSeconds(start, elapsedS));
    hear(notes);
    return toList(value);
  };
  return {
    warnings: warnings.texts,
    at(elapsedS) {
      if (!(elapsedS >= 0 && elapsedS <= durationS))
        throw new InputError(`${elapsedS} s is outside the series, which runs from 0 to ${durationS} s.`);
      const piece = fits.at(elapsedS);
      if (!piece) return exactly(elapsedS);
      if (piece.notes !== heard) hear(piece.notes);
      return asRotation(piece.value.at((elapsedS - piece.middleS) / piece.radiusS));
    },
  };
}
