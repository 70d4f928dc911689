import type { Body } from '../../bodies.ts';
import { fixedFrameOf, shapeOf } from '../../bodies.ts';
import { InputError } from '../../errors.ts';
import { distanceToSurfaceKm, largestRadiusKm, toGeodetic } from '../../math/ellipsoid.ts';
import { expressInB } from '../../math/quaternion.ts';
import { toDegrees } from '../../math/units.ts';
import type { Vec3 } from '../../math/vector.ts';
import { addScaled, dot, mapVec3, negate, norm, unit } from '../../math/vector.ts';
import { bodiesOf } from '../../motion/tree-bodies.ts';
import { outcomeOf } from '../../outcome.ts';
import type { World } from '../../scenario/world.ts';
import type { Frame, Moment } from '../../tree/tree.ts';
import { carrierOf } from './directions.ts';
import { discOf } from './limb.ts';

export interface Intercept {
  readonly body: string;
  /** Geodetic. Omitted for the Sun, which has no fixed frame. */
  readonly latDeg?: number;
  readonly lonDeg?: number;
  readonly rangeKm: number;
}

/** A site on the ellipsoid may round to this far under it. */
const ROUNDING_KM = 1e-9;

/** From under a body's ellipsoid, a ray below the horizon meets no surface, and nothing beyond it either. */
const BURIED: Intercept = { body: '', rangeKm: -Infinity };

function interceptOf(moment: Moment, frame: Frame, direction: Vec3, body: Body): Intercept | undefined {
  const shape = shapeOf(body);
  const { positionKm } = moment.state(body.id, frame.origin.id, frame.id);
  const alongKm = dot(positionKm, direction);
  // Most rays pass far from most bodies, whose rotation is then not needed.
  if (alongKm < -largestRadiusKm(shape) || norm(addScaled(positionKm, direction, -alongKm)) > largestRadiusKm(shape))
    return undefined;
  const axes = body.primary ? fixedFrameOf(body) : frame.id;
  const { quaternion } = moment.rotation(frame.id, axes);
  const ray = expressInB(quaternion, direction);
  const startKm = addScaled(expressInB(quaternion, negate(positionKm)), ray, -ROUNDING_KM);
  const distanceKm = distanceToSurfaceKm(shape, startKm, ray);
  if (distanceKm === undefined) {
    const isBuried =
      body.primary && discOf(moment, frame.id, body)?.holds(direction) && toGeodetic(shape, startKm).heightKm < 0;
    if (!isBuried) return undefined;
    moment.warn(`${frame.id} is under the ellipsoid of ${body.phrase}, so a ray below its horizon has no intercept.`);
    return BURIED;
  }
  const { latRad, lonRad } = toGeodetic(shape, addScaled(startKm, ray, distanceKm));
  const place = body.primary && { latDeg: toDegrees(latRad), lonDeg: toDegrees(lonRad) };
  return { body: body.id, ...place, rangeKm: Math.max(0, distanceKm - ROUNDING_KM) };
}

/** Where a ray from a frame's origin, given in its axes, first meets a body's ellipsoid from outside. */
export function interceptAlong(world: World, moment: Moment, identifier: string, ray: Vec3): Intercept | undefined {
  const largest = Math.max(...ray.map(Math.abs));
  if (largest === 0) throw new InputError('The ray has no length, so it has no direction.');
  const direction = unit(mapVec3(ray, (part) => part / largest));
  const frame = moment.tree.frame(identifier);
  const own = carrierOf(world, frame).body;
  const hits = bodiesOf(moment.tree).flatMap((body) => {
    const compute = () => moment.withNotes(() => interceptOf(moment, frame, direction, body));
    // Any other body may lack a position or a shape, and is then not in the scene either.
    const noted = body === own ? compute() : outcomeOf(compute).value;
    return noted?.value ? { ...noted, value: noted.value } : [];
  });
  const [first] = hits.sort((a, b) => a.value.rangeKm - b.value.rangeKm);
  for (const note of first?.notes ?? []) moment.note(note);
  return first?.value === BURIED ? undefined : first?.value;
}
