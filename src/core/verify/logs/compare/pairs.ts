import { lastAtOrBefore } from '../../../math/interpolation.ts';
import { conjugate, multiply, type Quaternion } from '../../../math/quaternion.ts';
import type { QuaternionStyle } from '../../readings.ts';
import type { Frame } from './frames.ts';
import type { Track } from './track.ts';

/** Both count seconds from one origin. The observed one has its four numbers as they were written. */
export interface Logs {
  readonly expected: Track;
  readonly observed: Track;
}

/** One way that the observed log may have come about, but for its mounting. */
export interface Guess {
  readonly style: QuaternionStyle;
  readonly frame: Frame;
  /** The observed time stamps less the true times. */
  readonly offsetS: number;
}

/** The two bodies' attitudes at one true time, both from the guessed frame. */
export interface Pair {
  readonly timeS: number;
  readonly expected: Quaternion;
  readonly observed: Quaternion;
}

/** `written` holds the four numbers from left to right. */
export function styled(written: Quaternion, { order, direction }: QuaternionStyle): Quaternion {
  const { s, v } = written;
  const ordered: Quaternion = order === 'scalar-first' ? written : { s: v[2], v: [s, v[0], v[1]] };
  return direction === 'frame-to-body' ? ordered : conjugate(ordered);
}

export function expectedIn({ expected }: Logs, frame: Frame, timeS: number, given = expected.at(timeS)) {
  const toReference = given && frame.toReference(timeS);
  return given && toReference && multiply(toReference, given);
}

export function pairAt(logs: Logs, { style, frame, offsetS }: Guess, timeS: number): Pair | undefined {
  const expected = expectedIn(logs, frame, timeS);
  const written = expected && logs.observed.at(timeS + offsetS);
  return expected && written && { timeS, expected, observed: styled(written, style) };
}

/** In true time. It runs backward where there is none. */
export const overlapS = ({ expected, observed }: Logs, offsetS: number): [number, number] => [
  Math.max(expected.startS, observed.startS - offsetS),
  Math.min(expected.stopS, observed.stopS - offsetS),
];

/** Pairs are made at the rows of the sparser log, with the denser one interpolated to them. */
function pairing(logs: Logs, { style, frame, offsetS }: Guess) {
  const { expected, observed } = logs;
  const [sparser, aheadS] = observed.stepS >= expected.stepS ? [observed, offsetS] : [expected, 0];
  return {
    rowAt: (timeS: number) => Math.max(0, lastAtOrBefore(sparser.timesS, timeS + aheadS)),
    pairOf(row: number): Pair | undefined {
      const timeS = sparser.timesS[row] - aheadS;
      const body = expectedIn(logs, frame, timeS, sparser === expected ? expected.row(row) : expected.at(timeS));
      const written = body && (sparser === observed ? observed.row(row) : observed.at(timeS + offsetS));
      return body && written && { timeS, expected: body, observed: styled(written, style) };
    },
  };
}

/** Visits up to `most` pairs, spread over the overlap. */
export function forEachPair(logs: Logs, guess: Guess, most: number, visit: (pair: Pair) => void): void {
  const { rowAt, pairOf } = pairing(logs, guess);
  const [startS, stopS] = overlapS(logs, guess.offsetS);
  if (startS > stopS) return;
  const [first, last] = [rowAt(startS), rowAt(stopS)];
  const stride = Math.max(1, (last - first + 1) / most);
  for (let place = first; place < last + 1; place += stride) {
    const pair = pairOf(Math.floor(place));
    if (pair) visit(pair);
  }
}

export function pairsOf(logs: Logs, guess: Guess, most: number): Pair[] {
  const pairs: Pair[] = [];
  forEachPair(logs, guess, most, (pair) => pairs.push(pair));
  return pairs;
}

/** Up to `most` pairs from where the expected body turns unsteadily. In a log that mostly holds, only these tell a delay. */
export function turningPairsOf(logs: Logs, guess: Guess, most: number): Pair[] {
  const { rowAt, pairOf } = pairing(logs, guess);
  const [startS, stopS] = overlapS(logs, guess.offsetS);
  const timesS = logs.expected.turning.timesS.filter((timeS) => timeS >= startS && timeS <= stopS);
  const halfStepS = Math.max(logs.expected.stepS, logs.observed.stepS) / 2;
  const rows = new Set<number>();
  for (let place = 0; place < timesS.length; place += Math.max(1, timesS.length / most))
    rows.add(rowAt(timesS[Math.floor(place)] + halfStepS));
  return [...rows].flatMap((row) => pairOf(row) ?? []);
}
