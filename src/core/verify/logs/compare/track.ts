import { lastAtOrBefore } from '../../../math/interpolation.ts';
import { type Quaternion, separationRad } from '../../../math/quaternion.ts';
import { toRadians } from '../../../math/units.ts';
import { quantile } from './statistics.ts';
import { type Turning, turningOf } from './turning.ts';

/** A step this many times the usual one is a gap, unless the steps beside it are nearly as long. */
const GAP_STEPS = 4.5;
const LIKE_NEIGHBOURS = 2.5;
/** A row that stands this far off its neighbours, beyond twice their own distance, is a glitch. */
const SPIKE_RAD = toRadians(0.5);
const PROBES = 300;
/** The noise of a log that has none but its last digits. */
const LEAST_NOISE_RAD = 5e-6;

/** Four numbers of unit length over time. Either sign of a row is the same attitude. */
export class Track {
  readonly count: number;
  readonly stepS: number;
  private knownTurning?: Turning;

  constructor(
    readonly timesS: Float64Array,
    private readonly parts: Float64Array,
    /** The times at which gaps end that the file itself declares. */
    private readonly gapEndsS: readonly number[] = [],
  ) {
    this.count = timesS.length;
    this.stepS = quantile(
      this.probeRows(1).map((row) => timesS[row + 1] - timesS[row]),
      0.5,
    );
  }

  static normalized(timesS: Float64Array, given: Float64Array, afterGaps: readonly number[]): Track {
    const parts = new Float64Array(given.length);
    for (let at = 0; at < given.length; at += 4) {
      let squares = 0;
      for (let part = at; part < at + 4; part++) squares += given[part] * given[part];
      const length = Math.sqrt(squares);
      for (let part = at; part < at + 4; part++) parts[part] = given[part] / length;
    }
    return new Track(
      timesS,
      parts,
      afterGaps.map((row) => timesS[row]),
    );
  }

  get startS(): number {
    return this.timesS[0];
  }

  get stopS(): number {
    return this.timesS[this.count - 1];
  }

  get turning(): Turning {
    this.knownTurning ??= turningOf(this, Math.max(LEAST_NOISE_RAD, this.roughnessRad()));
    return this.knownTurning;
  }

  row(index: number): Quaternion {
    const { parts } = this;
    return { s: parts[4 * index], v: [parts[4 * index + 1], parts[4 * index + 2], parts[4 * index + 3]] };
  }

  /** By a cubic through the four nearest rows, or as many as the gaps allow. Undefined in a gap. */
  at(timeS: number): Quaternion | undefined {
    if (!(timeS >= this.startS && timeS <= this.stopS)) return undefined;
    const before = lastAtOrBefore(this.timesS, timeS);
    if (timeS === this.timesS[before]) return this.row(before);
    if (!this.joins(before)) return undefined;
    let [first, last] = [before - Number(this.joins(before - 1)), before + 1];
    while (last - first < 3 && this.joins(last)) last++;
    while (last - first < 3 && this.joins(first - 1)) first--;
    return this.through(timeS, first, last);
  }

  between(startS: number, stopS: number): Track {
    const [first, last] = [startS, stopS].map((timeS) => Math.max(0, lastAtOrBefore(this.timesS, timeS)));
    return new Track(
      this.timesS.subarray(first, last + 1),
      this.parts.subarray(4 * first, 4 * last + 4),
      this.gapEndsS,
    );
  }

  /** Without the rows that leap away from their neighbours and back. */
  withoutSpikes(): Track {
    const [timesS, parts] = [new Float64Array(this.count), new Float64Array(4 * this.count)];
    const apartRad = (a: number, b: number) => Math.sqrt(8 * Math.max(0, 1 - Math.abs(this.dot(a, b))));
    let kept = 0;
    for (let row = 0; row < this.count; row++) {
      const leapRad = row > 0 && row < this.count - 1 ? Math.min(apartRad(row - 1, row), apartRad(row, row + 1)) : 0;
      if (leapRad > SPIKE_RAD && leapRad > SPIKE_RAD + 2 * apartRad(row - 1, row + 1)) continue;
      timesS[kept] = this.timesS[row];
      for (let part = 0; part < 4; part++) parts[4 * kept + part] = this.parts[4 * row + part];
      kept++;
    }
    return new Track(timesS.subarray(0, kept), parts.subarray(0, 4 * kept), this.gapEndsS);
  }

  /** How far a row usually lies from the curve through its neighbours: its noise, and what interpolation misses. */
  roughnessRad(): number {
    const misfitsRad = this.probeRows(4).map((first) => this.offCurveRad(first + 2));
    return misfitsRad.length > 0 ? quantile(misfitsRad, 0.5) : 0;
  }

  /** About how far `at` may be from the truth: nothing at a row, and the most halfway between two. */
  doubtRad(timeS: number): number {
    const before = lastAtOrBefore(this.timesS, timeS);
    if (![-2, -1, 0, 1, 2].every((step) => this.joins(before + step))) return 0;
    const part = (timeS - this.timesS[before]) / (this.timesS[before + 1] - this.timesS[before]);
    return part * (1 - part) * (this.offCurveRad(before) + this.offCurveRad(before + 1));
  }

  /** Zero in a gap. */
  turnRad(fromS: number, toS: number): number {
    const [from, to] = [this.at(fromS), this.at(toS)];
    return from && to ? separationRad(from, to) : 0;
  }

  /** The time in which the livelier parts of the log turn by an angle. Infinite if they never do. */
  timeToTurnS(angleRad: number): number {
    for (let lag = 1; lag < this.count; lag *= 2) {
      const turnsRad = this.probeRows(lag).map((row) => separationRad(this.row(row), this.row(row + lag)));
      const turnRad = quantile(turnsRad, 0.8);
      if (turnRad >= angleRad) return (lag * this.stepS * angleRad) / turnRad;
    }
    return Infinity;
  }

  /** Rows spread over the log, each with `after` more behind it. */
  private probeRows(after: number): number[] {
    const count = Math.max(0, Math.min(PROBES, this.count - after));
    return Array.from({ length: count }, (_, probe) => Math.floor((probe * (this.count - after)) / count));
  }

  private offCurveRad(row: number): number {
    return separationRad(this.row(row), this.through(this.timesS[row], row - 2, row + 2, row));
  }

  private dot(a: number, b: number): number {
    const { parts } = this;
    let sum = 0;
    for (let part = 0; part < 4; part++) sum += parts[4 * a + part] * parts[4 * b + part];
    return sum;
  }

  /** Whether a row and the next have no gap between them. */
  private joins(row: number): boolean {
    if (row < 0 || row >= this.count - 1) return false;
    const { timesS, gapEndsS } = this;
    if (gapEndsS.length > 0 && gapEndsS[lastAtOrBefore(gapEndsS, timesS[row + 1])] > timesS[row]) return false;
    const stepS = timesS[row + 1] - timesS[row];
    if (stepS <= GAP_STEPS * this.stepS) return true;
    return stepS <= LIKE_NEIGHBOURS * Math.min(timesS[row] - timesS[row - 1], timesS[row + 2] - timesS[row + 1]);
  }

  /** Lagrange's polynomial through each part, with each row's sign turned to follow the last. */
  private through(timeS: number, first: number, last: number, skipped = -1): Quaternion {
    const { timesS, parts } = this;
    let s = 0;
    let x = 0;
    let y = 0;
    let z = 0;
    let sign = 1;
    for (let row = first; row <= last; row++) {
      if (row > first && this.dot(row - 1, row) < 0) sign = -sign;
      if (row === skipped) continue;
      let weight = sign;
      for (let other = first; other <= last; other++) {
        if (other !== row && other !== skipped) weight *= (timeS - timesS[other]) / (timesS[row] - timesS[other]);
      }
      s += weight * parts[4 * row];
      x += weight * parts[4 * row + 1];
      y += weight * parts[4 * row + 2];
      z += weight * parts[4 * row + 3];
    }
    const length = Math.sqrt(s * s + x * x + y * y + z * z);
    return { s: s / length, v: [x / length, y / length, z / length] };
  }
}
