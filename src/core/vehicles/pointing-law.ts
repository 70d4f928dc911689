import { type Body, fixedFrameOf, shapeOf } from '../bodies.ts';
import { FieldError, inField, sameName, UndefinedError } from '../errors.ts';
import { fixedToEnu, fromGeodetic, tippingRadS, toGeodetic } from '../math/ellipsoid.ts';
import {
  areParallel,
  axesFromVectors,
  type MovingVector,
  movingNegate,
  movingPosition,
  steady,
} from '../math/moving-vector.ts';
import { expressInA } from '../math/quaternion.ts';
import { atRest, chain, invert, type Rotation, type State, stateInA, subtractStates } from '../math/rotation.ts';
import { KM_PER_M, toRadians } from '../math/units.ts';
import { angleBetweenRad, norm, UNIT_Z, type Vec3 } from '../math/vector.ts';
import type { Attitude, MotionContext } from '../motion/motion.ts';
import { outcomeOf } from '../outcome.ts';
import type { Moment } from '../tree/tree.ts';
import {
  type Aim,
  axisVector,
  directionWord,
  type GroundTarget,
  lawWords,
  type PointingLaw,
  starVector,
  targetWords,
} from './pointing-terms.ts';
import type { Vehicle } from './vehicle.ts';

/** The law is built before its vehicle is, and first asks for it when it is evaluated. */
interface LawContext extends MotionContext {
  vehicle(): Vehicle;
}

/** A direction from the vehicle's centre of mass, of any length, in ICRF axes. */
type Direction = (moment: Moment, vehicle: Vehicle) => MovingVector;

const ROLES = ['primary', 'secondary'] as const;

/** Within this of one line, the turn about the primary axis moves over 57 times as far as the vector that sets it. */
const NEARLY_PARALLEL_DEG = 1;

/** Nearer than this, two points are one. */
const SHORTEST_KM = 1e-9;

const areNearlyParallel = (a: Vec3, b: Vec3) =>
  Math.sin(angleBetweenRad(a, b)) < Math.sin(toRadians(NEARLY_PARALLEL_DEG));

const inIcrf = (moment: Moment, frame: string, state: State) => stateInA(moment.rotation('ICRF', frame), state);

/** The normal's rate comes from how fast it tips, which unlike the rate of longitude is finite over a pole. */
function geodeticNadir(moment: Moment, vehicle: Vehicle): MovingVector {
  const surface = vehicle.surfaceFrame();
  const shape = shapeOf(vehicle.center);
  const { positionKm, velocityKmS } = moment.state(vehicle.id, vehicle.centerName, surface);
  const place = toGeodetic(shape, positionKm);
  const { quaternion } = fixedToEnu(place.latRad, place.lonRad);
  const up = {
    positionKm: expressInA(quaternion, UNIT_Z),
    velocityKmS: expressInA(quaternion, [...tippingRadS(shape, place, velocityKmS), 0]),
  };
  return movingNegate(movingPosition(inIcrf(moment, surface, up)));
}

const NAMED = {
  nadir: (moment, vehicle) => movingNegate(vehicle.orbit(moment).r),
  'geodetic-nadir': geodeticNadir,
  velocity: (moment, vehicle) => vehicle.orbit(moment).v,
  'ground-velocity': (moment, vehicle) => vehicle.surfaceVelocity(moment),
  'orbit-normal': (moment, vehicle) => vehicle.momentum(moment),
} satisfies Record<string, Direction>;

function towardGround({ latDeg, lonDeg, heightM = 0 }: GroundTarget, chosen: Body | undefined): Direction {
  const place = { latRad: toRadians(latDeg), lonRad: toRadians(lonDeg), heightKm: heightM * KM_PER_M };
  return (moment, vehicle) => {
    const body = chosen ?? vehicle.center;
    const target = inIcrf(moment, fixedFrameOf(body), atRest(fromGeodetic(shapeOf(body), place)));
    return movingPosition(subtractStates(target, moment.state(vehicle.id, body.id)));
  };
}

function directionOf({ target }: Aim, field: string, context: LawContext): Direction {
  if (typeof target === 'string') {
    const word = directionWord(target);
    if (word) return NAMED[word];
    if (sameName(target.trim(), context.vehicleId)) throw new FieldError(field, 'A vehicle cannot point at itself.');
    return (moment, { id }) => movingPosition(moment.state(target, id));
  }
  if ('raDeg' in target) {
    const star = steady(starVector(target));
    return () => star;
  }
  const { body } = target;
  return towardGround(target, body === undefined ? undefined : inField(`${field}.body`, () => context.body(body)));
}

/** From the triad that a law's two axes span to BODY. Refuses axes that span none, with the field at fault. */
export function triadToBodyOf(law: PointingLaw): Rotation {
  const [primary, secondary] = ROLES.map((role) => {
    const axis = axisVector(law[role].axis);
    if (norm(axis) === 0) throw new FieldError(`${role}.axis`, 'It must not be zero.');
    return axis;
  });
  if (areParallel(primary, secondary)) {
    throw new FieldError('secondary.axis', 'It is parallel to the primary axis, so it cannot set the turn about that.');
  }
  return invert(axesFromVectors('x', steady(primary), 'y', steady(secondary)));
}

/** The triad that the two targets span in the ICRF is the one that the two axes span in BODY. */
export function pointingAttitude(law: PointingLaw, context: LawContext): Attitude {
  const { vehicleId } = context;
  const [primary, secondary] = ROLES.map((role) => {
    const axis = axisVector(law[role].axis);
    const direction = directionOf(law[role], `${role}.target`, context);
    const words = targetWords(law[role].target);
    const at = (moment: Moment) => {
      const vector = direction(moment, context.vehicle());
      if (norm(vector.value) > SHORTEST_KM) return vector;
      throw new UndefinedError(`${vehicleId} has no attitude: its direction for ${words} has no length at this time.`);
    };
    return { axis, words, at };
  });
  const { value: triadToBody, error: axesFault } = outcomeOf(() => triadToBodyOf(law));
  const targets = `its two targets, ${primary.words} and ${secondary.words},`;
  const whyUndefined = `${vehicleId} has no attitude: ${targets} are parallel at this time.`;
  const touchy = (what: string) =>
    `The pointing law of ${vehicleId} is nearly singular: ${what} are within ${NEARLY_PARALLEL_DEG}° of parallel, so a small change turns it far about its primary axis.`;
  const closeAxes = areNearlyParallel(primary.axis, secondary.axis);
  const text = `The attitude of ${vehicleId} is an ideal, geometric pointing law: no slew limit, light time or aberration.`;
  return {
    reference: 'ICRF',
    words: lawWords(law),
    rotationAt(moment) {
      if (!triadToBody) throw new UndefinedError(`${vehicleId} has no attitude: its law has a faulty ${axesFault}`);
      const [exact, near] = [primary.at(moment), secondary.at(moment)];
      const icrfToTriad = axesFromVectors('x', exact, 'y', near, whyUndefined);
      moment.note({ kind: 'data', text });
      if (closeAxes) moment.warn(touchy('its two axes'));
      if (areNearlyParallel(exact.value, near.value)) moment.warn(touchy(targets));
      return chain(icrfToTriad, triadToBody);
    },
  };
}
