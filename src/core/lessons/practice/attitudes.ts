import { type EulerSequence, sequenceAxes, toEuler } from '../../math/euler.ts';
import {
  aboutAxis,
  conjugate,
  IDENTITY,
  multiply,
  type Quaternion,
  separationRad,
  toList,
} from '../../math/quaternion.ts';
import { toDegrees, toRadians } from '../../math/units.ts';
import { AXIS_LETTERS, type AxisIndex, dot, mapVec3, type Vec3 } from '../../math/vector.ts';
import type { ToolSettings } from '../../view/tools/index.ts';
import type { Dice } from './dice.ts';
import { type Staging, scenarioWithCraft } from './exercise.ts';

/** About one of the vehicle's own axes, as the turns before it have left them. */
export interface Turn {
  readonly axis: AxisIndex;
  readonly angleDeg: number;
}

export const TURN_NAMES = ['roll', 'pitch', 'yaw'] as const;

export const signedDegrees = (angleDeg: number): string => `${angleDeg < 0 ? '−' : '+'}${Math.abs(angleDeg)}°`;

export const turnWords = ({ axis, angleDeg }: Turn): string => `${signedDegrees(angleDeg)} about ${AXIS_LETTERS[axis]}`;

/** Roll, pitch and yaw in that order, whatever the order of the turns. */
export const angleList = (turns: readonly Turn[]): string =>
  turns
    .toSorted((a, b) => a.axis - b.axis)
    .map(({ axis, angleDeg }) => `${TURN_NAMES[axis]} ${signedDegrees(angleDeg)}`)
    .join(', ');

export const sequenceOf = (turns: readonly Turn[]) => turns.map(({ axis }) => axis + 1).join('') as EulerSequence;

export const attitudeAfter = (turns: readonly Turn[]): Quaternion =>
  turns.reduce((so, { axis, angleDeg }) => multiply(so, aboutAxis(axis, toRadians(angleDeg))), IDENTITY);

export const degreesApart = (p: Quaternion, q: Quaternion): number => toDegrees(separationRad(p, q));

export const withSignWrong = (turns: readonly Turn[], wrong: Turn): Turn[] =>
  turns.map((turn) => (turn === wrong ? { ...turn, angleDeg: -turn.angleDeg } : turn));

export const inverseOf = (turns: readonly Turn[]): Quaternion => conjugate(attitudeAfter(turns));

export const THREE_AXIS_SEQUENCES = ['123', '132', '213', '231', '312', '321'] as const;

/** Three turns of different sizes, short of gimbal lock. */
export function drawTurns(dice: Dice): Turn[] {
  const sizesDeg = dice.shuffled([30, 45, 60, 75]);
  return sequenceAxes(dice.pick(THREE_AXIS_SEQUENCES)).map((axis, index) => ({
    axis,
    angleDeg: dice.signed(sizesDeg[index]),
  }));
}

/** Draws until one is fair. */
export function drawUntil<T>(draw: () => T, isFair: (drawn: T) => boolean): T {
  for (;;) {
    const drawn = draw();
    if (isFair(drawn)) return drawn;
  }
}

export const everyPair = <T>(items: readonly T[], holds: (a: T, b: T) => boolean): boolean =>
  items.every((a, index) => items.slice(0, index).every((b) => holds(a, b)));

/** The second is for an arrow that the first would show end on. */
const CAMERAS: readonly Vec3[] = [
  [0.55, 0.68, -0.48],
  [-0.55, 0.68, -0.48],
];

/** A Shuttle, whose nose, wings and tail show its axes. It begins at `first` from LVLH, and is drawn at `attitude`. */
export function stageAttitude(
  first: Quaternion,
  attitude: Quaternion,
  marks: Omit<NonNullable<ToolSettings['marks']>, 'frame'>,
): Staging {
  const direction = CAMERAS.find((camera) =>
    (marks.arrows ?? []).every(({ toward }) => Math.abs(dot(camera, toward)) < 0.85),
  );
  const anglesDeg = mapVec3(toEuler('321', first).anglesRad, toDegrees);
  return {
    scenario: scenarioWithCraft(
      { semiMajorAxisKm: 42164, eccentricity: 0, inclinationDeg: 20, nodeDeg: 0, periapsisDeg: 0, trueAnomalyDeg: 60 },
      {
        model: 'shuttle',
        attitude: { type: 'euler', reference: 'LVLH', sequence: '321', anglesDeg: [...anglesDeg] },
        trailS: 0,
      },
    ),
    view: {
      focus: 'craft',
      viewFrame: 'craft/LVLH',
      from: 'craft/LVLH',
      to: 'craft/BODY',
      shown: ['craft/LVLH'],
      tools: { marks: { frame: 'craft/LVLH', vehicle: [...toList(attitude)], ...marks } },
    },
    camera: { direction, up: [0, 0, -1], distanceM: 125 },
  };
}
