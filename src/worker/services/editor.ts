import { withEpoch, withUsableView } from '../../core/editing/whole.ts';
import { inField } from '../../core/errors.ts';
import { buildSensor } from '../../core/query/pointing/sensors.ts';
import type { AttitudeSpec } from '../../core/scenario/motion-schema.ts';
import { attitudeSchema } from '../../core/scenario/motion-schema.ts';
import { openWorld } from '../../core/scenario/open.ts';
import { parseWith } from '../../core/scenario/parse.ts';
import type { Scenario } from '../../core/scenario/schema.ts';
import { sensorSchema } from '../../core/scenario/sensor-schema.ts';
import { triadToBodyOf } from '../../core/vehicles/pointing-law.ts';
import { session } from '../session.ts';

/** Checks a scenario without opening it, and drops from its view what it no longer has. */
export const tidyView = async (scenario: Scenario): Promise<Scenario> =>
  withUsableView(await openWorld(scenario, session.files, session.store));

export const moveEpoch = (scenario: Scenario, epoch: string): Promise<Scenario> =>
  session.store.run(() => withEpoch(session.world, scenario, epoch));

/** A scenario opens with a faulty sensor left out, but the form refuses it at its field. */
export function checkSensor(draft: unknown, index: number): void {
  inField(`sensors[${index}]`, () => buildSensor(session.world, parseWith(sensorSchema, draft, 'sensor')));
}

/** So too for a law whose axes span no triad. */
export function checkLaw(draft: AttitudeSpec, index: number): void {
  const { data: law } = attitudeSchema.safeParse(draft);
  if (law?.type === 'pointing') inField(`vehicles[${index}].attitude`, () => triadToBodyOf(law));
}
