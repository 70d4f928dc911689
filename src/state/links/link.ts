import { nearestNames, quoted, sameName } from '../../core/errors.ts';
import { EULER_SEQUENCES } from '../../core/math/euler.ts';
import { norm, type Vec3 } from '../../core/math/vector.ts';
import { MONTH_S } from '../../core/time/rates.ts';
import { TIME_SCALES, type TimeScale } from '../../core/time/scales.ts';
import { THEMES } from '../preferences.ts';
import { DECORATIONS, LAYOUTS, MODES, PROJECTIONS, type View } from '../view/view.ts';

/** A view as a link has it: every part is optional, and names and times are as they were typed. */
export interface Link extends Partial<Omit<View, 'shown' | 'tools'>> {
  readonly scenario?: string;
  /** The scenario as the user changed it: see `packed.ts`. */
  readonly edit?: string;
  /** The names of the kernels and IERS files that were open, which no scenario lists. */
  readonly files?: readonly string[];
  /** One frame, to be shown at its best. Any other key overrides that part of its view. */
  readonly frame?: string;
  /** Verify's task, and all else that it shows: see `state/verify/link.ts`. */
  readonly task?: string;
  readonly verify?: string;
  readonly live?: string;
  readonly epoch?: string;
  readonly time?: string;
  readonly timeline?: readonly [start: string, stop: string];
  readonly rate?: number;
  readonly timeScale?: TimeScale;
  readonly spacecraftClock?: number;
  /** Plays even though it gives a time. */
  readonly play?: boolean;
  readonly shown?: readonly string[] | 'all';
  readonly tools?: Readonly<Record<string, unknown>>;
}

export const modeOf = ({ mode, practice, lesson, task, verify }: Link): View['mode'] =>
  mode ?? (practice !== undefined || lesson ? 'learn' : (task ?? verify) ? 'verify' : 'explore');

/** The number of the lesson that a link holds whole. */
export const LINKED_LESSON = 99;

/** How one key is read and written. `read` throws the reason for a refusal. */
interface Key {
  read(text: string, link: Link): Link;
  write(link: Link): string | undefined;
}

function choose<Value extends string>(text: string, values: readonly Value[]): Value {
  const value = values.find((candidate) => sameName(candidate, text));
  if (value) return value;
  throw new Error(`${quoted(text)} is not one of ${values.join(', ')}.`);
}

function numbers(text: string, count: number): number[] {
  const values = text.split(',').map((part) => (part.trim() ? Number(part) : NaN));
  if (values.length === count && values.every((value) => Math.abs(value) < 1e15)) return values;
  throw new Error(`${quoted(text)} is not ${count === 1 ? 'a number' : `${count} numbers with commas between`}.`);
}

function numberWhere(text: string, accept: (value: number) => boolean, rule: string): number {
  const [value] = numbers(text, 1);
  if (accept(value)) return value;
  throw new Error(`It must be ${rule}, not ${text}.`);
}

const list = (text: string) =>
  text
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean);
const flag = (text: string) => choose(text || '1', ['1', '0']) === '1';
const rounded = (value: number) => String(Number(value.toPrecision(6)));

type TextField =
  | 'scenario'
  | 'frame'
  | 'edit'
  | 'epoch'
  | 'time'
  | 'from'
  | 'to'
  | 'viewFrame'
  | 'focus'
  | 'about'
  | 'task'
  | 'practice'
  | 'verify'
  | 'live';
const text = (field: TextField): Key => ({ read: (value) => ({ [field]: value }), write: (link) => link[field] });

const oneOf = <Field extends keyof Link>(
  field: Field,
  values: readonly (Link[Field] & string)[],
  usual?: string,
): Key => ({
  read: (value) => ({ [field]: choose(value, values) }),
  write: (link) => (link[field] === usual ? undefined : (link[field] as string | undefined)),
});

const switchedOn = (field: 'viewFollows' | 'play'): Key => ({
  read: (value) => ({ [field]: flag(value) }),
  write: (link) => (link[field] ? '1' : undefined),
});

const counted = (field: 'lesson' | 'step' | 'exercise'): Key => ({
  read: (value) => ({
    [field]: numberWhere(value, (count) => Number.isInteger(count) && count > 0, 'a whole number from 1'),
  }),
  write: (link) => link[field]?.toString(),
});

const display = (name: NonNullable<View['display']>): Key => ({
  read: (value) => (flag(value) ? { display: name } : {}),
  write: (link) => (link.display === name ? '1' : undefined),
});

const cameraVector = (field: 'direction' | 'up' | 'panM'): Key => ({
  read(value, link) {
    const vector = numbers(value, 3) as unknown as Vec3;
    if (field !== 'panM' && !(norm(vector) > 0)) throw new Error('It must not be zero.');
    return { camera: { ...link.camera, [field]: vector } };
  },
  write: ({ camera }) => camera?.[field]?.map((part) => rounded(Math.abs(part) < 1e-12 ? 0 : part)).join(),
});

const LONGEST_PLOT = 10_000;

/** The keys are public: each one stays, with its meaning. Describe a new one in `scripts/docs/link-keys.ts`. */
export const KEYS: Readonly<Record<string, Key>> = {
  scenario: text('scenario'),
  frame: text('frame'),
  t: text('time'),
  from: text('from'),
  to: text('to'),
  view: text('viewFrame'),
  show: {
    read: (value) => ({ shown: value.toLowerCase() === 'all' ? 'all' : list(value) }),
    write: ({ shown }) => (typeof shown === 'string' ? shown : shown?.join()),
  },
  focus: text('focus'),
  follow: switchedOn('viewFollows'),
  epoch: text('epoch'),
  rate: {
    read: (value) => ({
      rate: numberWhere(value, (rate) => rate !== 0 && Math.abs(rate) <= MONTH_S, `within ±${MONTH_S}, and not 0`),
    }),
    write: ({ rate }) => rate?.toString(),
  },
  timeline: {
    read(value) {
      const [start, stop, ...more] = list(value);
      if (!stop || more.length > 0) throw new Error('It must be two times with a comma between.');
      return { timeline: [start, stop] };
    },
    write: ({ timeline }) => timeline?.join(),
  },
  play: switchedOn('play'),
  scale: oneOf('timeScale', TIME_SCALES, 'UTC'),
  sclk: {
    read: (value) => ({ spacecraftClock: numberWhere(value, Number.isInteger, 'a clock’s code, such as -85') }),
    write: ({ spacecraftClock }) => spacecraftClock?.toString(),
  },
  sequence: oneOf('sequence', EULER_SEQUENCES),
  about: text('about'),
  layout: oneOf('layout', LAYOUTS, 'true'),
  projection: oneOf('projection', PROJECTIONS, 'perspective'),
  hide: {
    read: (value) => ({ hidden: list(value).map((name) => choose(name, DECORATIONS)) }),
    write: ({ hidden }) => hidden?.join() || undefined,
  },
  plot: {
    read(value) {
      if (value.length > LONGEST_PLOT) throw new Error(`It is longer than ${LONGEST_PLOT} characters.`);
      return { plot: list(value) };
    },
    write: ({ plot }) => plot?.join(),
  },
  camera: cameraVector('direction'),
  up: cameraVector('up'),
  pan: cameraVector('panM'),
  distance: {
    read: (value, link) => ({ camera: { ...link.camera, distanceM: numberWhere(value, (m) => m > 0, 'above 0 m') } }),
    write: ({ camera }) => (camera?.distanceM ? rounded(camera.distanceM) : undefined),
  },
  mode: oneOf('mode', MODES, 'explore'),
  task: text('task'),
  lesson: counted('lesson'),
  step: counted('step'),
  practice: text('practice'),
  exercise: counted('exercise'),
  present: display('present'),
  embed: display('embed'),
  theme: oneOf('theme', THEMES),
  // No file's name has a slash.
  files: {
    read: (value) => ({ files: value.split('/').filter(Boolean) }),
    write: ({ files }) => files?.join('/') || undefined,
  },
  edit: text('edit'),
  verify: text('verify'),
  live: text('live'),
  shared: {
    read: (shared, { lesson = LINKED_LESSON }) => ({ shared, lesson }),
    write: ({ shared, lesson }) => (lesson === LINKED_LESSON ? shared : undefined),
  },
};

/** A tool's settings are JSON under `tool.NAME`. */
const TOOL_PREFIX = 'tool.';

function readKey(key: string, value: string, link: Link): Link {
  if (key.startsWith(TOOL_PREFIX)) {
    try {
      return { tools: { ...link.tools, [key.slice(TOOL_PREFIX.length)]: JSON.parse(value) } };
    } catch {
      throw new Error('It is not valid JSON.');
    }
  }
  if (Object.hasOwn(KEYS, key)) return KEYS[key].read(value, link);
  throw new Error(`There is no such key. Nearest: ${nearestNames(key, Object.keys(KEYS)).join(', ')}.`);
}

export const linkProblem = (key: string, cause: string): string => `The link's ${quoted(key)} was left out. ${cause}`;

/** Reads what follows the `#`. A part that cannot be read is reported, and the rest still counts. */
export function parseLink(hash: string): { link: Link; problems: string[] } {
  let link: Link = {};
  const problems: string[] = [];
  for (const part of hash.replace(/^#/, '').split('&').filter(Boolean)) {
    const [rawKey, ...rawValue] = part.split('=');
    try {
      // Not URLSearchParams, which would turn the "+" of a zone offset into a space.
      const [key, value] = [rawKey, rawValue.join('=')].map((raw) => decodeURIComponent(raw).trim());
      link = { ...link, ...readKey(key.toLowerCase(), value, link) };
    } catch (error) {
      problems.push(
        linkProblem(rawKey, error instanceof URIError ? 'Its "%" escapes are broken.' : (error as Error).message),
      );
    }
  }
  return { link, problems };
}

/** Leaves readable what a fragment may hold as it is. */
const encode = (value: string) => encodeURIComponent(value).replace(/%(2F|3A|2C|40)/g, decodeURIComponent);

/** Without the `#`. */
export function formatLink(link: Link): string {
  const keys = Object.entries(KEYS).map(([key, { write }]) => [key, write(link)]);
  const tools = Object.entries(link.tools ?? {}).map(([name, settings]) => [
    TOOL_PREFIX + name,
    JSON.stringify(settings),
  ]);
  return [...keys, ...tools]
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}=${encode(value)}`))
    .join('&');
}
