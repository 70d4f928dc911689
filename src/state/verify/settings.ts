import * as z from 'zod/mini';
import { create } from 'zustand';
import { DEFAULT_SEQUENCE, EULER_SEQUENCES } from '../../core/math/euler.ts';
import { ZERO } from '../../core/math/vector.ts';
import { MODEL_NAMES } from '../../core/vehicles/models/index.ts';
import { pointSchema } from '../../core/verify/model-setup.ts';
import { service } from '../../worker/client.ts';

export const verifyService = service<typeof import('../../worker/services/verify.ts')>('verify');

export const TASKS = ['compare', 'drive', 'diagnose', 'log', 'histories', 'live'] as const;
export type Task = (typeof TASKS)[number];

const text = z.string().check(z.maxLength(10_000));

/** What to assume where a rotation's text does not say. */
export const readingChoices = {
  form: z.optional(z.enum(['quaternion', 'euler', 'matrix', 'axis-angle'])),
  order: z.optional(z.enum(['scalar-first', 'scalar-last'])),
  direction: z.optional(z.enum(['frame-to-body', 'body-to-frame'])),
  sequence: z.optional(z.enum(EULER_SEQUENCES)),
  angleUnit: z.optional(z.enum(['deg', 'rad'])),
};

/** A rotation as it was typed. */
const typed = z.object({ text, ...readingChoices });

export type Typed = z.infer<typeof typed>;

export const settingsSchema = z.object({
  task: z.enum(TASKS),
  builtIn: z.enum(MODEL_NAMES),
  /** The name of the user's own model, which is saved apart. */
  ownModel: z.optional(text),
  /** It, and not the built-in one, is the vehicle. */
  usesOwn: z.boolean(),
  yours: typed,
  yourName: text,
  yourOriginM: pointSchema,
  reference: text,
  overlaid: z.boolean(),
  byLetter: z.boolean(),
  sequence: z.enum(EULER_SEQUENCES),
  /** Whose axes an attitude turns. */
  body: z.enum(['yours', 'reference']),
  drive: typed,
  expected: typed,
  observed: typed,
  tolerance: text,
  triesFrames: z.boolean(),
  frames: z.object({ time: text, reference: text, vehicle: text }),
  logReference: text,
  /** The columns that the log of this name measures, where its header is not to decide. */
  logColumns: z.optional(
    z.object({
      file: text,
      measures: z.partialRecord(z.enum(['rates', 'sun', 'nadir']), z.array(text).check(z.maxLength(3))),
    }),
  ),
  /** Whose orbit frames to try in comparing two logs. */
  historiesVehicle: text,
});

export type Settings = z.infer<typeof settingsSchema>;

/** Yaw −35°, pitch 20° and roll 15°, in that order. */
const EXAMPLE_ATTITUDE = '0.9244, 0.1744, 0.1255, -0.3152';

/** Every task opens on a worked example. */
export const EXAMPLE: Settings = {
  task: 'compare',
  builtIn: 'shuttle',
  ownModel: undefined,
  usesOwn: false,
  yours: { text: '+X aft, +Y right, +Z up' },
  yourName: 'YOURS',
  yourOriginM: ZERO,
  reference: 'frd',
  overlaid: false,
  byLetter: false,
  sequence: DEFAULT_SEQUENCE,
  body: 'reference',
  drive: { text: EXAMPLE_ATTITUDE },
  expected: { text: EXAMPLE_ATTITUDE },
  observed: { text: '0.9244, -0.1744, -0.1255, 0.3152' },
  tolerance: '',
  triesFrames: false,
  frames: { time: '', reference: 'GCRF', vehicle: '' },
  logReference: 'EME2000',
  logColumns: undefined,
  historiesVehicle: '',
};

/** `restorations` counts the times that the settings came from saved work or a link. Until the first, they are not shown. */
export const useVerify = create<Settings & { restorations: number }>(() => ({ ...EXAMPLE, restorations: 0 }));

/** `keeper.ts` saves each change, and puts it in the link. */
export const setVerify = (change: Partial<Settings>): void => useVerify.setState(change);
