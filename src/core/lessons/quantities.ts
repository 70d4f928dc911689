import { BODIES, SOLID_BODY_NAMES } from '../bodies.ts';
import { InputError, quoted, sameName, UndefinedError, unknownName } from '../errors.ts';
import { LAGRANGE_NAMES, lagrangePointsKm } from '../frames/natural/lagrange.ts';
import { EULER_SEQUENCES, toEuler } from '../math/euler.ts';
import { toAxisAngle, toDcm, toList } from '../math/quaternion.ts';
import { AT_ORIGIN } from '../math/rotation.ts';
import { SECONDS_PER_DAY, TWO_PI, toDegrees, toRadians } from '../math/units.ts';
import { AXIS_LETTERS, angleBetweenRad, norm, UNIT_AXES } from '../math/vector.ts';
import { lookAngles, obliquityRad, orbitPlane, placeInSky, placeOnBody } from '../query/coordinates/bearings.ts';
import { convertState } from '../query/coordinates/convert.ts';
import { clearanceRad } from '../query/pointing/clearance.ts';
import { carrierOf, directionIn } from '../query/pointing/directions.ts';
import { interceptAlong } from '../query/pointing/intercept.ts';
import { sensorsOf } from '../query/pointing/sensors.ts';
import { sunlightAt } from '../query/pointing/shadow.ts';
import { epochOfFrame, type Moment } from '../tree/tree.ts';
import { angleWords, lengthWords, numberWords } from '../view/number-words.ts';
import { lockMarginRad } from '../view/tools/euler-turns.ts';
import { lineOfSightTool } from '../view/tools/line-of-sight.ts';
import type { ToolContext } from '../view/tools/tool.ts';

/** `value` is what a task compares, in degrees, kilometres, seconds or per cent. A vector has none. */
export interface Reading {
  readonly words: string;
  readonly value?: number;
}

const angle = (rad: number): Reading => ({ words: angleWords(rad), value: toDegrees(rad) });
const length = (km: number): Reading => ({ words: lengthWords(km), value: km });
const list = (parts: readonly number[]) => parts.map((part) => numberWords(part, 3)).join(', ');

function period(rateRadS: number): Reading {
  if (rateRadS < 1e-18) throw new UndefinedError('The frames do not turn against each other.');
  const value = TWO_PI / rateRadS;
  if (value > 2 * SECONDS_PER_DAY) return { value, words: `${numberWords(value / SECONDS_PER_DAY, 2)} days` };
  const wholeS = Math.round(value);
  return { value, words: `${Math.floor(wholeS / 3600)} h ${Math.floor(wholeS / 60) % 60} min ${wholeS % 60} s` };
}

function oneOf<const Name extends string>(kind: string, word: string, names: readonly Name[]): Name {
  const name = names.find((candidate) => candidate === word.toUpperCase());
  if (name) return name;
  throw unknownName(kind, word, names);
}

const axisOf = (word: string) => AXIS_LETTERS.indexOf(oneOf('axis', word, AXIS_LETTERS));
const bodyOf = (word: string) => BODIES[oneOf('body', word, SOLID_BODY_NAMES)];
const sequenceOf = (word: string) => oneOf('sequence', word, EULER_SEQUENCES);
const turn = (moment: Moment, from: string, to: string) => moment.rotation(from, to).quaternion;

/** A point, or a frame's origin, in a frame's own coordinates. */
const stateIn = (moment: Moment, point: string, frame: string) =>
  convertState(moment, point.includes('/') ? point : `ICRF@${point}`, frame, AT_ORIGIN);

function sight(context: ToolContext, vehicle: string, telescope: string, elevationDeg: string) {
  const given = { vehicle, telescope: Number(telescope), azimuthOffsetDeg: 0, elevationDeg: Number(elevationDeg) };
  const { data } = lineOfSightTool.settings.safeParse(given);
  if (!data) throw new InputError('The telescope is 1 to 4, and its elevation a number of degrees.');
  return lineOfSightTool.compute(context, data).result;
}

/** A spin that strays further than this from a steady one about Z has no sure count of turns. */
const STEADY_WITHIN_RAD = toRadians(20);
/** Parts of the time since the epoch. They are uneven, so that no period keeps step with them. */
const RATE_CHECKED_AT = Array.from({ length: 12 }, (_, index) => (index / 12) ** 1.5);

/** The turn about Z since a frame of epoch was frozen. The present rate tells how many whole turns the angle hides. */
function turnedSince(moment: Moment, frozen: string, moving: string): Reading {
  const epoch = epochOfFrame(moment.tree, frozen);
  if (!epoch) throw new InputError(`${frozen} is not a frame of epoch, so there is no time to count from.`);
  const { quaternion, angularVelocityRadS } = moment.rotation(frozen, moving);
  const partRad = 2 * Math.atan2(quaternion.v[2], quaternion.s);
  const sinceS = moment.secondsSince(epoch);
  const steadyRad = angularVelocityRadS[2] * sinceS;
  const wholeRad = partRad + TWO_PI * Math.round((steadyRad - partRad) / TWO_PI);
  const tiltRad = angleBetweenRad(toDcm(quaternion)[2], UNIT_AXES[2]);
  // A rate that varies can fit a wrong count by chance, so earlier rates must give the same one.
  const givesOtherCount = (part: number) => {
    const earlier = moment.shifted((part - 1) * sinceS).rotation(frozen, moving);
    return Math.abs(wholeRad - earlier.angularVelocityRadS[2] * sinceS) > Math.PI;
  };
  if (Math.max(tiltRad, Math.abs(wholeRad - steadyRad)) > STEADY_WITHIN_RAD || RATE_CHECKED_AT.some(givesOtherCount))
    throw new UndefinedError(`${moving} has not turned steadily about the Z of ${frozen}.`);
  const value = toDegrees(wholeRad);
  return { value, words: `${numberWords(value, 2)}°` };
}

function sensorNamed({ world }: ToolContext, name: string) {
  const { sensors } = sensorsOf(world);
  const sensor = sensors.find(({ id }) => sameName(id, name));
  if (sensor) return sensor;
  throw unknownName(
    'sensor',
    name,
    sensors.map(({ id }) => id),
  );
}

function boresightPart(context: ToolContext, name: string, word: string): Reading {
  const part = oneOf('part', word, ['LATITUDE', 'LONGITUDE', 'RANGE']);
  const { frame, boresight } = sensorNamed(context, name);
  const hit = interceptAlong(context.world, context.moment, frame, boresight);
  if (hit && part === 'RANGE') return length(hit.rangeKm);
  const deg = part === 'LATITUDE' ? hit?.latDeg : hit?.lonDeg;
  if (deg === undefined) throw new UndefinedError('The boresight meets no ground.');
  return angle(toRadians(deg));
}

type Read = (context: ToolContext, words: readonly string[]) => Reading;

/** By name: the words that follow it, and how it is computed. Lesson files use these, so each one stays. */
const QUANTITIES: Readonly<Record<string, readonly [usage: string, read: Read]>> = {
  angle: ['FROM TO', ({ moment }, [a, b]) => angle(toAxisAngle(turn(moment, a, b)).angleRad)],
  turned: ['FROM TO', ({ moment }, [a, b]) => turnedSince(moment, a, b)],
  quaternion: ['FROM TO', ({ moment }, [a, b]) => ({ words: `[${list(toList(turn(moment, a, b)))}]` })],
  euler: [
    'FROM TO SEQUENCE TURN',
    ({ moment }, [a, b, sequence, which]) =>
      angle(
        toEuler(sequenceOf(sequence), turn(moment, a, b)).anglesRad[Number(oneOf('turn', which, ['1', '2', '3'])) - 1],
      ),
  ],
  'lock-margin': [
    'FROM TO SEQUENCE',
    ({ moment }, [a, b, sequence]) => angle(lockMarginRad(sequenceOf(sequence), turn(moment, a, b))),
  ],
  between: [
    'FRAME AXIS FRAME AXIS',
    ({ moment }, [a, one, b, other]) =>
      angle(angleBetweenRad(toDcm(turn(moment, a, a))[axisOf(one)], toDcm(turn(moment, a, b))[axisOf(other)])),
  ],
  period: ['FROM TO', ({ moment }, [a, b]) => period(norm(moment.rotation(a, b).angularVelocityRadS))],
  surface: [
    'FROM TO BODY',
    ({ moment }, [a, b, body]) =>
      length(toAxisAngle(turn(moment, a, b)).angleRad * bodyOf(body).shape.equatorialRadiusKm),
  ],

  position: [
    'POINT FRAME',
    ({ moment }, [point, frame]) => ({ words: lengthWords(...stateIn(moment, point, frame).positionKm) }),
  ],
  coordinate: [
    'POINT FRAME AXIS',
    ({ moment }, [point, frame, axis]) => length(stateIn(moment, point, frame).positionKm[axisOf(axis)]),
  ],
  distance: ['POINT FRAME', ({ moment }, [point, frame]) => length(norm(stateIn(moment, point, frame).positionKm))],
  speed: [
    'POINT FRAME',
    ({ moment }, [point, frame]) => {
      const value = norm(stateIn(moment, point, frame).velocityKmS);
      return { value, words: value < 10 ? `${numberWords(value * 1000, 0)} m/s` : `${numberWords(value, 1)} km/s` };
    },
  ],
  lagrange: [
    'L1…L5 FRAME',
    ({ moment }, [name, frame]) => {
      const system = oneOf('rotating frame', moment.tree.frame(frame).axes.id, ['SE-ROT', 'EM-ROT']);
      const positionKm = lagrangePointsKm(moment, system)[oneOf('Lagrange point', name, LAGRANGE_NAMES)];
      return length(convertState(moment, system, frame, { ...AT_ORIGIN, positionKm }).positionKm[0]);
    },
  ],

  longitude: ['POINT BODY', ({ moment }, [point, body]) => angle(placeOnBody(moment, point, bodyOf(body)).aroundRad)],
  'geocentric-latitude': [
    'POINT BODY',
    ({ moment }, [point, body]) => angle(placeOnBody(moment, point, bodyOf(body)).upRad),
  ],
  'geodetic-latitude': [
    'POINT BODY',
    ({ moment }, [point, body]) => angle(placeOnBody(moment, point, bodyOf(body)).geodeticRad),
  ],
  height: ['POINT BODY', ({ moment }, [point, body]) => length(placeOnBody(moment, point, bodyOf(body)).heightKm)],
  'height-over': [
    'POINT SITE',
    ({ world, moment }, [point, site]) => {
      const { body } = carrierOf(world, moment.tree.frame(`ICRF@${site}`));
      const heightKm = (of: string) => placeOnBody(moment, of, bodyOf(body.id)).heightKm;
      return length(heightKm(point) - heightKm(site));
    },
  ],
  'right-ascension': ['POINT', ({ moment }, [point]) => angle(placeInSky(moment, point).aroundRad)],
  declination: ['POINT', ({ moment }, [point]) => angle(placeInSky(moment, point).upRad)],
  azimuth: ['POINT SITE', ({ moment }, [point, site]) => angle(lookAngles(moment, point, site).aroundRad)],
  elevation: ['POINT SITE', ({ moment }, [point, site]) => angle(lookAngles(moment, point, site).upRad)],
  inclination: [
    'POINT BODY',
    ({ moment }, [point, body]) => angle(orbitPlane(moment, point, bodyOf(body)).inclinationRad),
  ],
  node: ['POINT BODY', ({ moment }, [point, body]) => angle(orbitPlane(moment, point, bodyOf(body)).nodeRad)],
  obliquity: ['', ({ moment }) => angle(obliquityRad(moment))],

  direction: [
    'TARGET FRAME',
    ({ world, moment }, [target, frame]) => ({ words: `(${list(directionIn(world, moment, frame, target))})` }),
  ],
  'off-axis': [
    'TARGET FRAME AXIS',
    ({ world, moment }, [target, frame, axis]) =>
      angle(angleBetweenRad(directionIn(world, moment, frame, target), UNIT_AXES[axisOf(axis)])),
  ],
  sunlight: [
    'FRAME',
    ({ world, moment }, [frame]) => {
      const value = 100 * sunlightAt(world, moment, frame).sunlit;
      return { value, words: `${numberWords(value, 0)}%` };
    },
  ],
  boresight: ['SENSOR PART', (context, [sensor, part]) => boresightPart(context, sensor, part)],
  clearance: [
    'SENSOR BODY',
    (context, [sensor, body]) =>
      angle(clearanceRad(context.moment, sensorNamed(context, sensor), context.world.bodies.named(body))),
  ],

  sight: [
    'VEHICLE TELESCOPE ELEVATION FRAME',
    (context, [vehicle, telescope, elevation, frame]) => {
      const { chain } = sight(context, vehicle, telescope, elevation);
      const { id } = context.moment.tree.frame(frame).axes;
      const link = chain.find((candidate) => candidate.frame === id);
      if (!link) throw new InputError(`${id} is not in the line of sight's chain.`);
      return { words: `(${list(link.direction)})` };
    },
  ],
  'tangent-height': [
    'VEHICLE TELESCOPE ELEVATION',
    (context, [vehicle, telescope, elevation]) => {
      const { end } = sight(context, vehicle, telescope, elevation);
      if (!end || end.onSurface) throw new UndefinedError('The line of sight has no tangent point.');
      return length(end.heightKm);
    },
  ],
};

/** Reads a quantity such as `angle GCRF ITRF`. The words `A` and `B` stand for the present pair. */
export function readQuantity(context: ToolContext, expression: string): Reading {
  const [name, ...words] = expression.trim().split(/\s+/);
  if (!Object.hasOwn(QUANTITIES, name)) throw unknownName('quantity', name, Object.keys(QUANTITIES));
  const [usage, read] = QUANTITIES[name];
  if (words.length !== usage.split(' ').filter(Boolean).length) {
    throw new InputError(`${quoted(expression)} should be written as "${`${name} ${usage}`.trim()}".`);
  }
  return read(
    context,
    words.map((word) => (word === 'A' ? context.from : word === 'B' ? context.to : word)),
  );
}
