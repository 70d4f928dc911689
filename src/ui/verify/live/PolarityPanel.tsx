import { Check } from 'lucide-react';
import { fromDcm } from '../../../core/math/quaternion.ts';
import { axesText } from '../../../core/verify/convention.ts';
import { apartDeg, NEEDED_POSES } from '../../../core/verify/live/moves.ts';
import type { DeviceReading } from '../../../core/verify/live/polarity.ts';
import {
  MOVE_NAMES,
  type PolarityWords,
  readingText,
  referenceText,
} from '../../../core/verify/live/polarity-words.ts';
import type { Written } from '../../../core/verify/live/sample.ts';
import { capitalized } from '../../../core/verify/words.ts';
import { useFeed } from '../../../state/verify/live/feed.ts';
import { checkByFourthMove, testProgress, usePolarityTest } from '../../../state/verify/live/polarity-test.ts';
import { applyFix, useLive } from '../../../state/verify/live/store.ts';
import { setVerify } from '../../../state/verify/settings.ts';
import type { CodeSubject } from '../../kit/CodeChoices.tsx';
import { CopyAsCode } from '../../kit/CopyAsCode.tsx';
import { Lettered, Notes, Step, Warnings } from '../layout.tsx';

/** The size of a move, once it is made. */
export const moveSizeText = (taken: readonly Written[], move: number): string | undefined =>
  taken[2 * move + 1] && `${Math.round(apartDeg(taken[2 * move], taken[2 * move + 1]))}°`;

export function HoldProgress() {
  const heldFraction = useFeed(() => testProgress().heldFraction);
  const awayDeg = useFeed(() => Math.round(testProgress().awayDeg));
  return (
    <span className="row live-hold">
      <progress aria-label="Held still" value={heldFraction} />
      <span className="mono muted">{awayDeg}°</span>
    </span>
  );
}

function Moves() {
  const { taken, wanted } = usePolarityTest();
  const isChecking = taken.length > NEEDED_POSES || wanted === 'turned';
  return (
    <ol className="live-moves" aria-label="Moves">
      {MOVE_NAMES.slice(0, isChecking ? 4 : 3).map((name, move) => (
        <li key={name} className="row" aria-current={wanted && taken.length >> 1 === move ? 'step' : undefined}>
          <span className="grow">
            {move + 1} · {capitalized(name)}
          </span>
          <span className="mono">{moveSizeText(taken, move)}</span>
          {taken[2 * move + 1] && <Check aria-label="Done" />}
        </li>
      ))}
    </ol>
  );
}

function compareAxes({ axes, isSquare }: DeviceReading): void {
  const text = isSquare ? axesText(axes) : axes.map((row) => row.map((part) => part.toFixed(9)).join(', ')).join('\n');
  setVerify({ task: 'compare', yours: { text } });
}

interface FoundProps {
  readonly reading: DeviceReading;
  /** For the test in the copied code. */
  readonly sample: Written;
  readonly isRival?: boolean;
}

function Found({ reading, sample, isRival }: FoundProps) {
  const isApplied = useLive((live) => live.fix === reading);
  const read = readingText(reading, sample.isBare);
  const { quaternion, isBare } = sample;
  const { order, direction, axes } = reading;
  const remarks = [`The device's axes are ${axesText(axes)}. FRD is the vehicle's forward, right, down.`];
  // Only four bare numbers can be taken as the device prints them. For other forms, the code is the mounting alone.
  const code: CodeSubject = isBare
    ? {
        fix: {
          order,
          direction,
          mounting: fromDcm(axes),
          remarks: [...remarks, 'The body B is FRD.'],
          sample: [quaternion.s, ...quaternion.v],
        },
      }
    : {
        rotation: {
          quaternion: fromDcm(axes),
          from: 'FRD',
          to: 'DEVICE',
          remarks: [...remarks, `Its lines run: ${read}.`],
        },
      };
  return (
    <div className="finding stack tight" data-current={!isRival} data-testid={isRival ? 'rival' : 'found'}>
      <h3>
        {isRival && 'Or '}
        <Lettered text={axesText(reading.axes)} />
      </h3>
      <p className="muted fine">
        {read}. {referenceText(reading)}
      </p>
      <div className="row wrap">
        <button type="button" className="button small" aria-pressed={isApplied} onClick={() => applyFix(reading)}>
          {isApplied ? 'Applied' : 'Apply'}
        </button>
        <button type="button" className="button small" onClick={() => compareAxes(reading)}>
          Take to Compare axes
        </button>
        <CopyAsCode {...code} />
      </div>
    </div>
  );
}

export function PolarityPanel({ words }: { words?: PolarityWords }) {
  const { result, wanted, taken, isEarlier } = usePolarityTest();
  const polarity = result?.polarity;
  return (
    <Step title="Polarity test">
      {!result && !wanted && (
        <p className="muted fine">Three moves, with the device level between them, name its axes.</p>
      )}
      {!polarity?.reading && <Moves />}
      {polarity?.reading && (
        <>
          <Found reading={polarity.reading} sample={taken[1]} />
          <Warnings warnings={words?.warnings ?? []} />
          {!polarity.isChecked && !isEarlier && (
            <button type="button" className="button small verify-start" onClick={checkByFourthMove}>
              Check with a fourth move
            </button>
          )}
          {polarity.rival && <Found reading={polarity.rival} sample={taken[1]} isRival />}
          <Notes notes={words?.notes ?? []} />
        </>
      )}
    </Step>
  );
}
