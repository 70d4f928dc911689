import type { Body } from '../../bodies.ts';
import { UndefinedError } from '../../errors.ts';
import { outsideRad, patchOf } from '../../math/field-of-view.ts';
import { leastRound } from '../../math/least.ts';
import { angleBetweenRad } from '../../math/vector.ts';
import type { Moment } from '../../tree/tree.ts';
import { discOf } from './limb.ts';
import type { Sensor } from './sensors.ts';

/** The least angle between a field of view and a body's limb. Once they overlap it is negative, and tells how deep. */
export function clearanceRad(moment: Moment, sensor: Sensor, body: Body): number {
  const disc = discOf(moment, sensor.frame, body);
  if (!disc) throw new UndefinedError(`${sensor.title} is inside ${body.phrase}.`);
  const { shape, boresight, bounds } = sensor;
  if (shape === 'CIRCLE') return disc.outsideRad(boresight) - angleBetweenRad(boresight, bounds[0]);
  const field = patchOf(sensor);
  const { toCentreKm } = disc;
  // Measured straight toward the centre, the angle has the same sign and on a planet nearly the same size.
  const towardCentreRad = (turn: number) => {
    const direction = field.edgeAt(turn);
    return (
      angleBetweenRad(direction, toCentreKm) - angleBetweenRad(disc.edgeAt(disc.turnToward(direction)), toCentreKm)
    );
  };
  const byEdge = leastRound((turn) => disc.outsideRad(field.edgeAt(turn)), field.steps, towardCentreRad);
  // A small body well within the field is far from its edge.
  if (!field.holds(toCentreKm)) return byEdge;
  return Math.min(byEdge, outsideRad(field, toCentreKm) + disc.outsideRad(toCentreKm));
}
