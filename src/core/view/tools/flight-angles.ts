import * as z from 'zod';
import { quoted, sameName } from '../../errors.ts';
import { aboutAxis, expressInA, multiply } from '../../math/quaternion.ts';
import { toDegrees, withoutMinusHalfTurn } from '../../math/units.ts';
import { norm, scale, UNIT_X, UNIT_Y, UNIT_Z, unit, ZERO } from '../../math/vector.ts';
import { outcomeOf } from '../../outcome.ts';
import { type FlightAngles, flightAngles } from '../../vehicles/flight-angles.ts';
import { type LaunchAngles, launchAngles } from '../../vehicles/launch-angles.ts';
import type { Vehicle } from '../../vehicles/vehicle.ts';
import type { Figure } from '../figure.ts';
import { numberWords } from '../number-words.ts';
import type { NamedNumber } from './numbers.ts';
import { Sketch } from './sketch.ts';
import { defineTool, requireVehicle, type ToolContext } from './tool.ts';

/** The angles from a site's LAUNCH frame. */
export interface FromLaunch extends Partial<LaunchAngles> {
  readonly site?: string;
  /** Why some or all have no value. */
  readonly whyNone?: string;
}

export interface FlightResult extends FlightAngles {
  readonly vehicle: string;
  readonly launch: FromLaunch;
}

/** The site that was asked for, or else the nearest at the epoch but for the vehicle's landing site. */
function launchSite({ world, moment }: ToolContext, vehicle: Vehicle, asked: string | undefined): FromLaunch {
  const { phrase } = vehicle.center;
  const sites = world.scenario.sites.filter(({ body }) => body === vehicle.centerName).map(({ id }) => id);
  if (asked !== undefined) {
    const site = sites.find((id) => sameName(id, asked));
    return site ? { site } : { whyNone: `There is no site ${quoted(asked)} on ${phrase}.` };
  }
  const [first, ...others] = sites.filter((id) => !sameName(id, vehicle.facts.landingSite ?? ''));
  if (first === undefined) {
    const why = sites.length ? `the only site on ${phrase} is where ${vehicle.id} lands` : `${phrase} has no site here`;
    return { whyNone: `Inclination, declination and heel need a launch site, and ${why}.` };
  }
  if (others.length === 0) return { site: first };
  const start = moment.tree.at(vehicle.facts.trajectory.coverage?.[0]?.start ?? world.epoch);
  const rangeKm = (id: string) =>
    outcomeOf(() => start.withNotes(() => norm(start.state(id, vehicle.id).positionKm)).value).value ?? 0;
  return { site: others.reduce((nearest, id) => (rangeKm(id) < rangeKm(nearest) ? id : nearest), first) };
}

function fromLaunch(context: ToolContext, vehicle: Vehicle, asked: string | undefined): FromLaunch {
  const { site, whyNone } = launchSite(context, vehicle, asked);
  if (site === undefined) return { whyNone };
  const angles = launchAngles(vehicle, context.moment, site);
  if (angles.heelRad !== undefined) return { site, ...angles };
  const why =
    angles.inclinationRad === undefined
      ? 'Flying square to the plane of launch, there is no inclination or heel.'
      : 'Flying sideways, there is no heel.';
  return { site, ...angles, whyNone: why };
}

const ARC_RADIUS = 0.85;
const HEEL_RADIUS = 0.6;

/** Each turn as an arc from a dashed line, in the colour of the axis that it is about. */
function launchArcs(context: ToolContext, vehicleId: string, angles: FromLaunch): Figure[] {
  const { site, inclinationRad, declinationRad, heelRad } = angles;
  if (site === undefined || declinationRad === undefined) return [];
  const sketch = new Sketch(context, `${site}/LAUNCH`, vehicleId);
  const inclined = aboutAxis(2, inclinationRad ?? 0);
  const declined = multiply(inclined, aboutAxis(1, declinationRad));
  const [inPlane, unheeledY] = [UNIT_X, UNIT_Y].map((axis) => expressInA(inclined, axis));
  const guide = { dashed: true, opacity: 0.7, inFront: true };
  const arcs = [
    ['Inclination', scale(UNIT_X, ARC_RADIUS), UNIT_Z, inclinationRad, 'z'],
    ['Declination', scale(inPlane, ARC_RADIUS), unheeledY, declinationRad, 'y'],
    ['Heel', scale(unheeledY, HEEL_RADIUS), expressInA(declined, UNIT_X), heelRad, 'x'],
  ] as const;
  const heeledY = expressInA(multiply(declined, aboutAxis(0, heelRad ?? 0)), UNIT_Y);
  return [
    sketch.ray(UNIT_X, 0, 1, 'neutral', { ...guide, label: `X of ${site}/LAUNCH` }),
    sketch.ray(inPlane, 0, ARC_RADIUS, 'neutral', guide),
    ...(heelRad === undefined ? [] : [unheeledY, heeledY].map((y) => sketch.ray(y, 0, HEEL_RADIUS, 'neutral', guide))),
    ...arcs.flatMap(([name, from, axis, angleRad, tone]) => {
      if (angleRad === undefined) return [];
      const degrees = numberWords(withoutMinusHalfTurn(toDegrees(angleRad), 1), 1);
      return sketch.arc(from, axis, angleRad, tone, { label: `${name} ${degrees}°`, inFront: true });
    }),
  ];
}

const angle = (id: string, value: number | undefined, wraps = false): NamedNumber => ({
  id,
  label: id.replace('-', ' '),
  unit: 'rad',
  value,
  wraps,
});

function whySomeLack({ attackRad, headingRad }: FlightAngles): string | undefined {
  if (headingRad === undefined) return 'In vertical flight there is no heading or bank.';
  return attackRad === undefined ? 'Flying sideways, there is no angle of attack or bank.' : undefined;
}

/** The angles of the velocity over the surface: from BODY, from the horizontal, and from a launch frame. */
export const flightAnglesTool = defineTool({
  settings: z.strictObject({ vehicle: z.string(), site: z.string().optional() }),

  compute(context, settings) {
    const { world, moment, viewFrame } = context;
    const vehicle = requireVehicle(world, settings.vehicle);
    const direction = expressInA(
      moment.rotation(viewFrame, 'ICRF').quaternion,
      unit(vehicle.surfaceVelocity(moment).value),
    );
    const launch = fromLaunch(context, vehicle, settings.site);
    const result: FlightResult = { ...flightAngles(vehicle, moment), vehicle: vehicle.id, launch };
    return {
      result,
      figures: [
        {
          kind: 'line',
          holder: vehicle.id,
          unit: 'triad',
          tone: 'accent',
          points: [ZERO, scale(direction, 1.12)],
          head: true,
          label: 'Velocity over the surface',
          labelAt: 1,
        },
        ...launchArcs(context, vehicle.id, launch),
      ],
    };
  },

  numbers: ({ vehicle, launch, ...angles }) => [
    {
      id: 'angles',
      label: `Flight angles of ${vehicle}`,
      numbers: [
        angle('attack', angles.attackRad, true),
        angle('sideslip', angles.sideslipRad),
        angle('flight-path', angles.flightPathRad),
        angle('heading', angles.headingRad, true),
        angle('bank', angles.bankRad, true),
      ],
      whyNone: whySomeLack(angles),
    },
    {
      id: 'launch',
      label: `Flight of ${vehicle} in ${launch.site === undefined ? 'a launch frame' : `${launch.site}/LAUNCH`}`,
      numbers: [
        angle('inclination', launch.inclinationRad, true),
        angle('declination', launch.declinationRad),
        angle('heel', launch.heelRad, true),
      ],
      whyNone: launch.whyNone,
    },
    {
      id: 'speed',
      label: `Flight of ${vehicle} over the surface`,
      numbers: [{ id: 'speed', label: 'speed', unit: 'km/s', value: angles.speedKmS }],
    },
  ],
});
