import { DEFAULT_SEQUENCE } from '../../../core/math/euler.ts';
import { MOST_RECORDED } from '../../../core/verify/live/recording.ts';
import { PLANTED, type PlantedFault } from '../../../core/verify/live/simulated.ts';
import { say } from '../../../state/messages.ts';
import { useFeed } from '../../../state/verify/live/feed.ts';
import {
  diagnoseRecording,
  discardRecording,
  RECORDING_FRAMES,
  recordedCsv,
  startRecording,
  stopRecording,
  useRecorder,
} from '../../../state/verify/live/recorder.ts';
import { SERIAL } from '../../../state/verify/live/serial-source.ts';
import {
  chooseBaudRate,
  choosePort,
  chooseSource,
  closePort,
  plantFault,
  useSerialPort,
} from '../../../state/verify/live/sources.ts';
import { BAUD_RATES, changeReading, type Reading, useLive } from '../../../state/verify/live/store.ts';
import { download } from '../../kit/download.ts';
import { Choice, Labelled } from '../../kit/fields.tsx';
import { type Option, Select } from '../../kit/Select.tsx';
import { Step } from '../layout.tsx';
import { SEQUENCE_OPTIONS } from '../RotationField.tsx';
import { BodyStep, VehicleSelect } from '../VehicleStep.tsx';

export const SOURCE_NAMES = { simulated: 'Simulated', stream: 'Pipe or UDP', serial: 'Serial' } as const;

function SerialChoices() {
  const baudRate = useLive((live) => live.baudRate);
  const { port } = useSerialPort();
  if (!SERIAL) {
    return (
      <p className="callout fine">
        This browser cannot read a serial port. Use Chrome or Edge on a computer, or pipe the port into{' '}
        <code>framescope live</code>.
      </p>
    );
  }
  return (
    <div className="verify-pair">
      <Select
        aria-label="Baud rate"
        value={baudRate}
        options={BAUD_RATES.map((rate) => [rate, `${rate} baud`])}
        onChange={chooseBaudRate}
      />
      <button type="button" className="button" onClick={port ? closePort : choosePort}>
        {port ? 'Close the port' : 'Choose a port…'}
      </button>
    </div>
  );
}

function SourceStep() {
  const { source, planted } = useLive();
  return (
    <Step title="Source">
      <Choice
        label="Source"
        value={source}
        options={Object.entries(SOURCE_NAMES) as Option<typeof source>[]}
        onChange={chooseSource}
      />
      {source === 'simulated' && (
        <Labelled label="An example device, with this fault planted">
          <Select
            value={planted}
            options={Object.entries(PLANTED).map(([fault, { title }]) => [fault as PlantedFault, title])}
            onChange={plantFault}
          />
        </Labelled>
      )}
      {source === 'stream' && (
        <p className="muted fine">
          Run <code>your-program | framescope live</code>, or <code>framescope live --udp 5005</code>, and open the
          address that it prints.
        </p>
      )}
      {source === 'serial' && <SerialChoices />}
      {source !== 'simulated' && (
        <p className="muted fine">
          Each line is <code>{'{"quaternion": [s, x, y, z]}'}</code>, or any rotation that Drive it reads.
        </p>
      )}
    </Step>
  );
}

function ReadingStep() {
  const reading = useLive((live) => live.reading);
  const form = useFeed(({ newest }) => newest?.form) ?? reading.form ?? 'quaternion';
  const isBare = useFeed(({ newest }) => newest?.isBare ?? form === 'quaternion');
  const choice = <Key extends 'order' | 'direction' | 'sequence' | 'angleUnit'>(
    key: Key,
    name: string,
    options: readonly Option<NonNullable<Reading[Key]>>[],
    usual = options[0][0],
  ) => (
    <Select
      aria-label={name}
      className="small"
      value={reading[key] ?? usual}
      options={options}
      onChange={(value) => changeReading({ [key]: value })}
    />
  );
  return (
    <Step title="Read as">
      <div className="verify-pair">
        <Select
          aria-label="Form"
          className="small"
          value={reading.form ?? 'any'}
          options={[
            ['any', 'Any form'],
            ['quaternion', 'Quaternion'],
            ['euler', 'Euler angles'],
            ['matrix', 'Matrix'],
            ['axis-angle', 'Axis and angle'],
          ]}
          onChange={(value) => changeReading({ form: value === 'any' ? undefined : value })}
        />
        {choice('direction', 'Direction', [
          ['frame-to-body', 'Reference to body'],
          ['body-to-frame', 'Body to reference'],
        ])}
        {isBare &&
          choice('order', 'Scalar order', [
            ['scalar-first', 'Scalar first'],
            ['scalar-last', 'Scalar last'],
          ])}
        {form === 'euler' && choice('sequence', 'Euler sequence', SEQUENCE_OPTIONS, DEFAULT_SEQUENCE)}
        {(form === 'euler' || form === 'axis-angle') &&
          choice('angleUnit', 'Angle unit', [
            ['deg', 'Degrees'],
            ['rad', 'Radians'],
          ])}
      </div>
    </Step>
  );
}

function saveRecording(): void {
  const name = download('live recording', 'csv', new Blob([recordedCsv()], { type: 'text/csv' }));
  say('done', `Saved ${name}.`, { key: 'recording' });
}

function RecordStep() {
  const { recording, isRecording, frame } = useRecorder();
  const count = useFeed(() => recording?.count ?? 0);
  return (
    <Step title="Record">
      <div className="row">
        <button
          type="button"
          className="button"
          onClick={isRecording ? stopRecording : recording ? discardRecording : startRecording}
        >
          {isRecording ? 'Stop' : recording ? 'Discard' : 'Record'}
        </button>
        <span className="muted fine" data-testid="recorded">
          {recording
            ? `${count.toLocaleString('en-GB')} samples over ${(recording.spanMs / 1000).toFixed(1)} s`
            : `Up to ${MOST_RECORDED.toLocaleString('en-GB')} samples`}
        </span>
      </div>
      {recording && !isRecording && (
        <>
          <Labelled label="The frame that stands for the device’s reference">
            <Select
              value={frame}
              options={RECORDING_FRAMES.map((name) => [name, name])}
              onChange={(next) => useRecorder.setState({ frame: next })}
            />
          </Labelled>
          <div className="verify-pair">
            <button type="button" className="button" onClick={saveRecording}>
              Save as CSV
            </button>
            <button type="button" className="button" onClick={diagnoseRecording}>
              Diagnose this log
            </button>
          </div>
          <p className="muted fine">It is lost on a reload, unless you save it.</p>
        </>
      )}
    </Step>
  );
}

export function LiveInputs() {
  const isFixed = useLive((live) => live.fix !== undefined);
  return (
    <>
      <SourceStep />
      <ReadingStep />
      <RecordStep />
      {isFixed ? (
        <Step title="Drawn as">
          <VehicleSelect />
          <p className="muted fine">The axes are those that the polarity test found.</p>
          <button
            type="button"
            className="button small verify-start"
            onClick={() => useLive.setState({ fix: undefined })}
          >
            Forget them
          </button>
        </Step>
      ) : (
        <BodyStep />
      )}
    </>
  );
}
