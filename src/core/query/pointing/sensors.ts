import type { Body } from '../../bodies.ts';
import { FieldError, inField, quoted, sameName } from '../../errors.ts';
import { readSensors } from '../../formats/spice/fields-of-view.ts';
import type { FieldOfView } from '../../math/field-of-view.ts';
import { boundsFromAngles, edgeOf, patchOf, usualReference } from '../../math/field-of-view.ts';
import { areParallel } from '../../math/moving-vector.ts';
import { toRadians } from '../../math/units.ts';
import type { Vec3 } from '../../math/vector.ts';
import { cross, dot, norm, unit } from '../../math/vector.ts';
import { outcomeOf } from '../../outcome.ts';
import type { SensorSpec } from '../../scenario/sensor-schema.ts';
import type { World } from '../../scenario/world.ts';

export interface Sensor extends FieldOfView {
  readonly id: string;
  readonly title: string;
  /** Null unless it is from an instrument kernel. */
  readonly naifId: number | null;
  /** The identifier of the frame that the vectors are in. The sensor is at its origin. */
  readonly frame: string;
  /** To the right in the view through it. */
  readonly reference: Vec3;
  /** The bodies that must stay out of it. */
  readonly keepOut: readonly Body[];
  /** What about it is nominal. */
  readonly remark?: string;
}

const SHAPES = { cone: 'CIRCLE', ellipse: 'ELLIPSE', rectangle: 'RECTANGLE', polygon: 'POLYGON' } as const;

function requireDirection(field: string, vector: Vec3): void {
  if (!(norm(vector) > 0 && norm(vector) < Infinity)) throw new FieldError(field, 'It has no length, so no direction.');
}

/** A corner that is shared, or in line with a side, rounds to either side of it. */
const IN_LINE = 1e-14;

/** Two arcs cross where each has the other's ends on opposite sides. */
function sidesCross(bounds: readonly Vec3[]): boolean {
  const corners = bounds.map(unit);
  const sides = corners.map((corner, index) => [corner, corners[(index + 1) % corners.length]]);
  const straddles = ([start, stop]: Vec3[], ends: Vec3[]) => {
    const offsets = ends.map((end) => dot(cross(start, stop), end));
    return Math.min(...offsets) < -IN_LINE && Math.max(...offsets) > IN_LINE;
  };
  return sides.some((side, index) =>
    sides
      .slice(index + 2, index === 0 ? -1 : undefined)
      .some((other) => straddles(side, other) && straddles(other, side)),
  );
}

function boundsOf(spec: SensorSpec, reference: Vec3): readonly Vec3[] {
  if (spec.type !== 'polygon') {
    const halfAnglesDeg = spec.type === 'cone' ? [spec.halfAngleDeg] : spec.halfAnglesDeg;
    const field = spec.type === 'cone' ? 'halfAngleDeg' : `halfAnglesDeg[${halfAnglesDeg.indexOf(0)}]`;
    if (halfAnglesDeg.includes(0)) throw new FieldError(field, 'A half angle of zero leaves it no area.');
    return boundsFromAngles(SHAPES[spec.type], spec.boresight, reference, halfAnglesDeg.map(toRadians));
  }
  const { corners } = spec;
  if (corners.length < 3) throw new FieldError('corners', 'With fewer than three corners it has no area.');
  corners.forEach((corner, index) => void requireDirection(`corners[${index}]`, corner));
  inField('corners', () => patchOf({ shape: 'POLYGON', boresight: spec.boresight, bounds: corners }));
  if (sidesCross(corners)) throw new FieldError('corners', 'Its sides cross. Give the corners in turn round the edge.');
  return corners;
}

/** Refuses a sensor that cannot stand, with the field at fault. */
export function buildSensor(world: World, spec: SensorSpec): Sensor {
  const { id, title = id, boresight, keepOut = [] } = spec;
  requireDirection('boresight', boresight);
  const { reference = usualReference(boresight) } = spec;
  requireDirection('reference', reference);
  if (areParallel(boresight, reference)) throw new FieldError('reference', 'It is along the boresight.');
  const sensor: Sensor = {
    id,
    title,
    naifId: null,
    frame: inField('frame', () => world.tree.frame(spec.frame).id),
    shape: SHAPES[spec.type],
    boresight,
    bounds: boundsOf(spec, reference),
    reference,
    keepOut: [...new Set(keepOut.map((name) => inField('keepOut', () => world.bodies.named(name))))],
  };
  patchOf(sensor);
  return sensor;
}

function modelSensors(world: World): Sensor[] {
  return world.vehicles.flatMap(({ id: owner, facts }) =>
    (facts.model.sensors ?? []).map(({ name, remark, ...rest }) => ({
      ...buildSensor(world, { ...rest, type: 'rectangle', id: `${owner}/${name}`, frame: `${owner}/${name}` }),
      remark,
    })),
  );
}

interface Sensors {
  readonly sensors: readonly Sensor[];
  /** Why each that is left out is. */
  readonly warnings: readonly string[];
}

function gather(world: World): Sensors {
  const sensors: Sensor[] = [];
  const warnings: string[] = [];
  const isTaken = (id: string) => sensors.some((other) => sameName(other.id, id));
  for (const spec of world.scenario.sensors) {
    const { value, error = 'Another has its ID.' } = outcomeOf(() => buildSensor(world, spec));
    if (value && !isTaken(spec.id)) sensors.push(value);
    else warnings.push(`The sensor ${quoted(spec.id)} is left out. ${error}`);
  }
  sensors.push(...modelSensors(world));
  const inKernels = readSensors(world.files.flatMap((file) => file.reference ?? []));
  for (const field of inKernels.sensors) {
    const id = isTaken(field.id) ? `${field.id} (${field.naifId})` : field.id;
    sensors.push({ ...field, id, title: id, reference: usualReference(field.boresight), keepOut: [] });
  }
  return { sensors, warnings: [...warnings, ...inKernels.warnings] };
}

const gathered = new WeakMap<World, Sensors>();

/** The scenario's, the models' and the instrument kernels'. A kernel's may be in a frame that no open kernel defines. */
export function sensorsOf(world: World): Sensors {
  const found = gathered.get(world) ?? gather(world);
  gathered.set(world, found);
  return found;
}

/** A closed loop of unit vectors in the sensor's frame. */
export const outlineOf = (sensor: Sensor): Vec3[] => edgeOf(patchOf(sensor));
