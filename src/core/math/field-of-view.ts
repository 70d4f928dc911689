import { InputError } from '../errors.ts';
import { dipsRound } from './least.ts';
import { areParallel } from './moving-vector.ts';
import { TWO_PI } from './units.ts';
import type { Vec3 } from './vector.ts';
import { add, addScaled, angleBetweenRad, cross, dot, norm, scale, subtract, UNIT_X, UNIT_Y, unit } from './vector.ts';

export type FieldShape = 'CIRCLE' | 'ELLIPSE' | 'RECTANGLE' | 'POLYGON';

/** As SPICE's `getfov` gives it. */
export interface FieldOfView {
  readonly shape: FieldShape;
  readonly boresight: Vec3;
  /** A circle has one vector on its rim, an ellipse the ends of its two axes, and the others their corners in turn. */
  readonly bounds: readonly Vec3[];
}

/** The frame's X, or its Y for a boresight that is near X. */
export const usualReference = (boresight: Vec3): Vec3 => (Math.abs(unit(boresight)[0]) > 0.8 ? UNIT_Y : UNIT_X);

/** Two unit vectors square to the boresight: toward the reference, and the boresight × that. */
export function axesAcross(boresight: Vec3, reference = usualReference(boresight)): [toward: Vec3, across: Vec3] {
  const across = unit(cross(boresight, reference));
  return [unit(cross(across, boresight)), across];
}

/** From half angles toward a reference vector and across it. The bounds are as long as the boresight. */
export function boundsFromAngles(
  shape: Exclude<FieldShape, 'POLYGON'>,
  boresight: Vec3,
  reference: Vec3,
  [first, second]: readonly number[],
): Vec3[] {
  const [toward, across] = axesAcross(boresight, reference);
  // The line in which two planes meet, each tilted from the boresight by its own angle.
  const bound = (towardRad: number, acrossRad: number) => {
    const tilted = addScaled(scale(unit(boresight), Math.cos(towardRad)), toward, Math.sin(towardRad));
    return scale(
      unit(addScaled(scale(tilted, Math.cos(acrossRad)), across, Math.cos(towardRad) * Math.sin(acrossRad))),
      norm(boresight),
    );
  };
  if (shape === 'CIRCLE') return [bound(first, 0)];
  if (shape === 'ELLIPSE') return [bound(first, 0), bound(0, second)];
  return [bound(first, second), bound(-first, second), bound(-first, -second), bound(first, -second)];
}

/** A closed curve of directions, and what it encloses. */
export interface Patch {
  /** A unit vector on the edge, as `turn` runs from 0 to 1. */
  edgeAt(turn: number): Vec3;
  /** How many even steps of `turn` draw the edge. They meet every corner. */
  readonly steps: number;
  holds(direction: Vec3): boolean;
}

const ROUND_STEPS = 96;
const NO_AREA = 'Its bounds enclose no area.';
/** Of the area to the square of the width. A slit of one pixel in ten thousand is far above it. */
const THINNEST = 1e-10;

function cone(axis: Vec3, rim: Vec3): Patch {
  if (areParallel(axis, rim)) throw new InputError(NO_AREA);
  const halfRad = angleBetweenRad(axis, rim);
  const [toward, across] = axesAcross(axis, rim).map((side) => scale(side, Math.sin(halfRad)));
  const centre = scale(axis, Math.cos(halfRad));
  return {
    steps: ROUND_STEPS,
    edgeAt: (turn) => addScaled(addScaled(centre, toward, Math.cos(TWO_PI * turn)), across, Math.sin(TWO_PI * turn)),
    holds: (direction) => angleBetweenRad(axis, direction) <= halfRad,
  };
}

/** Where a direction meets the plane that is one unit along `axis`, from the foot of that axis. */
const onPlane = (axis: Vec3, direction: Vec3) => subtract(scale(direction, 1 / dot(axis, direction)), axis);

function ellipse(axis: Vec3, bounds: readonly Vec3[]): Patch {
  if (!bounds.every((bound) => dot(axis, unit(bound)) > 1e-9))
    throw new InputError('An ellipse must stay within 90° of its boresight.');
  const [first, second] = bounds.map((bound) => onPlane(axis, bound));
  const area = dot(cross(first, second), axis);
  if (!(Math.abs(area) > THINNEST * (dot(first, first) + dot(second, second)))) throw new InputError(NO_AREA);
  return {
    steps: ROUND_STEPS,
    edgeAt: (turn) => unit(addScaled(addScaled(axis, first, Math.cos(TWO_PI * turn)), second, Math.sin(TWO_PI * turn))),
    holds(direction) {
      if (dot(axis, direction) <= 0) return false;
      const point = onPlane(axis, direction);
      return Math.hypot(dot(cross(point, second), axis), dot(cross(first, point), axis)) <= Math.abs(area);
    },
  };
}

function polygon(boresight: Vec3, bounds: readonly Vec3[]): Patch {
  const corners = bounds.map(unit);
  const axis = [unit(corners.reduce(add)), boresight].find((each) =>
    corners.every((corner) => dot(each, corner) > 1e-9),
  );
  if (!axis) throw new InputError('Its corners must lie within one half of the sky.');
  const [toward, across] = axesAcross(axis);
  const flat = (direction: Vec3) => [toward, across].map((side) => dot(side, direction) / dot(axis, direction));
  const points = corners.map(flat);
  const sides = points.map((point, index) => [point, points[(index + 1) % points.length]]);
  // The triangles are summed without their signs, so that a bow tie still counts.
  const [x0, y0] = points[0];
  let [area, width] = [0, 0];
  for (const [[x1, y1], [x2, y2]] of sides) {
    area += Math.abs((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0));
    width = Math.max(width, Math.hypot(x1 - x0, y1 - y0));
  }
  if (!(area > THINNEST * width ** 2 && width > 1e-12)) throw new InputError(NO_AREA);
  return {
    steps: corners.length * Math.ceil(ROUND_STEPS / corners.length),
    edgeAt(turn) {
      const along = turn * corners.length;
      const side = Math.floor(along);
      const [start, stop] = [corners[side % corners.length], corners[(side + 1) % corners.length]];
      return unit(addScaled(start, subtract(stop, start), along - side));
    },
    holds(direction) {
      if (dot(axis, direction) <= 0) return false;
      const [x, y] = flat(direction);
      const crossed = sides.filter(
        ([[x1, y1], [x2, y2]]) => y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1),
      );
      return crossed.length % 2 === 1;
    },
  };
}

const patches = new WeakMap<FieldOfView, Patch>();

/** The sides of a rectangle or a polygon are great circles. One with no area is an `InputError`. */
export function patchOf(field: FieldOfView): Patch {
  const { shape, bounds } = field;
  const axis = unit(field.boresight);
  const patch =
    patches.get(field) ??
    (shape === 'CIRCLE' ? cone(axis, bounds[0]) : shape === 'ELLIPSE' ? ellipse(axis, bounds) : polygon(axis, bounds));
  patches.set(field, patch);
  return patch;
}

/** A closed loop: the last point is the first. */
export const edgeOf = ({ steps, edgeAt }: Patch): Vec3[] =>
  Array.from({ length: steps + 1 }, (_, step) => edgeAt((step % steps) / steps));

/** Each place where a patch's edge passes near a direction, with the angle between them. The nearest is first. */
export const approachesOfEdge = (patch: Patch, direction: Vec3, steps = patch.steps) =>
  dipsRound((turn) => angleBetweenRad(direction, patch.edgeAt(turn)), steps);

/** How far a direction is outside a patch. Within it, the angle is negative. */
export function outsideRad(patch: Patch, direction: Vec3, steps = patch.steps): number {
  const [{ value: toEdgeRad }] = approachesOfEdge(patch, direction, steps);
  return patch.holds(direction) ? -toEdgeRad : toEdgeRad;
}
