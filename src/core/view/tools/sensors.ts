import * as z from 'zod';
import { extentKm } from '../../bodies.ts';
import { sameName, unknownName } from '../../errors.ts';
import { toRadians } from '../../math/units.ts';
import { unit } from '../../math/vector.ts';
import { bodyNamed } from '../../motion/tree-bodies.ts';
import { outcomeOf } from '../../outcome.ts';
import { clearanceRad } from '../../query/pointing/clearance.ts';
import { carrierOf } from '../../query/pointing/directions.ts';
import { interceptAlong } from '../../query/pointing/intercept.ts';
import { type Sensor, sensorsOf } from '../../query/pointing/sensors.ts';
import { endOfSight, placeOver } from '../../query/pointing/sight-line.ts';
import { axesOf } from '../../tree/tree.ts';
import type { NamedNumber, NumberGroup } from './numbers.ts';
import { drawSensor } from './sensor-drawing.ts';
import { MOST_SENSORS_SHOWN } from './sensor-limits.ts';
import { defineTool, type ToolContext } from './tool.ts';

/** A boresight that passes this near, in the body's radii, is looking at its limb. */
const SKIMS_WITHIN = 0.1;
const ROUNDING_KM = 1e-9;

/** Where a boresight meets a body, or else passes lowest over the one that the sensor is at. */
function aimOf({ world, moment }: ToolContext, { frame, boresight }: Sensor) {
  const hit = interceptAlong(world, moment, frame, boresight);
  if (hit) {
    const [latRad, lonRad] = [hit.latDeg, hit.lonDeg].map((deg) => (deg === undefined ? deg : toRadians(deg)));
    return {
      body: bodyNamed(moment.tree, hit.body),
      end: { latRad, lonRad, rangeKm: hit.rangeKm, heightKm: undefined },
    };
  }
  const { body } = carrierOf(world, moment.tree.frame(frame));
  const depthKm = outcomeOf(() => -placeOver(moment, frame, body).heightKm).value ?? 0;
  if (depthKm > ROUNDING_KM) return { body, depthKm };
  const lowest = body.primary ? outcomeOf(() => endOfSight(moment, frame, unit(boresight), body)).value : undefined;
  return { body, end: lowest && lowest.heightKm > 0 ? lowest : undefined };
}

function read(context: ToolContext, sensor: Sensor) {
  const { body, end, depthKm } = aimOf(context, sensor);
  const isNear = end && (end.heightKm ?? 0) < SKIMS_WITHIN * extentKm(body);
  return {
    body: body.phrase,
    /** How far the sensor is under the body's ellipsoid, if it is. */
    depthKm,
    /** With a height, it is the tangent point of a boresight that misses. */
    end: end && { latRad: end.latRad, lonRad: end.lonRad, rangeKm: end.rangeKm, heightKm: end.heightKm },
    drawing: context.numbersOnly ? undefined : drawSensor(context, sensor, body, isNear ? end.rangeKm : undefined),
  };
}

/** The scenario's own and its models'. Failing those, a kernel's on frame B, or else its first whose frame is defined. */
function usualSensors({ moment, to }: ToolContext, sensors: readonly Sensor[]): readonly Sensor[] {
  const choices = [
    sensors.filter(({ naifId }) => naifId === null),
    sensors.filter(({ frame }) => sameName(frame, axesOf(to))),
    sensors.filter(({ frame }) => outcomeOf(() => moment.tree.frame(frame)).value).slice(0, 1),
  ];
  return (choices.find((choice) => choice.length > 0) ?? []).slice(0, MOST_SENSORS_SHOWN);
}

const sensorId = z.string().max(200);

/** Each sensor's volume and footprint, where its boresight lands, and how far off each body is that it must keep out. */
export const sensorsTool = defineTool({
  settings: z.strictObject({
    shown: z.array(sensorId).max(MOST_SENSORS_SHOWN).optional(),
    /** The one that the scene is seen through. */
    through: sensorId.optional(),
  }),

  compute(context, { shown, through }) {
    const { sensors, warnings } = sensorsOf(context.world);
    const ids = sensors.map(({ id }) => id);
    const wanted = [...(shown ?? usualSensors(context, sensors).map(({ id }) => id)), ...(through ? [through] : [])];
    const named = (name: string) => sensors.find(({ id }) => sameName(id, name));
    const readings = [...new Set(wanted.map((name) => named(name)?.id ?? name))].map((id) => {
      const sensor = named(id);
      const outcome = outcomeOf(() => {
        if (sensor) return read(context, sensor);
        throw unknownName('sensor', id, ids);
      });
      const clearances = (sensor?.keepOut ?? []).map((body) => ({
        body: body.id,
        title: body.title,
        ...outcomeOf(() => clearanceRad(context.moment, sensor as Sensor, body)),
      }));
      return { id, title: sensor?.title ?? id, frame: sensor?.frame, remark: sensor?.remark, clearances, ...outcome };
    });
    const all = sensors.map(({ id, title }) => ({ id, title }));
    return { figures: [], result: { all, readings, warnings, through: through && (named(through)?.id ?? through) } };
  },

  numbers: ({ readings }) =>
    readings.flatMap(({ id, title, value, error, clearances }): NumberGroup[] => {
      const { latRad, lonRad, rangeKm, heightKm } = value?.end ?? {};
      const onGround = (part: number | undefined) => (heightKm === undefined ? part : undefined);
      const margins = clearances.map(
        (each): NamedNumber => ({ id: each.body, label: each.title, unit: 'rad', value: each.value }),
      );
      const boresight: NumberGroup = {
        id: `${id}-boresight`,
        label: `Boresight of ${title}`,
        whyNone: error ?? (onGround(rangeKm) === undefined ? `The boresight of ${title} meets no body.` : undefined),
        numbers: [
          { id: 'lat', label: 'latitude', unit: 'rad', value: onGround(latRad) },
          { id: 'lon', label: 'longitude', unit: 'rad', value: onGround(lonRad), wraps: true },
          { id: 'range', label: 'range', unit: 'km', value: onGround(rangeKm) },
        ],
      };
      const tangent: NumberGroup = {
        id: `${id}-tangent`,
        label: `Lowest point of the boresight of ${title}`,
        whyNone: error ?? (heightKm === undefined ? `The boresight of ${title} meets a body, or climbs.` : undefined),
        numbers: [{ id: 'height', label: 'height', unit: 'km', value: heightKm }],
      };
      const whyNone = clearances.find((each) => each.error)?.error;
      const keepOut = { id: `${id}-keep-out`, label: `Clearance of ${title}`, numbers: margins, whyNone };
      return margins.length > 0 ? [keepOut, boresight, tangent] : [boresight, tangent];
    }),
});
