import { useEffect, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { yawsAboutY } from '../../../core/verify/attitude.ts';
import type { Pose } from '../../../core/verify/live/moves.ts';
import { MOVE_NAMES, type PolarityWords, polarityWords } from '../../../core/verify/live/polarity-words.ts';
import { capitalized } from '../../../core/verify/words.ts';
import { isStale, useFeed } from '../../../state/verify/live/feed.ts';
import { usePolarityTest } from '../../../state/verify/live/polarity-test.ts';
import { watchLive } from '../../../state/verify/live/sources.ts';
import { changeReading, useLive } from '../../../state/verify/live/store.ts';
import { useBody } from '../conventions.ts';
import { type Findings, useReported } from '../findings.ts';
import { TaskLayout, type Verdict } from '../layout.tsx';
import { LiveControls } from './LiveControls.tsx';
import { LiveInputs, SOURCE_NAMES } from './LiveInputs.tsx';
import { AttitudeReadout, StreamStatus } from './LiveReadout.tsx';
import { LiveTiles } from './LiveTiles.tsx';
import { moveSizeText, PolarityPanel } from './PolarityPanel.tsx';
import './live.css';

const EARLIER_TEST = 'This test was made earlier, and perhaps on another device.';
const ANY_SIZE = 'Anything from 20° to 90° will do.';
const PROMPTS: Record<Pose, readonly [text: string, more: string]> = {
  level: ['Back to level, and hold.', 'Put it as it lay before the move.'],
  'nose-up': ['Raise the nose, and hold.', ANY_SIZE],
  'right-down': ['Lower the right side, and hold.', `It is your right when the nose points away from you. ${ANY_SIZE}`],
  'nose-right': ['Turn the nose to the right, and hold.', `Keep it level. ${ANY_SIZE}`],
  turned: ['Turn the nose a quarter turn right of where it began, and hold.', 'Keep it level.'],
  'turned-up': ['From there, raise the nose, and hold.', ANY_SIZE],
};

/** What is wrong with the stream, if anything. */
function useStreamVerdict(): Verdict | undefined {
  const source = useLive((live) => live.source);
  return useFeed(
    useShallow((feed): Verdict | undefined => {
      const { link, problem, newest, junkCount } = feed;
      const ended = link === 'ended' ? 'Its input has ended.' : undefined;
      if (isStale(feed))
        return { tone: 'fault', text: 'The stream is stale.', more: problem ?? ended ?? 'No new attitude is coming.' };
      if (newest) return undefined;
      if (link === 'lost') return { tone: 'fault', text: 'There is no stream.', more: problem };
      if (link === 'idle') return { tone: 'open', text: 'Choose a serial port.' };
      if (junkCount === 0) return { tone: 'open', text: 'Waiting for the first attitude…', more: ended };
      const advice = source === 'serial' ? 'Check the baud rate, and the last junk line.' : 'See the last junk line.';
      return { tone: 'fault', text: 'No line so far is a rotation.', more: ended ?? advice };
    }),
  );
}

function useVerdict(words?: PolarityWords): Verdict {
  const { source, planted, fix } = useLive();
  const { wanted, taken, result, isEarlier } = usePolarityTest();
  const trouble = useStreamVerdict();
  if (wanted) {
    const [text, more] =
      taken.length === 0 ? ['Hold the device level and still.', 'Point its nose away from you.'] : PROMPTS[wanted];
    return trouble
      ? { tone: 'fault', text, more: `${trouble.text} ${trouble.more ?? ''}` }
      : { tone: 'open', text, more };
  }
  if (result && words) {
    const { polarity } = result;
    const tone = polarity.fault ? 'fault' : polarity.isOpen || !polarity.reading.isSquare ? 'open' : 'agrees';
    const applied = fix && fix === polarity.reading ? ' The fix is applied.' : '';
    const earlier = isEarlier && source !== 'simulated' ? ` ${EARLIER_TEST}` : '';
    return { tone, text: words.verdict, more: `${words.more}${applied}${earlier} ${trouble?.text ?? ''}` };
  }
  if (trouble) return trouble;
  return source === 'simulated' && planted !== 'none' && !fix
    ? {
        tone: 'differs',
        text: 'This simulated device has a fault planted.',
        more: 'Tilt it, and see whether the two vehicles agree. Then let the polarity test name its axes.',
      }
    : { tone: 'open', text: 'Tilt the device. Does the vehicle follow?', more: 'The polarity test names its axes.' };
}

function useTestReported(words?: PolarityWords): void {
  const source = useLive((live) => live.source);
  const taken = usePolarityTest((test) => test.taken);
  const findings = useMemo((): Findings | undefined => {
    const moves = MOVE_NAMES.slice(0, taken.length >> 1).map((name, move) => `${name} ${moveSizeText(taken, move)}`);
    return (
      words && {
        title: 'Polarity test',
        verdict: words.verdict,
        given: [
          ['Source', source === 'simulated' ? 'A simulated device, not hardware' : SOURCE_NAMES[source]],
          ['Moves', capitalized(moves.join(', '))],
        ],
        ranked: [],
        warnings: [...words.warnings, ...words.notes],
      }
    );
  }, [words, source, taken]);
  useReported(findings);
}

export function LiveTask() {
  const result = usePolarityTest((test) => test.result);
  const words = useMemo(() => result && polarityWords(result.polarity, result.form), [result]);
  const yUp = yawsAboutY(useBody());
  const readsYUp = useLive((live) => live.reading.yUp ?? false);
  useEffect(() => {
    if (yUp !== readsYUp) changeReading({ yUp });
  }, [yUp, readsYUp]);
  useEffect(watchLive, []);
  useTestReported(words);
  const results = (
    <div className="stack">
      {result && <PolarityPanel words={words} />}
      <StreamStatus />
      <AttitudeReadout />
      {!result && <PolarityPanel />}
    </div>
  );
  return (
    <TaskLayout verdict={useVerdict(words)} inputs={<LiveInputs />} results={results} controls={<LiveControls />}>
      <LiveTiles />
    </TaskLayout>
  );
}
