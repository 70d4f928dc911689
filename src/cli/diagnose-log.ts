import { InputError } from '../core/errors.ts';
import { describeQuestion } from '../core/formats/table/reader.ts';
import { toList } from '../core/math/quaternion.ts';
import type { World } from '../core/scenario/world.ts';
import { readOwnCarrier } from '../core/verify/log-files.ts';
import { checkLog, type LogCheck } from '../core/verify/logs/check-log.ts';
import type { MeasureColumns } from '../core/verify/logs/history.ts';
import { MEASURE_NOUNS, MEASURES } from '../core/verify/logs/measure-columns.ts';
import { capitalized } from '../core/verify/words.ts';
import { print, printWarning, UsageError } from './command.ts';
import { readBytes, tableChoicesFor, type WorldValues, worldFromArguments } from './open.ts';
import { readHistoryFile } from './read-history.ts';

interface LogValues extends WorldValues {
  readonly vehicle?: string;
  readonly reference?: string;
  readonly rates?: string;
  readonly sun?: string;
  readonly nadir?: string;
  readonly json?: boolean;
}

function measuresOption(values: LogValues): MeasureColumns {
  const entries = MEASURES.flatMap((measure) => {
    const names = values[measure]?.split(',').map((name) => name.trim());
    if (!names) return [];
    if (names.length !== 3)
      throw new UsageError(
        `--${measure} takes three columns, by header or by number from 1, as in --${measure} 6,7,8.`,
      );
    return [[measure, names.map((name) => (/^\d+$/.test(name) ? Number(name) : name))]];
  });
  return Object.fromEntries(entries);
}

/** The vehicle that was named, or else the log's own states, if it has any. */
async function carrierOf(
  path: string,
  values: LogValues,
  world: World,
): Promise<{ world: World; vehicle?: string; warnings?: readonly string[] }> {
  if (values.vehicle !== undefined) return { world, vehicle: values.vehicle };
  const choices = { ...tableChoicesFor(values), ...tableChoicesFor(values, path) };
  const [outcome, carrier] = await readOwnCarrier(world, { name: path, bytes: await readBytes(path), choices });
  if (outcome && !carrier) {
    const reasons =
      outcome.error ?? `It does not say how to read them.\n${outcome.questions?.map(describeQuestion).join('\n')}`;
    printWarning(`${path}: Its states are not used. ${reasons}`);
  }
  if (!outcome && world.files.some(({ objects }) => objects.some(({ trajectory }) => trajectory)))
    printWarning('No trajectory is used. To use one that is loaded, name its vehicle with --vehicle ID.');
  return carrier ?? { world };
}

function asJson({ checks, readings, ...rest }: LogCheck) {
  const checked = MEASURES.flatMap((measure) => {
    const { found, comparison: _, ...check } = checks[measure] ?? {};
    return checks[measure] ? [{ measure, found, check }] : [];
  });
  return {
    ...rest,
    readings: readings.map((reading) => ({ ...reading, meanQuaternion: toList(reading.meanQuaternion) })),
    ...Object.fromEntries(checked.map(({ measure, found }) => [measure, found ?? null])),
    checks: Object.fromEntries(checked.map(({ measure, check }) => [measure, check])),
  };
}

function printCheck(diagnosis: LogCheck, hasTrajectory: boolean): void {
  const { readings, verdict, attitudeVerdict, samplesUsed, spanS, referenceId, checks, stretches } = diagnosis;
  print(verdict);
  for (const measure of MEASURES) {
    const check = checks[measure];
    if (!check) continue;
    print(`\n${capitalized(MEASURE_NOUNS[measure])} (${check.columns.join(', ')}):`);
    for (const line of [...(verdict.startsWith(check.verdict) ? [] : [check.verdict]), ...check.notes])
      print(`- ${line}`);
  }
  const isMeasured = MEASURES.some((measure) => checks[measure]);
  if (!attitudeVerdict || (isMeasured && !hasTrajectory)) return;
  if (isMeasured) print(`\nBy the attitudes alone: ${attitudeVerdict}`);
  print(`\nFrom ${samplesUsed} samples over ${(spanS / 60).toFixed(1)} min, taken as measured from ${referenceId}:`);
  for (const [place, { sentence }] of readings.entries()) print(`${place + 1}. ${sentence}`);
  const found = [...(stretches?.pointings ?? []), ...(stretches?.fixed ? [stretches.fixed] : [])];
  if (found.length > 0) print(`\nIn stretches:\n${found.map(({ sentence }) => `- ${sentence}`).join('\n')}`);
}

export async function diagnoseLogFile(path: string, values: LogValues): Promise<void> {
  const measures = measuresOption(values);
  const carrier = await carrierOf(path, values, await worldFromArguments(values));
  const { vehicle, world: open } = carrier;
  if (measures.nadir && !vehicle)
    throw new UsageError(
      '--nadir needs --vehicle ID, whose trajectory comes from --load ID=FILE or from the scenario.',
    );
  const needsNoDate = Boolean(measures.rates) && !vehicle && !measures.sun;
  const { history, world } = await readHistoryFile(path, values, open, 'any', { measures, vehicle, needsNoDate });
  if (Object.keys(measures).length > 0 && !history.measured)
    throw new InputError(`${path} is not a table, so it has no columns to name.`);
  const found = await checkLog(world, history, { vehicle, reference: values.reference });
  const unused = history.stated && values.reference ? [`It states its reference, so --reference is not used.`] : [];
  const ofLog = [...history.warnings, ...unused].map((warning) => `${path}: ${warning}`);
  const warnings = [...new Set([...ofLog, ...(carrier.warnings ?? []), ...found.warnings])];
  if (values.json) return print(JSON.stringify(asJson({ ...found, warnings })));
  printCheck(found, vehicle !== undefined);
  warnings.forEach(printWarning);
}
