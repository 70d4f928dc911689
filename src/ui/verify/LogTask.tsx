import { Play } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import type { LogDiagnosis, LogReading } from '../../core/verify/diagnose-log.ts';
import type { LogFiles, LogOutcome } from '../../core/verify/log-files.ts';
import type { LogCheck } from '../../core/verify/logs/check-log.ts';
import { QUATERNION_STYLES, styleLabel } from '../../core/verify/readings.ts';
import { angleText, capitalized } from '../../core/verify/words.ts';
import { sayError } from '../../state/messages.ts';
import { changeLog, showExampleLog, useLog } from '../../state/verify/log.ts';
import { setVerify, useVerify, verifyService } from '../../state/verify/settings.ts';
import { useWorld } from '../../state/view/world.ts';
import { Labelled } from '../kit/fields.tsx';
import { Select } from '../kit/Select.tsx';
import { timeUnitFor } from '../kit/time-unit.ts';
import { attitudeView, useBody } from './conventions.ts';
import { type Findings, useReported } from './findings.ts';
import { Checks, ColumnChoices, checksOf, linesOf, useChosenColumns } from './LogChecks.tsx';
import { LogFileField } from './LogFileField.tsx';
import { Step, TaskLayout, Tile, type Verdict, Warnings } from './layout.tsx';
import { useAnswerAfterPause } from './use-answer-after-pause.ts';
import { BodyStep } from './VehicleStep.tsx';

const TONES = { explained: 'agrees', ambiguous: 'open', unexplained: 'fault' } as const;
const PLAY_S = 8;
const { diagnoseLog } = verifyService;

function spanText({ samplesUsed, spanS, referenceId }: LogDiagnosis): string {
  const [unit, unitS] = timeUnitFor(spanS);
  return `From ${samplesUsed.toLocaleString('en-GB')} samples over ${(spanS / unitS).toFixed(1)} ${unit}, taken as measured from ${referenceId}.`;
}

const steadinessText = ({ steadiness, holds, spreadDeg }: LogReading) =>
  `${{ steady: `Holds ${holds}`, loose: `Loosely holds ${holds}`, tumbling: 'Tumbles' }[steadiness]}, ${angleText(spreadDeg)} rms`;

function verdictOn(outcome: LogOutcome | undefined, error: string | undefined, hasLog: boolean): Verdict {
  if (outcome?.diagnosis) return { tone: TONES[outcome.diagnosis.outcome], text: outcome.diagnosis.verdict };
  const files = [outcome?.attitude, outcome?.trajectory];
  const faulty = files.findIndex((file) => file?.error);
  if (faulty >= 0)
    return { tone: 'fault', text: `The ${faulty ? 'trajectory' : 'log'} cannot be read.`, more: files[faulty]?.error };
  const problem = error ?? outcome?.error;
  if (problem) return { tone: 'fault', text: problem };
  if (files.some((file) => file?.questions?.length)) {
    return { tone: 'open', text: 'A table does not say how to read it.', more: 'Answer the questions under its name.' };
  }
  return {
    tone: 'open',
    text: hasLog ? 'Reading the log…' : 'Give an attitude log.',
  };
}

const stretchSentences = ({ stretches }: LogCheck) =>
  [...(stretches?.pointings ?? []), ...(stretches?.fixed ? [stretches.fixed] : [])].map(({ sentence }) => sentence);

function findingsOf(diagnosis: LogCheck, logName: string, trajectoryName: string): Findings {
  const checks = checksOf(diagnosis);
  const { title, check: { comparison } = {} } = checks.at(0) ?? {};
  return {
    title: 'Diagnosis of a log',
    verdict: diagnosis.verdict,
    given: [
      ['Attitude', `${logName}\n${spanText(diagnosis)}`],
      ['Trajectory', trajectoryName],
      ...checks.map(
        ({ title, check }) => [title, [check.columns.join(', '), check.verdict, ...check.notes].join('\n')] as const,
      ),
    ],
    ranked: [...diagnosis.readings.map(({ sentence }) => sentence), ...stretchSentences(diagnosis)],
    warnings: diagnosis.warnings,
    chart: comparison && {
      title: `${title}, measured and derived`,
      unit: comparison.unit,
      timesS: comparison.timesS,
      lines: linesOf(comparison).map((line) => ({ ...line, values: line.values.map((value) => value ?? Number.NaN) })),
    },
  };
}

function Readings({ diagnosis }: { diagnosis: LogCheck }) {
  const { attitudeVerdict, verdict, readings } = diagnosis;
  const inStretches = stretchSentences(diagnosis);
  return (
    <div className="stack">
      <Warnings warnings={diagnosis.warnings} />
      <Checks diagnosis={diagnosis} />
      {inStretches.length > 0 && (
        <section className="stack" aria-label="Stretches">
          <h2 className="heading">In stretches</h2>
          {inStretches.map((sentence) => (
            <p key={sentence} className="muted fine">
              {sentence}
            </p>
          ))}
        </section>
      )}
      {readings.length > 0 && <h2 className="heading">Over the whole log</h2>}
      {attitudeVerdict && !verdict.startsWith(attitudeVerdict) && !attitudeVerdict.startsWith(readings[0].sentence) && (
        <p className="muted fine">By the attitudes alone: {attitudeVerdict}</p>
      )}
      <ol className="stack" aria-label="Readings">
        {diagnosis.readings.map(({ label, sentence }, place) => (
          <li
            key={label}
            className="finding stack tight"
            data-current={place === 0 && diagnosis.outcome === 'explained' && verdict.startsWith(capitalized(label))}
          >
            <h3>{capitalized(label)}</h3>
            <p className="muted">{capitalized(sentence.slice(label.length + 2))}</p>
          </li>
        ))}
      </ol>
      <p className="muted fine">{spanText(diagnosis)}</p>
    </div>
  );
}

export function LogTask() {
  const { attitude, trajectory, vehicle } = useLog();
  const isExample = useLog((logs) => logs.isExample.log);
  const chosenReference = useVerify((settings) => settings.logReference);
  const vehicles = useWorld((world) => world.info?.scenario.vehicles);
  const measures = useChosenColumns(attitude?.name);
  const body = useBody();
  const [replays, setReplays] = useState(0);
  const lacksExample = isExample && !attitude;
  useEffect(() => {
    if (lacksExample) showExampleLog().catch(sayError);
  }, [lacksExample]);
  const question = useMemo((): LogFiles | undefined => {
    const files = { attitude, vehicle, trajectory: vehicle ? undefined : trajectory };
    return lacksExample ? undefined : { ...files, reference: chosenReference, measures };
  }, [attitude, trajectory, vehicle, chosenReference, measures, lacksExample]);
  const { value: outcome, error, isPending } = useAnswerAfterPause(question, diagnoseLog);
  const diagnosis = outcome?.diagnosis;
  const playing = useMemo(() => ({ diagnosis, replays }), [diagnosis, replays]);

  const trajectoryName = vehicle ?? trajectory?.name ?? (outcome?.ownStates?.summary ? 'The log’s own states' : 'None');
  useReported(diagnosis && attitude && !isPending ? findingsOf(diagnosis, attitude.name, trajectoryName) : undefined);

  const inputs = (
    <>
      {isExample && (
        <p className="callout fine verify-example">
          <strong>An example:</strong> one simulated orbit, with its gyros mounted a quarter turn off. Open or drop your
          own log to replace it.
        </p>
      )}
      <Step title="1 · Attitude log">
        <p className="muted fine">
          A table of times and quaternions in any order and direction, or an AEM, STK or CK file.
        </p>
        <LogFileField which="attitude" outcome={outcome?.attitude} />
        {!outcome?.isStated && (
          <Labelled label="Said to be measured from">
            <input
              className="field mono"
              maxLength={200}
              spellCheck={false}
              value={chosenReference}
              onChange={({ target }) => setVerify({ logReference: target.value })}
            />
          </Labelled>
        )}
        {attitude && <ColumnChoices fileName={attitude.name} outcome={outcome} />}
      </Step>
      <Step title="2 · Trajectory">
        {!trajectory && !vehicle && !outcome?.ownStates && (
          <p className="muted fine">Gyros need none, nor does the Sun near the Earth. Orbit frames and nadir do.</p>
        )}
        {outcome?.ownStates && (
          <div className="callout fine stack tight">
            <p>
              {outcome.ownStates.summary
                ? 'The log’s own states are used.'
                : 'The log holds states too, but does not say how to read them.'}
            </p>
            <button
              type="button"
              className="button"
              onClick={() => changeLog({ trajectory: attitude && { ...attitude, choices: {} } })}
            >
              {outcome.ownStates.summary ? 'See how they are read' : 'Use its states'}
            </button>
          </div>
        )}
        <Select
          aria-label="Trajectory from"
          value={vehicle ?? ''}
          options={[
            ['', 'A file: table, OEM, TLE, SPK…'],
            ...(vehicles ?? []).map(({ id, title }) => [id, `${title ?? id}, of the open scenario`] as const),
          ]}
          onChange={(id) => changeLog({ vehicle: id || undefined })}
        />
        {!vehicle && <LogFileField which="trajectory" outcome={outcome?.trajectory} />}
      </Step>
      <BodyStep />
    </>
  );
  const controls = diagnosis && (
    <>
      <button type="button" className="button" onClick={() => setReplays(replays + 1)}>
        <Play />
        Play the log
      </button>
      <span className="muted fine">Each is seen from the frame that it holds best, which is dashed.</span>
    </>
  );
  return (
    <TaskLayout
      verdict={verdictOn(outcome, error, isExample || Boolean(attitude))}
      isPending={isPending || lacksExample}
      results={diagnosis && <Readings diagnosis={diagnosis} />}
      arrangement="square"
      {...{ inputs, controls }}
    >
      {QUATERNION_STYLES.map((style, place) => {
        const reading = diagnosis?.readings[place];
        return (
          <Tile
            key={styleLabel(style)}
            view={{ ...attitudeView(body, reading?.track ?? []), durationS: reading && PLAY_S, isSmall: true }}
            playing={playing}
            title={capitalized(reading?.label ?? styleLabel(style))}
            caption={reading && steadinessText(reading)}
          />
        );
      })}
    </TaskLayout>
  );
}
