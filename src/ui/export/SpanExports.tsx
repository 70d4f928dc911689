import { useState } from 'react';
import { counted } from '../../core/formats/text.ts';
import { exactTime } from '../../core/formats/write/exact-time.ts';
import type { Span } from '../../core/time/instant.ts';
import { spanSeconds } from '../../core/time/instant.ts';
import { useFiles } from '../../state/files/files.ts';
import { withProgress } from '../../state/files/reading.ts';
import { useClock } from '../../state/view/clock.ts';
import { useChosenNumbers } from '../../state/view/plot.ts';
import { useSequence } from '../../state/view/sequence.ts';
import { useView } from '../../state/view/view.ts';
import { historyService, viewService } from '../../worker/client.ts';
import { Progress } from '../files/Progress.tsx';
import { DialogPart } from '../kit/Dialog.tsx';
import { download } from '../kit/download.ts';
import { NumberField } from '../kit/NumberField.tsx';
import { EndFields } from './EndFields.tsx';
import { useExport } from './use-export.tsx';

const STEPS_S = [0.001, 0.01, 0.1, 1, 10, 60, 600, 3600, 86_400];
const USUAL_MOST_ROWS = 5000;

/** Writes a file, and gives what to say of it. Cancelled, it gives nothing. */
type Save = (steps: { span: Span; stepS: number }, report: (fraction: number) => void) => Promise<readonly string[]>;

/** A span and a step, over a button for each way to save them. */
function SpanForm({ saves }: { saves: Readonly<Record<string, Save>> }) {
  const { span } = useClock.getState();
  const isBusy = useFiles(({ progress }) => progress !== undefined);
  const [isMine, setMine] = useState(false);
  const [ends, setEnds] = useState({ Start: exactTime(span.start), Stop: exactTime(span.stop) });
  const [stepS, setStepS] = useState(STEPS_S.find((step) => spanSeconds(span) / step <= USUAL_MOST_ROWS) ?? 864_000);
  const [run, outcome] = useExport();

  async function saveWith(save: Save) {
    const [start, stop] = await Promise.all([viewService.readTime(ends.Start), viewService.readTime(ends.Stop)]);
    const cancel = () => void historyService.cancelWriting();
    setMine(true);
    return withProgress('Computing the history', cancel, (report) =>
      save({ span: { start, stop }, stepS }, report),
    ).finally(() => setMine(false));
  }
  return (
    <>
      <form className="stack">
        <div className="history-fields">
          <EndFields ends={ends} onChange={setEnds} />
          <NumberField label="Step" unit="s" min={1e-6} value={stepS} onChange={setStepS} />
        </div>
        <div className="row">
          {Object.entries(saves).map(([label, save]) => (
            <button
              key={label}
              type="button"
              className="button"
              disabled={isBusy}
              onClick={({ currentTarget }) => currentTarget.form?.reportValidity() && run(() => saveWith(save))}
            >
              {label}
            </button>
          ))}
        </div>
      </form>
      {isMine && <Progress />}
      {outcome}
    </>
  );
}

export function HistoryExport() {
  const { from, to } = useView.getState();
  const sequence = useSequence();
  const saveAs =
    (format: 'csv' | 'aem'): Save =>
    async (steps, report) => {
      const written = await historyService.write({ from, to, sequence, format, ...steps }, report);
      if (!written) return [];
      const { blob, rows, missing, gapCause, warnings } = written;
      return [
        `Saved ${download(`${from} to ${to}`, format, blob)}, with ${counted(rows, 'row')}.`,
        ...(missing > 0 ? [`Left out, with no value: ${counted(missing, 'step')}. ${gapCause}`] : []),
        ...warnings,
      ];
    };
  return (
    <DialogPart title="History">
      <p className="muted">
        From <span className="plain">{from}</span> to <span className="plain">{to}</span>. The CSV has the quaternion,
        the {[...sequence].join('-')} angles, the origin and the rates. The CCSDS AEM has the quaternion and its rate.
      </p>
      <SpanForm saves={{ 'Save CSV': saveAs('csv'), 'Save AEM': saveAs('aem') }} />
    </DialogPart>
  );
}

export function PlottedExport() {
  const chosen = useChosenNumbers();
  const save: Save = async (steps, report) => {
    const written = await historyService.writePlotted({ ...chosen, ...steps, skipsUnknown: true }, report);
    if (!written) return [];
    const { blob, rows, incomplete, gapCauses, warnings, unknown } = written;
    return [
      `Saved ${download(`${chosen.from} to ${chosen.to} numbers`, 'csv', blob)}, with ${counted(rows, 'row')}.`,
      ...(incomplete > 0 ? [`With an empty cell: ${counted(incomplete, 'row')}. ${gapCauses.join(' ')}`] : []),
      ...(unknown.length > 0 ? [`Left out, as on the plot: ${unknown.join(', ')}.`] : []),
      ...warnings,
    ];
  };
  return (
    <DialogPart title="Plotted numbers">
      {chosen.keys.length === 0 ? (
        <p className="muted">
          Whatever you plot under Measure, such as the Sun’s angles or the body rates, can be saved here.
        </p>
      ) : (
        <>
          <p className="muted">A CSV with a column for each line of the plot, under its frames, units and warnings.</p>
          <SpanForm saves={{ 'Save numbers': save }} />
        </>
      )}
    </DialogPart>
  );
}
