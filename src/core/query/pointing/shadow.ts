import type { Body } from '../../bodies.ts';
import { BODIES, fixedFrameOf, shapeOf } from '../../bodies.ts';
import type { Ellipsoid } from '../../math/ellipsoid.ts';
import { largestRadiusKm, radiiOf, smallestRadiusKm } from '../../math/ellipsoid.ts';
import { areParallel } from '../../math/moving-vector.ts';
import { expressInB } from '../../math/quaternion.ts';
import { NO_ROTATION } from '../../math/rotation.ts';
import { clamp } from '../../math/units.ts';
import type { Vec3 } from '../../math/vector.ts';
import {
  addScaled,
  angleBetweenRad,
  byAxis,
  cross,
  dot,
  negate,
  norm,
  scale,
  UNIT_AXES,
  unit,
} from '../../math/vector.ts';
import { holdingBody } from '../../motion/central-body.ts';
import { bodiesOf, bodyNamed } from '../../motion/tree-bodies.ts';
import { outcomeOf } from '../../outcome.ts';
import type { World } from '../../scenario/world.ts';
import type { Moment } from '../../tree/tree.ts';
import { carrierOf } from './directions.ts';

const SLICES = 256;
/** Not even from the waist of a long asteroid does the limb stand this far from the centre. */
const WIDEST_LIMB_RAD = 2.5;

/**
 * The part of a disc that lies within a limb. The sky is cut into slices about the limb's centre, which is `apartRad`
 * from the disc's, and `limbRadAt` gives the limb at an angle round from the disc.
 */
function partWithin(discRad: number, apartRad: number, limbRadAt: (roundRad: number) => number): number {
  const halfRoundRad = apartRad > discRad ? Math.asin(Math.min(1, Math.sin(discRad) / Math.sin(apartRad))) : Math.PI;
  // cos a − cos b, without the loss of digits.
  const area = (a: number, b: number) => (b > a ? 2 * Math.sin((b + a) / 2) * Math.sin((b - a) / 2) : 0);
  let [whole, within] = [0, 0];
  for (let slice = 0; slice < SLICES; slice++) {
    const roundRad = halfRoundRad * ((2 * slice + 1) / SLICES - 1);
    const besideRad = Math.abs(Math.asin(Math.sin(apartRad) * Math.sin(roundRad)));
    const middleRad = Math.atan2(Math.sin(apartRad) * Math.cos(roundRad), Math.cos(apartRad));
    const halfChordRad = 2 * Math.asin(Math.sqrt(area(besideRad, discRad) / (2 * Math.cos(besideRad))));
    const [nearRad, farRad] = [Math.max(0, middleRad - halfChordRad), middleRad + halfChordRad];
    whole += area(nearRad, farRad);
    within += area(nearRad, Math.min(farRad, limbRadAt(roundRad)));
  }
  return within / whole;
}

/** The angle from a body's centre to its limb, on the side of `toward`. Both vectors are in the body's own axes. */
function limbRad(shape: Ellipsoid, observerKm: Vec3, toward: Vec3): number {
  const radiiKm = radiiOf(shape);
  // Tangents stay tangents as the ellipsoid is squeezed to a sphere.
  const [observer, side] = [observerKm, toward].map((vector) => byAxis((axis) => vector[axis] / radiiKm[axis]));
  const down = unit(negate(observer));
  const across = addScaled(side, down, -dot(side, down));
  const sine = Math.min(1, 1 / norm(observer));
  const tangent = addScaled(scale(down, Math.sqrt(1 - sine ** 2)), unit(across), sine);
  return angleBetweenRad(
    negate(observerKm),
    byAxis((axis) => tangent[axis] * radiiKm[axis]),
  );
}

/** The part of the Sun's disc that a body hides from a point. */
function hiddenBy(moment: Moment, body: Body, point: string, toSunKm: Vec3): number {
  const shape = shapeOf(body);
  const fromBodyKm = moment.state(point, body.id).positionKm;
  const distanceKm = norm(fromBodyKm);
  // A frame at a body's centre stands for the body.
  if (distanceKm < smallestRadiusKm(shape) / 2 || distanceKm > norm(toSunKm)) return 0;
  const sunRad = Math.asin(Math.min(1, BODIES.SUN.shape.equatorialRadiusKm / norm(toSunKm)));
  const apartRad = angleBetweenRad(negate(fromBodyKm), toSunKm);
  const widestRad =
    distanceKm > largestRadiusKm(shape) ? Math.asin(largestRadiusKm(shape) / distanceKm) : WIDEST_LIMB_RAD;
  if (apartRad > widestRad + sunRad) return 0;
  if (distanceKm > smallestRadiusKm(shape) && apartRad + sunRad < Math.asin(smallestRadiusKm(shape) / distanceKm))
    return 1;
  const isRound = largestRadiusKm(shape) === smallestRadiusKm(shape);
  const { quaternion } = isRound ? NO_ROTATION : moment.rotation('ICRF', fixedFrameOf(body));
  const [observerKm, sunKm] = [fromBodyKm, toSunKm].map((vector) => expressInB(quaternion, vector));
  const [sunward] = [sunKm, ...UNIT_AXES].filter((vector) => !areParallel(vector, observerKm));
  const across = unit(cross(observerKm, sunward));
  const along = unit(cross(across, observerKm));
  return partWithin(sunRad, apartRad, (roundRad) =>
    limbRad(shape, observerKm, addScaled(scale(along, Math.cos(roundRad)), across, Math.sin(roundRad))),
  );
}

export interface Sunlight {
  /** The visible part of the Sun's disc, from 0 to 1. */
  readonly sunlit: number;
  /** The body that hides most of it. */
  readonly shadowOf?: Body;
}

/** What `measure` gives for each body that can shade a frame's origin: those of its planet's system, or else the planets. */
export function overShadowCasters<T>(world: World, moment: Moment, identifier: string, measure: (body: Body) => T) {
  const frame = moment.tree.frame(identifier);
  const { body } = carrierOf(world, frame);
  const own = holdingBody(moment, moment.state(frame.origin.id, body.id).positionKm, body.id);
  let planet = own;
  while (planet.primary && planet.primary !== 'SUN') planet = bodyNamed(moment.tree, planet.primary);
  return bodiesOf(moment.tree).flatMap((other) => {
    if (!other.primary || (other !== planet && other.primary !== planet.id)) return [];
    // A text PCK names many moons that no SPK places.
    const value = other === own ? measure(other) : outcomeOf(() => measure(other)).value;
    return value === undefined ? [] : [{ body: other, value }];
  });
}

/** At a frame's origin, with no air, and with the Sun as an even disc. */
export function sunlightAt(world: World, moment: Moment, identifier: string): Sunlight {
  const point = moment.tree.frame(identifier).origin.id;
  const toSunKm = moment.state('SUN', point).positionKm;
  const shadows = overShadowCasters(world, moment, identifier, (body) => {
    const { value, notes } = moment.withNotes(() => hiddenBy(moment, body, point, toSunKm));
    // The answer does not rest on a body that is elsewhere in the sky.
    if (value > 0) for (const note of notes) moment.note(note);
    return value;
  });
  const [deepest] = shadows.filter(({ value }) => value > 0).sort((a, b) => b.value - a.value);
  return {
    sunlit: shadows.reduce((sunlit, { value }) => sunlit * clamp(1 - value, 0, 1), 1),
    shadowOf: deepest?.body,
  };
}
