import { listed } from '../../formats/text.ts';
import { AXIS_LETTERS, byAxis, type Vec3 } from '../../math/vector.ts';
import { type FourNumbers, QUATERNION_STYLES, type QuaternionStyle, styleLabel } from '../readings.ts';
import { quantile } from './compare/statistics.ts';
import type { AttitudeHistory } from './history.ts';

/** The body axis that each of three columns measures, with its sign. */
export interface ColumnAxes {
  readonly places: readonly number[];
  readonly signs: readonly number[];
  readonly isLeftHanded: boolean;
  /** How many slips it takes to come by it. */
  readonly slips: number;
}

// biome-ignore format: an order, its parity and its slips
const ORDERS = [
  [[0, 1, 2], 1, 0], [[1, 0, 2], -1, 1.25], [[0, 2, 1], -1, 1.25], [[2, 1, 0], -1, 1.25], [[1, 2, 0], 1, 1.5], [[2, 0, 1], 1, 1.5],
] as const;
/** By the number of minus signs. Negating all three is hardly more than one slip. */
const SIGN_SLIPS = [0, 1, 2, 1.2];
/** A sensor that is mounted a quarter turn round is one slip, though it both swaps and negates. */
const QUARTER_TURN_SLIPS = 1.1;

/** All 48, the plainest first. */
const COLUMN_AXES: readonly ColumnAxes[] = ORDERS.flatMap(([places, parity, slips]) =>
  Array.from({ length: 8 }, (_, bits) => {
    const signs = [1, 2, 4].map((bit) => (bits & bit ? -1 : 1));
    const negated = signs.filter((sign) => sign < 0).length;
    const isQuarterTurn = parity < 0 && negated === 1 && places[signs.indexOf(-1)] !== signs.indexOf(-1);
    return {
      places,
      signs,
      isLeftHanded: parity * (-1) ** negated < 0,
      slips: isQuarterTurn ? QUARTER_TURN_SLIPS : slips + SIGN_SLIPS[negated],
    };
  }),
);

const axisNames = ({ places, signs }: ColumnAxes): string[] =>
  places.map((place, column) => `${signs[column] < 0 ? '-' : '+'}${AXIS_LETTERS[place]}`);

/** "+Y, −X, +Z" */
export const axesText = (names: readonly string[]): string => names.join(', ').replaceAll('-', '−');

export const inBodyAxes = ({ places, signs }: ColumnAxes, columns: Vec3): Vec3 =>
  byAxis((axis) => {
    const column = places.indexOf(axis);
    return signs[column] * columns[column];
  });

/** One way to read a quaternion and three columns beside it. */
export interface Candidate {
  /** Its place among `QUATERNION_STYLES`. */
  readonly style: number;
  readonly axes: ColumnAxes;
}

export const CANDIDATES: readonly Candidate[] = QUATERNION_STYLES.flatMap((_, style) =>
  COLUMN_AXES.map((axes) => ({ style, axes })),
);

/** Sorts the simplest first. What is `known` from elsewhere counts for more than any slip of the axes. */
export function simplestFirst<Each extends Candidate>(
  candidates: readonly Each[],
  known: Partial<QuaternionStyle>,
): Each[] {
  const cost = ({ style, axes }: Candidate) => {
    const { order, direction } = QUATERNION_STYLES[style];
    const contradictions =
      Number((known.order ?? order) !== order) + Number((known.direction ?? direction) !== direction);
    return (
      10 * contradictions + axes.slips + (order === 'scalar-last' ? 0.2 : 0) + (direction === 'body-to-frame' ? 0.4 : 0)
    );
  };
  return candidates.toSorted((a, b) => cost(a) - cost(b));
}

export interface ColumnReading extends QuaternionStyle {
  /** The body axis that each column measures: "+Y", "-X". */
  readonly axes: readonly string[];
}

export const readingOf = ({ style, axes }: Candidate): ColumnReading => ({
  ...QUATERNION_STYLES[style],
  axes: axisNames(axes),
});

export const readingText = (reading: ColumnReading, referenceWord: string): string =>
  `${styleLabel(reading, referenceWord)}, with the columns along ${axesText(reading.axes)}`;

/** What differs among readings that fit alike: "the direction and the axis of gx". */
export function whatIsOpen([best, ...others]: readonly ColumnReading[], names: readonly string[]): string {
  const differs = (part: (reading: ColumnReading) => string) => others.some((other) => part(other) !== part(best));
  return listed([
    ...(differs(({ order }) => order) ? ['the scalar’s place'] : []),
    ...(differs(({ direction }) => direction) ? ['the direction'] : []),
    ...names.flatMap((name, column) => {
      if (differs(({ axes }) => axes[column][1])) return `the axis of ${name}`;
      return differs(({ axes }) => axes[column]) ? `the sign of ${name}` : [];
    }),
  ]);
}

/** Measured and derived values in the body's axes, for a chart. A null is a gap. */
export interface Comparison {
  readonly unit: string;
  readonly timesS: readonly number[];
  readonly measured: readonly (readonly (number | null)[])[];
  readonly derived: readonly (readonly (number | null)[])[];
}

/** What three columns say of a log's quaternions. */
export interface ColumnCheck<Found extends ColumnReading = ColumnReading> {
  readonly outcome: 'explained' | 'ambiguous' | 'unexplained';
  readonly verdict: string;
  /** The simplest explanation that fits. */
  readonly found?: Found;
  /** Others that fit as well. */
  readonly alternatives: readonly ColumnReading[];
  /** What cannot be separated, and what would settle it. */
  readonly notes: readonly string[];
  readonly columns: readonly string[];
  readonly comparison?: Comparison;
}

export interface Plotted {
  readonly timeS: number;
  readonly measured: Vec3;
  readonly derived: Vec3;
}

/** A step this many times the usual one breaks the lines. */
const CHART_GAP = 10;

export function comparisonOf(unit: string, points: readonly Plotted[]): Comparison {
  const stepsS = points.map(({ timeS }, at) => timeS - (points[at - 1]?.timeS ?? timeS));
  const longestS = CHART_GAP * quantile(stepsS, 0.5);
  const broken = points.flatMap((point, at): (Partial<Plotted> & { timeS: number })[] =>
    stepsS[at] > longestS ? [{ timeS: point.timeS - stepsS[at] / 2 }, point] : [point],
  );
  const lines = (which: 'measured' | 'derived') =>
    [0, 1, 2].map((axis) => broken.map((point) => point[which]?.[axis] ?? null));
  return { unit, timesS: broken.map(({ timeS }) => timeS), measured: lines('measured'), derived: lines('derived') };
}

/** A row's four numbers as its file wrote them. */
export function writtenAt({ parts, stated }: AttitudeHistory, row: number): FourNumbers {
  const sign = stated?.style.direction === 'body-to-frame' ? -1 : 1;
  const [s, x, y, z] = [
    parts[4 * row],
    sign * parts[4 * row + 1],
    sign * parts[4 * row + 2],
    sign * parts[4 * row + 3],
  ];
  return stated?.style.order === 'scalar-last' ? [x, y, z, s] : [s, x, y, z];
}

/** At most `most` of a history's rows, evenly spread. */
export function spreadRows({ timesS }: AttitudeHistory, most: number): number[] {
  const stride = Math.ceil(timesS.length / most);
  return Array.from({ length: Math.ceil(timesS.length / stride) }, (_, at) => at * stride);
}

export const tripleAt = (values: Float64Array, row: number): Vec3 => [
  values[3 * row],
  values[3 * row + 1],
  values[3 * row + 2],
];
