import type { Body } from '../../bodies.ts';
import { BODIES } from '../../bodies.ts';
import { InputError } from '../../errors.ts';
import type { ReadOptions } from '../../formats/reader.ts';
import { angleBetweenRad, norm } from '../../math/vector.ts';
import type { World } from '../../scenario/world.ts';
import { addSeconds, type Span, secondsBetween, spanSeconds } from '../../time/instant.ts';
import type { Moment } from '../../tree/tree.ts';
import { type Found, type Margin, MOST_STEPS, searchSpan } from '../history/search.ts';
import { SpanWarnings } from '../span-warnings.ts';
import { clearanceRad } from './clearance.ts';
import { discOf } from './limb.ts';
import { sensorsOf } from './sensors.ts';
import { overShadowCasters } from './shadow.ts';

export interface PointingEvent extends Span {
  readonly kind: 'eclipse' | 'keep-out';
  readonly title: string;
  /** Of an eclipse: when none of the Sun is seen. */
  readonly total?: readonly Span[];
}

export interface PointingEvents {
  readonly events: readonly PointingEvent[];
  /** What was not searched, and why. */
  readonly limits: readonly string[];
  /** Of what the search rests on, anywhere in the span. */
  readonly warnings: readonly string[];
  /** An event briefer than this may be missed. */
  readonly resolutionS: number;
}

const MOST_KEEP_OUTS = 24;

/** A limb moves across the sky as the body's centre does, and again as its disc swells. */
function limbRateRadS(moment: Moment, point: string, body: Body): number {
  const { positionKm, velocityKmS } = moment.state(body.id, point);
  return (2 * norm(velocityKmS)) / norm(positionKm);
}

/** For each body that can shade a point: the angle from the Sun's near edge to its limb, or from the far edge. */
function shadowMargins(world: World, moment: Moment, point: string, edge: 'near' | 'far') {
  const frame = `ICRF@${point}`;
  const sun = discOf(moment, frame, BODIES.SUN);
  if (!sun) return [];
  const sunRad = angleBetweenRad(sun.toCentreKm, sun.edgeAt(0));
  const marginOf = (body: Body) => {
    const disc = discOf(moment, frame, body);
    if (!disc || norm(disc.toCentreKm) > norm(sun.toCentreKm)) return undefined;
    return {
      marginRad: disc.outsideRad(sun.toCentreKm) + (edge === 'near' ? -sunRad : sunRad),
      mostRateRadS: limbRateRadS(moment, point, body) + limbRateRadS(moment, point, BODIES.SUN),
    };
  };
  // The warnings that matter came with the Sun's place. These are of distant moons, and of a spin that moves no limb.
  const { value: casters } = moment.withNotes(() => overShadowCasters(world, moment, frame, marginOf));
  return casters.flatMap(({ body, value }) => (value ? { body, ...value } : []));
}

/** Of several margins: the one that is deepest, or else the one that could reach zero first. */
function soonest<Each extends Margin>(margins: readonly Each[]): Each | undefined {
  const timeS = ({ marginRad, mostRateRadS }: Margin) => marginRad / mostRateRadS;
  return margins.toSorted((a, b) => timeS(a) - timeS(b))[0];
}

const IN_THE_OPEN: Margin = { marginRad: Math.PI, mostRateRadS: 0 };

async function findEclipses(world: World, span: Span, point: string, options: ReadOptions) {
  const search = (edge: 'near' | 'far') =>
    searchSpan(world, span, (moment) => soonest(shadowMargins(world, moment, point, edge)) ?? IN_THE_OPEN, options);
  const { spans, ...doubts } = await search('near');
  const totals = spans.length > 0 ? (await search('far')).spans : [];
  const events = await world.data.store.run(() =>
    spans.map((each): PointingEvent => {
      const moment = world.tree.at(addSeconds(each.start, spanSeconds(each) / 2));
      const caster = soonest(moment.withNotes(() => shadowMargins(world, moment, point, 'near')).value);
      const total = totals.filter(
        ({ start, stop }) => secondsBetween(each.start, stop) > 0 && secondsBetween(start, each.stop) > 0,
      );
      const title = `${total.length > 0 ? 'Eclipse' : 'Partial eclipse'} by ${caster?.body.phrase ?? 'a body'}`;
      return { ...each, kind: 'eclipse', title, total };
    }),
  );
  return { events, ...doubts };
}

/** The eclipses of one vehicle, and each time that a body is in a sensor that must keep it out. In order of time. */
export async function findEvents(
  world: World,
  span: Span,
  vehicle: string | undefined,
  options: ReadOptions = {},
): Promise<PointingEvents> {
  const events: PointingEvent[] = [];
  const limits = new Set<string>();
  const warnings = new SpanWarnings();
  const gather = async (what: string, find: () => Promise<{ events: PointingEvent[] } & Omit<Found, 'spans'>>) => {
    try {
      const found = await find();
      events.push(...found.events);
      for (const warning of found.warnings) warnings.add(warning);
      if (found.gapCause) limits.add(`${what} are unknown for some of the timeline. ${found.gapCause}`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      limits.add(`${what} were not searched for. ${error.message}`);
    }
  };
  if (vehicle) await gather('Eclipses', () => findEclipses(world, span, vehicle, options));

  const keepOuts = sensorsOf(world).sensors.flatMap((sensor) => sensor.keepOut.map((body) => ({ sensor, body })));
  if (keepOuts.length > MOST_KEEP_OUTS) limits.add(`Only the first ${MOST_KEEP_OUTS} keep-outs were searched.`);
  for (const { sensor, body } of keepOuts.slice(0, MOST_KEEP_OUTS)) {
    const { id: point } = world.tree.frame(sensor.frame).origin;
    const marginAt = (moment: Moment) => ({
      marginRad: clearanceRad(moment, sensor, body),
      mostRateRadS: limbRateRadS(moment, point, body) + norm(moment.rotation('ICRF', sensor.frame).angularVelocityRadS),
    });
    await gather(`Violations in ${sensor.title}`, async () => {
      const { spans, ...doubts } = await searchSpan(world, span, marginAt, options);
      const title = `${body.title} in ${sensor.title}`;
      return { events: spans.map((each) => ({ ...each, kind: 'keep-out', title })), ...doubts };
    });
  }
  events.sort((a, b) => secondsBetween(b.start, a.start));
  return { events, limits: [...limits], warnings: warnings.texts, resolutionS: spanSeconds(span) / MOST_STEPS };
}
