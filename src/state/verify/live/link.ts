import * as z from 'zod/mini';
import { fromList, normalize } from '../../../core/math/quaternion.ts';
import { NEEDED_POSES, POSES } from '../../../core/verify/live/moves.ts';
import type { Written } from '../../../core/verify/live/sample.ts';
import { PLANTED, type PlantedFault } from '../../../core/verify/live/simulated.ts';
import { addressChanged } from '../../links/address-bar.ts';
import { pack, unpack } from '../../links/packed.ts';
import { subscribeToAll } from '../../subscribe.ts';
import { readingChoices } from '../settings.ts';
import { showEarlierTest, usePolarityTest } from './polarity-test.ts';
import { changeDevice } from './sources.ts';
import { BAUD_RATES, SOURCES, useLive } from './store.ts';

const VERSION = 1;
const LONGEST_KEY = 10_000;

const poseSchema = z.object({
  quaternion: z
    .tuple([z.number(), z.number(), z.number(), z.number()])
    .check(z.refine((parts) => Math.abs(Math.hypot(...parts) - 1) < 1e-6)),
  isBare: z.boolean(),
});

const schema = z.object({
  version: z.literal(VERSION),
  source: z.enum(SOURCES),
  planted: z.enum(Object.keys(PLANTED) as PlantedFault[]),
  baudRate: z.literal(BAUD_RATES),
  reading: z.object({
    ...readingChoices,
    order: readingChoices.order.def.innerType,
    direction: readingChoices.direction.def.innerType,
    yUp: z.optional(z.boolean()),
  }),
  zero: z.optional(poseSchema),
  /** A finished test is its poses, from which the verdict is found again. */
  test: z.optional(
    z.object({
      poses: z.array(poseSchema).check(z.refine(({ length }) => length === NEEDED_POSES || length === POSES.length)),
      form: readingChoices.form.def.innerType,
      usualOrder: readingChoices.order.def.innerType,
      applied: z.optional(z.enum(['reading', 'rival'])),
    }),
  ),
});

type Linked = z.infer<typeof schema>;

const linkedPose = ({ quaternion: { s, v }, isBare }: Written): z.infer<typeof poseSchema> => ({
  quaternion: [s, ...v],
  isBare,
});

const writtenPose = ({ quaternion, isBare }: z.infer<typeof poseSchema>): Written => ({
  quaternion: normalize(fromList(quaternion)),
  isBare,
});

function linked(live = useLive.getState(), { taken, result } = usePolarityTest.getState()): Linked {
  const { source, planted, baudRate, reading, zero, fix } = live;
  const found = result?.polarity.reading ? result.polarity : undefined;
  const applied = fix && (['reading', 'rival'] as const).find((which) => found?.[which] === fix);
  return {
    ...{ version: VERSION, source, planted, baudRate, reading },
    zero: zero && linkedPose(zero),
    test: result && { poses: taken.map(linkedPose), form: result.form, usualOrder: result.usualOrder, applied },
  };
}

const AS_OPENED = linked(useLive.getInitialState(), usePolarityTest.getInitialState());
const areSame = (a: Linked, b: Linked) => JSON.stringify(a) === JSON.stringify(b);

/** Live's choices and its finished test, packed. There is none while Live is as it opens. */
export const liveKey = (): string | undefined => (areSame(linked(), AS_OPENED) ? undefined : pack(linked()));

function read(key: string): Linked {
  if (key.length > LONGEST_KEY) throw new Error(`It is longer than ${LONGEST_KEY.toLocaleString('en-GB')} characters.`);
  const { data } = schema.safeParse(unpack(key));
  if (!data) throw new Error('It was made by a newer Framescope, or is damaged.');
  return data;
}

/** With no key, Live is as it opens: what was found of one device must not pass for that of the next. */
export function showLiveKey(key: string | undefined): void {
  if (key === liveKey()) return;
  const { source, planted, baudRate, reading, zero, test } = key === undefined ? AS_OPENED : read(key);
  changeDevice({ source, planted, baudRate, reading, zero: zero && writtenPose(zero) });
  if (!test) return;
  const polarity = showEarlierTest(test.poses.map(writtenPose), test.form, test.usualOrder);
  if (test.applied && polarity.reading) useLive.setState({ fix: polarity[test.applied] });
}

subscribeToAll([useLive, usePolarityTest], () => addressChanged());
