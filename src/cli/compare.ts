import { quoted } from '../core/errors.ts';
import { toList } from '../core/math/quaternion.ts';
import type { Comparison } from '../core/verify/logs/compare/compare.ts';
import type { AttitudeHistory } from '../core/verify/logs/history.ts';
import { angleText } from '../core/verify/words.ts';
import { type Command, parseCommandLine, print, printWarning, UsageError } from './command.ts';
import { COMPARE } from './declarations.ts';
import { tableChoicesFor, worldFromArguments } from './open.ts';

/** Apart from the 1 of input that cannot be read. */
const PAST_TOLERANCE = 3;
const MOST_EMPTY = 0.25;

function asJson({ outcome, verdict, explanation: found, differenceDeg, notes, warnings }: Comparison) {
  return {
    outcome,
    verdict,
    slips: found?.slips.map(({ name }) => name) ?? [],
    order: found?.order ?? null,
    direction: found?.direction ?? null,
    reference: found?.referenceId ?? null,
    referenceQuaternion: found?.referenceToFrame ? toList(found.referenceToFrame) : null,
    mountingQuaternion: found ? toList(found.mounting) : null,
    mountingErrorDeg: found?.mountingErrorDeg ?? null,
    clockOffsetS: found?.clockOffsetS ?? null,
    clockOffsetErrorS: found?.clockOffsetErrorS ?? null,
    residualDeg: found?.residualDeg ?? null,
    differenceDeg: differenceDeg ?? null,
    rowsUsed: found?.rowsUsed ?? 0,
    outliers: found?.outliers ?? 0,
    notes,
    warnings,
  };
}

function readTolerance(text: string | undefined): number {
  const toleranceDeg = text === undefined ? Infinity : Number(text.replace(/°$/, '').trim() || Number.NaN);
  if (toleranceDeg >= 0) return toleranceDeg;
  throw new UsageError(`--tolerance takes an angle in degrees, such as 0.01, not ${quoted(text ?? '')}.`);
}

function failureOf({ differenceDeg }: Comparison, observed: AttitudeHistory, toleranceDeg: number): string | undefined {
  if (differenceDeg === undefined || !(differenceDeg <= toleranceDeg)) {
    const why = differenceDeg === undefined ? 'share no time' : `differ by ${angleText(differenceDeg)} rms`;
    return `The logs ${why}, and the tolerance is ${toleranceDeg}°.`;
  }
  // Software that has gone to NaN must not pass on its first few rows.
  const { emptyCount = 0, timesS } = observed;
  const rowCount = emptyCount + timesS.length;
  if (emptyCount <= MOST_EMPTY * rowCount) return undefined;
  return `The observed log has no attitude in ${emptyCount} of its ${rowCount} rows, so it cannot meet a tolerance.`;
}

export const compareCommand: Command = {
  ...COMPARE,
  async run(args) {
    const { values } = parseCommandLine(args, COMPARE);
    const { expected: expectedPath, observed: observedPath, vehicle } = values;
    if (!expectedPath || !observedPath)
      throw new UsageError(`Missing --${expectedPath ? 'observed' : 'expected'} FILE.`);
    const toleranceDeg = readTolerance(values.tolerance);
    const [{ readHistoryFile }, { compareHistories }, { claimOf }, { FIGURES_NOTE, figuresOf }] = await Promise.all([
      import('./read-history.ts'),
      import('../core/verify/logs/compare/compare.ts'),
      import('../core/verify/logs/compare/files.ts'),
      import('../core/verify/logs/compare/figures.ts'),
    ]);
    const options = { vehicle, hasOtherTable: true };
    const open = await worldFromArguments({ ...values, log: observedPath });
    const expected = await readHistoryFile(expectedPath, values, open, 'stated', options);
    const { history: observed, world } = await readHistoryFile(observedPath, values, expected.world, 'any', options);
    const question = {
      expected: expected.history,
      observed,
      claimed: claimOf(tableChoicesFor(values, observedPath)),
      vehicle,
    };
    const comparison = await world.data.store.run(() => compareHistories(world.tree, question));

    if (values.json) print(JSON.stringify(asJson(comparison)));
    else {
      const figures = figuresOf(comparison).map(([what, found]) => `${what.padEnd(24)}${found}`);
      const parts = [[comparison.verdict, ...comparison.notes], figures, comparison.explanation ? [FIGURES_NOTE] : []];
      print(parts.flatMap((lines) => lines.join('\n') || []).join('\n\n'));
      comparison.warnings.forEach(printWarning);
    }
    const failure = toleranceDeg === Infinity ? undefined : failureOf(comparison, observed, toleranceDeg);
    if (!failure) return;
    process.stderr.write(`framescope: ${failure}\n`);
    process.exitCode = PAST_TOLERANCE;
  },
};
