import { DEFAULT_SEQUENCE } from '../core/math/euler.ts';
import { flag, type Options, repeatable, value, WORLD_OPTIONS } from './options.ts';

export interface Example {
  readonly does: string;
  /** With single spaces between them, and none within. Paths are from the top of the repository. */
  readonly args: string;
  /** One line of standard input. */
  readonly input?: string;
}

/** All that a command takes. Its parsing, its help and its part of the manual come from this. */
export interface Declaration {
  readonly name: string;
  readonly summary: string;
  /** What follows the name, in each of its forms. */
  readonly usage: readonly string[];
  /** The meaning of each argument that is not an option, in order. */
  readonly operands?: Readonly<Record<string, string>>;
  readonly options: Options;
  readonly examples: readonly Example[];
}

const PAIR = {
  FROM: 'Frame A, as `[owner/]NAME[@origin]` in any letter case',
  TO: 'Frame B. The rotation turns the axes of A onto those of B',
};
const json = flag('Print JSON');
const port = value(
  'N',
  'Take this port or fail; `0` takes any free one. By default, the first that is free from 7013 to 7032',
);
const sequence = value(
  'DIGITS',
  `The sequence of Euler angles, by its axes in the order applied. The default is \`${DEFAULT_SEQUENCE}\``,
);

export const SERVE = {
  name: 'serve',
  summary: 'Serve the app on 127.0.0.1, and print its address',
  usage: ['[--port N] [--load PATH]'],
  options: {
    port,
    load: repeatable(
      'PATH',
      'Open the page on this mission file, or folder, ZIP or meta-kernel of SPICE kernels. It may be repeated',
    ),
  },
  examples: [{ does: 'Open the page on a folder of SPICE kernels', args: '--load examples/kernels' }],
} as const satisfies Declaration;

export const FRAMES = {
  name: 'frames',
  summary: "List each frame's identifier, motion and title",
  usage: ['[--json]'],
  options: { ...WORLD_OPTIONS, json: flag('Print their full descriptions, as a JSON array') },
  examples: [
    { does: 'The natural frames, and those of a lander, a rover and their site', args: '--scenario lunar-landing' },
  ],
} as const satisfies Declaration;

export const TRANSFORM = {
  name: 'transform',
  summary: 'Say how one frame lies in another at one time',
  usage: ['FROM TO --at TIME [--sequence DIGITS] [--json]'],
  operands: PAIR,
  options: { ...WORLD_OPTIONS, at: value('TIME', 'The time of the answer'), sequence, json },
  examples: [
    { does: 'How the Earth is turned', args: 'GCRF ITRF --at 2020-02-29T06:30:00Z' },
    {
      does: 'Yaw, pitch and roll from LVLH, by an orbit file and an attitude file',
      args: 'sat/LVLH sat/BODY --at 2021-06-26T09:58Z --sequence 321 --load sat=examples/orbit.oem --load sat=examples/attitude.aem',
    },
  ],
} as const satisfies Declaration;

export const BATCH = {
  name: 'batch',
  summary: 'Read questions as JSON Lines, and write one JSON line for each',
  usage: ['< QUESTIONS'],
  options: WORLD_OPTIONS,
  examples: [
    { does: 'One question', args: '', input: '{"from": "GCRF", "to": "ITRF", "at": "2020-02-29T06:30:00Z"}' },
    {
      does: 'The latitude, longitude and height of an inertial point',
      args: '',
      input: '{"from": "GCRF", "to": "ITRF", "at": "2020-02-29", "pointKm": [7000, 0, 0], "as": "geodetic"}',
    },
  ],
} as const satisfies Declaration;

const HOUR = '--scenario low-orbit --start 2021-06-20T09:00Z --stop 2021-06-20T10:00Z --step 60';

export const HISTORY = {
  name: 'history',
  summary: 'Write a pair of frames over a span, or any numbers that the page plots',
  usage: [
    'FROM TO --start TIME --stop TIME --step SECONDS [--format csv|aem]',
    'FROM TO --start TIME --stop TIME --step SECONDS --numbers KEY,…',
    'FROM TO --list-numbers',
  ],
  operands: PAIR,
  options: {
    ...WORLD_OPTIONS,
    start: value('TIME', 'The time of the first row'),
    stop: value('TIME', 'The time of the last row'),
    step: value('SECONDS', 'The elapsed time between rows'),
    format: value('csv|aem', 'CSV, which is the default, or a CCSDS AEM'),
    sequence,
    numbers: repeatable('KEY,…', 'Write these numbers as CSV, in this order. It may be repeated'),
    tool: repeatable(
      'NAME=JSON',
      "A tool's settings, as in a link. It may be repeated. Without it, `directions` has the arrows that the keys name",
    ),
    'list-numbers': flag('List the keys of the pair, the usual directions and each `--tool`. It needs no span'),
  },
  examples: [
    { does: 'An hour of LVLH, as an AEM', args: `GCRF orion/LVLH ${HOUR} --format aem` },
    {
      does: 'The body rates, and the Sun in the axes of the body',
      args: `orion/LVLH orion/BODY ${HOUR} --numbers pair:body-rate,directions:SUN,directions:sunlit`,
    },
  ],
} as const satisfies Declaration;

export const SENSORS = {
  name: 'sensors',
  summary: 'List the fields of view of the scenario and of the instrument kernels',
  usage: ['[--json]'],
  options: { ...WORLD_OPTIONS, json },
  examples: [{ does: "An Earth observer's sensors", args: '--scenario earth-observer' }],
} as const satisfies Declaration;

export const DIAGNOSE = {
  name: 'diagnose',
  summary: 'Find the slip between two rotations, or how to read an attitude log',
  usage: [
    '--expected ROTATION --observed ROTATION [--at TIME] [--json]',
    '--log FILE [--rates A,B,C] [--vehicle ID] [--json]',
  ],
  options: {
    ...WORLD_OPTIONS,
    expected: value(
      'ROTATION',
      'From the reference to the body: a quaternion with its scalar first, three Euler angles in degrees, the nine numbers of a matrix, or `"axis 0 0 1 angle 90"`',
    ),
    observed: value('ROTATION', 'What came out instead, in any of the same forms'),
    sequence,
    tolerance: value('DEG', 'In place of the tolerance that the digits imply; at most 30'),
    at: value('TIME', 'Also try wrong reference frames, as they lie at this time'),
    reference: value('FRAME', 'What the attitude is measured from. The default is `GCRF`, or `EME2000` for a log'),
    vehicle: value(
      'ID',
      "Also try this vehicle's orbit frames, and use its trajectory for a log. `--reference LVLH` then means its own",
    ),
    log: value('FILE', 'In place of two rotations: a table, an AEM, an STK attitude file or a CK'),
    rates: value('A,B,C', 'Check the log against these gyro columns, by header or by number from 1'),
    sun: value('A,B,C', 'Check it against the columns of a measured Sun vector'),
    nadir: value('A,B,C', 'Check it against the columns of a measured nadir vector. It needs a trajectory'),
    json,
  },
  examples: [
    {
      does: 'Why two quaternions differ',
      args: '--expected 0.9013,-0.3532,0.2503,-0.0147 --observed -0.3532,0.2503,-0.0147,0.9013',
    },
    { does: 'How a log reads, by its own gyros', args: '--log examples/gyro-log.csv --rates gyro_x,gyro_y,gyro_z' },
  ],
} as const satisfies Declaration;

export const COMPARE = {
  name: 'compare',
  summary: 'Find the convention, mounting and clock offset between two attitude logs',
  usage: ['--expected FILE --observed FILE [--tolerance DEG] [--json]'],
  options: {
    ...WORLD_OPTIONS,
    expected: value('FILE', 'A log that states its convention: an AEM, an STK file, a CK, or a table with its options'),
    observed: value('FILE', 'Another, or a table of times and four numbers that states none'),
    vehicle: value('ID', "Also try this vehicle's orbit frames as the reference"),
    tolerance: value(
      'DEG',
      'Exit with 3 if the logs, as they are, differ by more than this (root mean square), share no time, or the observed one is over a quarter empty',
    ),
    json,
  },
  examples: [
    {
      does: 'A star tracker against the estimator',
      args: '--expected examples/estimator.aem --observed examples/star-tracker.csv',
    },
  ],
} as const satisfies Declaration;

export const LIVE = {
  name: 'live',
  summary: 'Serve the app, and show in it each attitude from standard input or UDP',
  usage: ['[--port N] [--udp PORT]'],
  options: {
    port,
    udp: value('PORT', 'Also take datagrams at this port of 127.0.0.1; `0` takes any free one and prints it'),
  },
  examples: [
    {
      does: 'One attitude, scalar first. A program would write a line for each',
      args: '',
      input: '{"quaternion": [0.8, 0, 0, 0.6]}',
    },
    { does: 'Follow a device that sends datagrams', args: '--udp 5005' },
  ],
} as const satisfies Declaration;

export const UPDATE_EOP = {
  name: 'update-eop',
  summary: "Fetch the IERS's current Earth orientation, for later commands and the page",
  usage: ['[--from ADDRESS|FILE]'],
  options: {
    from: value(
      'ADDRESS|FILE',
      'Any IERS file of Earth orientation, in place of `finals2000A.all` from datacenter.iers.org',
    ),
  },
  examples: [
    { does: 'From the IERS', args: '' },
    { does: 'On a machine with no network, from a copy', args: '--from finals2000A.all' },
  ],
} as const satisfies Declaration;
