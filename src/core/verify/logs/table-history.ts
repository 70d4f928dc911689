import { InputError, quoted } from '../../errors.ts';
import { attempt, withLine } from '../../formats/errors.ts';
import type { FileFrame } from '../../formats/names.ts';
import type { FileSource, ReadOptions } from '../../formats/reader.ts';
import { splitAtGaps } from '../../formats/table/gaps.ts';
import { forEachRow } from '../../formats/table/grid.ts';
import type { Interview } from '../../formats/table/interview.ts';
import { isMissing } from '../../formats/table/numbers.ts';
import { attitudeConverter, isBlankAttitude, rowReader } from '../../formats/table/rows.ts';
import { axesOfTable, settleTable } from '../../formats/table/settle.ts';
import { hasClockColumn, type PlainNumber } from '../../formats/table/time-reader.ts';
import type { ChoiceField, TableChoices } from '../../formats/table-choices.ts';
import { counted, listed, parseNumber } from '../../formats/text.ts';
import { QUATERNION_STYLES, type QuaternionStyle } from '../readings.ts';
import type { AttitudeHistory, FileOutcome, MeasureColumns } from './history.ts';
import { measureColumns } from './measure-columns.ts';
import { columnsOf, RowGatherer } from './row-gatherer.ts';

export interface HistoryOptions extends ReadOptions {
  readonly measures?: MeasureColumns;
  /** Only the steps between rows matter, so counted times need no epoch. */
  readonly needsNoDate?: boolean;
  /** The vehicle whose orbit frames a file means by a bare name such as LVLH. */
  readonly vehicle?: string;
}

export interface TableHistory {
  readonly outcome: FileOutcome;
  readonly history?: AttitudeHistory;
  /** Where the table settles its convention. The history's parts then run from these axes to the body. */
  readonly convention?: { readonly frame: FileFrame; readonly style: QuaternionStyle };
}

/** These are what a diagnosis is to find out. */
const CONVENTIONS: readonly ChoiceField[] = ['quaternionOrder', 'direction', 'frame'];
const LINES_LISTED = 5;

/** The table's attitude, whatever else it holds. Unless it is known to be of another kind, it is a quaternion. */
function settleAttitude({ head }: FileSource, choices: TableChoices, options: ReadOptions) {
  const whole = attempt(() => settleTable(head, choices, options));
  const kind = whole?.parts.at(-1)?.proposed.kind;
  const isKnown = kind !== undefined && kind !== 'states' && !whole?.questions.some(({ field }) => field === 'kind');
  const isAngles = kind === 'euler' || kind === 'matrix' || kind === 'mrp';
  const beside = { columns: choices.attitudeColumns, frame: choices.attitudeFrame };
  const own = { ...choices, ...Object.fromEntries(Object.entries(beside).filter(([, value]) => value)) };
  const isAsked = isAngles && !isKnown && (whole?.parts[0].grid.width ?? 0) <= 4;
  return isAsked && whole ? whole : settleTable(head, own, options, isKnown ? kind : 'quaternions');
}

/** Gives a row's four numbers: as written, or else scalar first and from the frame to the body. */
function partsWriter(
  choices: TableChoices,
  isStated: boolean,
): (numbers: readonly number[], row: Float64Array) => void {
  if (choices.kind !== 'quaternions') {
    const toQuaternion = attitudeConverter(choices, new Set());
    return (numbers, row) => {
      const { s, v } = toQuaternion(numbers);
      row[0] = s;
      row.set(v, 1);
    };
  }
  const shift = isStated && choices.quaternionOrder === 'scalar-last' ? 3 : 0;
  const sign = isStated && choices.direction === 'body-to-frame' ? -1 : 1;
  return (numbers, row) => {
    row[0] = numbers[shift];
    for (let part = 1; part < 4; part++) row[part] = sign * numbers[(part + shift) & 3];
  };
}

/** Left to right, if that only moves one end to the other. Any other order is the header's, and is kept. */
function asWritten(named: readonly number[]): readonly number[] {
  const written = named.toSorted((a, b) => a - b);
  const isShifted = [1, 3].some((shift) => named.every((column, place) => column === written[(place + shift) % 4]));
  return isShifted ? written : named;
}

interface RowPlan {
  readonly interview: Interview;
  readonly plainNumber: PlainNumber;
  readonly isStated: boolean;
  readonly extraColumns: readonly number[];
}

async function gatherRows(source: FileSource, plan: RowPlan, options: ReadOptions, warnings: Set<string>) {
  const { interview, plainNumber, extraColumns } = plan;
  const readRow = rowReader(interview, plainNumber);
  const writeParts = partsWriter(interview.proposed, plan.isStated);
  const values = new Float64Array(4 + extraColumns.length);
  const rows = new RowGatherer(values.length);
  const [blank, unreadable] = [0, 1].map(() => ({ count: 0, lines: [] as number[] }));
  const leaveOut = (kind: typeof blank, line: number) => {
    if (kind.count++ < LINES_LISTED) kind.lines.push(line);
  };
  let firstError: unknown;
  let firstId: string | undefined;
  let hasOthers = false;
  const visit = (cells: readonly string[], line: number) => {
    let row: ReturnType<typeof readRow>;
    try {
      row = readRow(cells);
      if (!row?.numbers || isBlankAttitude(row.numbers)) return leaveOut(blank, line);
      writeParts(row.numbers, values);
      for (let extra = 0; extra < extraColumns.length; extra++) {
        const cell = cells[extraColumns[extra]] ?? '';
        values[4 + extra] = isMissing(cell) ? Number.NaN : parseNumber(plainNumber(cell));
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      firstError ??= withLine(error, line);
      // So many are no glitches: the table is being read the wrong way.
      if (unreadable.count > 1000 + rows.count) throw firstError;
      return leaveOut(unreadable, line);
    }
    firstId ??= row.id;
    if (row.id === firstId) rows.add(row.instant, values);
    else hasOthers = true;
  };
  await forEachRow(source, interview.grid, options, visit, true, (line) => leaveOut(unreadable, line));
  if (firstError && unreadable.count > rows.count / 3) throw firstError;
  for (const [{ count, lines }, what] of [
    [blank, 'with zero or missing values'],
    [unreadable, 'that cannot be read'],
  ] as const) {
    if (count > 0)
      warnings.add(
        `Left out: ${counted(count, 'row')} ${what}, on line${count > 1 ? 's' : ''} ${listed(lines, count)}.`,
      );
  }
  if (hasOthers) warnings.add(`It holds several objects. Only the rows of ${quoted(firstId ?? '')} are used.`);
  return { ...rows.finish(warnings), emptyCount: blank.count + unreadable.count };
}

export async function readTableHistory(
  source: FileSource,
  choices: TableChoices,
  need: 'stated' | 'any',
  options: HistoryOptions,
): Promise<TableHistory> {
  const {
    parts: [interview],
    plainNumber,
  } = settleAttitude(source, choices, options);
  const isOpen = (wanted: ChoiceField) => interview.questions.some(({ field }) => field === wanted);
  const isBare = need === 'any' && interview.proposed.kind === 'quaternions' && CONVENTIONS.some(isOpen);
  const waived: ChoiceField[] = [
    ...(isBare ? CONVENTIONS : []),
    ...(need === 'any' ? (['timeScale'] as const) : []),
    ...(options.needsNoDate ? (['epoch'] as const) : []),
  ];
  const named = (interview.proposed.columns ?? []).map((name) => interview.column(name));
  const columns = isBare && !(choices.columns ?? choices.attitudeColumns) ? asWritten(named) : named;
  interview.proposed = { ...interview.proposed, columns: columns.map((column) => column + 1) };
  const { header, proposed: all } = interview;
  const questions = interview.questions.filter(({ field }) => !waived.includes(field));
  const proposed = Object.fromEntries(
    Object.entries(all).filter(([field]) => !(isBare && CONVENTIONS.includes(field as ChoiceField))),
  );
  if (questions.length > 0) return { outcome: { questions, proposed } };

  const timeColumn = all.timeFormat === 'rows' ? -1 : interview.column(all.timeColumn ?? 1);
  const taken = [
    ...columns,
    timeColumn,
    timeColumn >= 0 && hasClockColumn(interview, timeColumn) ? timeColumn + 1 : -1,
  ];
  const free = [...header.keys()].filter((column) => !taken.includes(column));
  const measures = measureColumns(interview, free, options.measures ?? {});
  const warnings = new Set(interview.warnings);
  const namesOf = (some: readonly number[]) => some.map((column) => header[column]);
  if (isBare && columns.some((column, place) => column < columns[place - 1]))
    warnings.add(`Its four numbers are taken in the order ${namesOf(columns).join(', ')}, not from left to right.`);
  const frame = isBare ? undefined : axesOfTable(interview, warnings).frame;
  const plan = { interview, plainNumber, isStated: !isBare, extraColumns: measures.flatMap(([, three]) => three) };
  const series = await gatherRows(source, plan, options, warnings);
  const afterGaps: number[] = [];
  for (const { timesS } of splitAtGaps(series, new Float64Array()).slice(0, -1))
    afterGaps.push((afterGaps.at(-1) ?? 0) + timesS.length);
  const { quaternionOrder: order, direction } = all;
  return {
    outcome: {
      summary: `${counted(series.timesS.length, 'row')} of ${namesOf(columns).join(', ')}`,
      questions,
      proposed,
    },
    convention: frame && { frame, style: order && direction ? { order, direction } : QUATERNION_STYLES[0] },
    history: {
      name: source.name,
      origin: series.origin,
      timesS: series.timesS,
      parts: columnsOf(series, 0, 4),
      afterGaps,
      emptyCount: series.emptyCount,
      namedOrder: isOpen('quaternionOrder') || columns.join() !== named.join() ? undefined : order,
      isTimeScaleAssumed: isOpen('timeScale'),
      isUndated: isOpen('epoch'),
      otherColumns: namesOf(free),
      measured: Object.fromEntries(
        measures.map(([measure, three], at) => [
          measure,
          { names: namesOf(three), values: columnsOf(series, 4 + 3 * at, 3) },
        ]),
      ),
      warnings: [...warnings],
    },
  };
}
