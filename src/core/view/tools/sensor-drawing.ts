import type { Body } from '../../bodies.ts';
import { axesAcross, edgeOf, patchOf } from '../../math/field-of-view.ts';
import { expressInA, fromDcm, multiply, type Quaternion, toDcm } from '../../math/quaternion.ts';
import type { Vec3 } from '../../math/vector.ts';
import { negate, norm, scale, subtract, unit } from '../../math/vector.ts';
import { outcomeOf } from '../../outcome.ts';
import { footprintOf } from '../../query/pointing/footprint.ts';
import { type Disc, discOf } from '../../query/pointing/limb.ts';
import type { Sensor } from '../../query/pointing/sensors.ts';
import { holderOf, listHolders } from '../holders.ts';
import type { ToolContext } from './tool.ts';

/** What the scene draws of a sensor. All is in the view frame's axes. */
export interface SensorDrawing {
  readonly holder: string;
  /** From the holder. */
  readonly originKm: Vec3;
  readonly boresight: Vec3;
  /** A closed loop of unit vectors, and how many of its steps lie between two ribs. */
  readonly edge: readonly Vec3[];
  readonly stepsPerRib: number;
  /** To the axes of the picture through it: X right, Y up, and Z back against the boresight. */
  readonly viewToPicture: Quaternion;
  /** X, Y and Z of its frame. */
  readonly axes: readonly Vec3[];
  /** Where it looks at a body: how far each vector of the edge runs, and the boresight's end. From the body's centre. */
  readonly beam?: { readonly body: string; readonly endsKm: readonly Vec3[]; readonly boresightKm?: Vec3 };
  /** Each from its body's centre. */
  readonly footprints: readonly { readonly body: string; readonly pointsKm: readonly Vec3[] }[];
}

const RIBS = 4;
const ON_THE_GROUND_KM = 1e-6;

/** From on or under its ellipsoid, a body has no surface to look at, though it hides what is below the horizon. */
const showsSurface = ({ rangeKm, toCentreKm }: Disc) => rangeKm(unit(toCentreKm)) > ON_THE_GROUND_KM;

/** The bodies of the scene that a frame's origin has a view of, the nearest first. */
function discsFrom({ world, moment }: ToolContext, frame: string) {
  return listHolders(world)
    .filter(({ kind, latent, body }) => kind === 'body' && !latent && body.primary)
    .flatMap(({ body }) => outcomeOf(() => moment.withNotes(() => discOf(moment, frame, body)).value).value ?? [])
    .sort((a, b) => norm(a.toCentreKm) - norm(b.toCentreKm));
}

/** `target` is the body that its beam runs to, if it meets or skims that, and `endKm` how far the boresight runs. */
export function drawSensor(context: ToolContext, sensor: Sensor, target: Body, endKm?: number): SensorDrawing {
  const { moment, viewFrame } = context;
  const { origin } = moment.tree.frame(sensor.frame);
  const holder = holderOf(origin).id;
  const { quaternion } = moment.rotation(viewFrame, sensor.frame);
  const inView = (vector: Vec3) => expressInA(quaternion, vector);
  const field = patchOf(sensor);
  const edge = edgeOf(field);
  const boresight = unit(sensor.boresight);
  const [right, down] = axesAcross(boresight, sensor.reference);

  // A keep-out is about the sky, and the ground that it takes in would mean nothing.
  const discs = sensor.keepOut.length > 0 ? [] : discsFrom(context, sensor.frame);
  const inSight = discs.filter(showsSurface);
  const footprints = inSight.flatMap((disc) =>
    footprintOf(field, disc, discs.slice(0, discs.indexOf(disc))).map((line) => ({
      body: disc.body.id,
      pointsKm: line.map(inView),
    })),
  );
  const aimedAt = inSight.find(
    ({ body }) => body === target && (endKm !== undefined || footprints.some((each) => each.body === body.id)),
  );
  const beamTo = ({ body, rangeKm, toCentreKm }: Disc) => {
    const fromCentre = (direction: Vec3, lengthKm: number) => inView(subtract(scale(direction, lengthKm), toCentreKm));
    return {
      body: body.id,
      endsKm: edge.map((direction) => fromCentre(direction, rangeKm(direction))),
      boresightKm: endKm === undefined ? undefined : fromCentre(boresight, endKm),
    };
  };
  const hasCorners = sensor.shape === 'RECTANGLE' || sensor.shape === 'POLYGON';
  return {
    holder,
    originKm: moment.state(origin.id, holder, viewFrame).positionKm,
    boresight: inView(boresight),
    edge: edge.map(inView),
    stepsPerRib: field.steps / (hasCorners && sensor.bounds.length <= 3 * RIBS ? sensor.bounds.length : RIBS),
    viewToPicture: multiply(quaternion, fromDcm([right, negate(down), negate(boresight)])),
    axes: toDcm(quaternion),
    beam: aimedAt && beamTo(aimedAt),
    footprints,
  };
}
