import type { Instant } from '../../time/instant.ts';
import type { History } from './history.ts';
import { frameWithEpoch, inOneCell, timeText, warningLines } from './history.ts';

interface NumberColumn {
  readonly name: string;
  readonly meaning: string;
  readonly unit?: string;
  /** NaN where there is none. */
  readonly values: Float64Array;
}

export interface NumberTable extends Pick<History, 'from' | 'to' | 'epochs' | 'clocks' | 'warnings'> {
  /** Those of each tool that gave numbers. */
  readonly settings: readonly (readonly [tool: string, settings: unknown])[];
  readonly instants: readonly Instant[];
  readonly columns: readonly NumberColumn[];
  readonly gapCauses: readonly string[];
}

/** The sign of an axis or of a star's angle. Any other hyphen, as in TELESCOPE-1, only parts words. */
const MINUS = /(?<=:[AB])-(?=[XYZ]:)|(?<=:ra|\ddec)-(?=\d)/g;

/** Letters, digits and underscores alone, so that each is a name in any language, and no two the same. */
function headsOf(columns: readonly NumberColumn[]): string[] {
  const heads: string[] = [];
  for (const { name, unit = '' } of columns) {
    const head = `${name.replace(MINUS, '_minus_')} ${unit}`.match(/[A-Za-z0-9]+/g)?.join('_');
    let distinct = `${head}`;
    for (let count = 2; heads.includes(distinct); count++) distinct = `${head}_${count}`;
    heads.push(distinct);
  }
  return heads;
}

/** Any numbers over time as CSV, each in full. Each comment stays in one cell that starts with #. */
export function numbersToCsv(table: NumberTable): string {
  const { columns, instants } = table;
  const heads = headsOf(columns);
  const comments = [
    'Framescope numbers (format 1).',
    `A is ${frameWithEpoch(table, 'from', table.from)}`,
    `B is ${frameWithEpoch(table, 'to', table.to)}`,
    'Everything is geometric: no light time and no aberration or refraction.',
    "Rates are B's relative to A. Euler angles are intrinsic. A quaternion is Hamilton's and turns A's axes onto B's.",
    ...table.settings.map(
      ([tool, settings]) => `Settings of ${tool}: ${JSON.stringify(settings).replace(/["{}]/g, '') || 'the usual'}`,
    ),
    'time_utc is the time in UTC.',
    ...columns.map(({ meaning, unit }, index) => `${heads[index]} is ${meaning} (${unit ?? 'no unit'})`),
    ...table.gapCauses.map((cause) => `An empty cell has no value: ${cause}`),
    ...warningLines(table),
  ];
  const rows = instants.map((instant, row) =>
    [
      `${timeText(instant, table)}Z`,
      ...columns.map(({ values }) => (Number.isNaN(values[row]) ? '' : values[row])),
    ].join(),
  );
  // Without a mark of its encoding, a spreadsheet garbles all that is not ASCII.
  const plain = (line: string) => inOneCell(line).replaceAll('’', "'").replaceAll('−', '-').replaceAll('°', ' deg');
  return `${[...comments.map((line) => `# ${plain(line)}`), ['time_utc', ...heads].join(), ...rows].join('\n')}\n`;
}
