import { create } from 'zustand';
import { MoveWatcher, NEEDED_POSES, POSES, type Pose } from '../../../core/verify/live/moves.ts';
import { findPolarity, type Polarity } from '../../../core/verify/live/polarity.ts';
import type { Written } from '../../../core/verify/live/sample.ts';
import { HAND_POSES } from '../../../core/verify/live/simulated.ts';
import type { RotationForm } from '../../../core/verify/read-rotation.ts';
import { eachSample, newestSample } from './feed.ts';
import { simulatedDevice } from './simulated-source.ts';
import { type Reading, useLive } from './store.ts';

interface Result {
  readonly polarity: Polarity;
  readonly form: RotationForm;
  readonly usualOrder: Reading['order'];
}

const resultOf = (poses: readonly Written[], form: RotationForm, usualOrder: Reading['order']): Result => ({
  polarity: findPolarity(poses, usualOrder),
  form,
  usualOrder,
});

interface PolarityTest {
  /** The pose that it waits for. */
  readonly wanted?: Pose;
  readonly taken: readonly Written[];
  readonly result?: Result;
  /** Its poses came in the address, so they may be those of another device. */
  readonly isEarlier?: boolean;
  /** The simulated hand makes each move by itself. */
  readonly isShown: boolean;
}

const NO_TEST: PolarityTest = { taken: [], isShown: false };

export const usePolarityTest = create<PolarityTest>(() => NO_TEST);

let watcher: MoveWatcher | undefined;

function publish(): void {
  if (!watcher) return;
  const { wanted, taken } = watcher;
  const form = newestSample()?.form ?? 'quaternion';
  const result = wanted ? undefined : resultOf(taken, form, useLive.getState().reading.order);
  usePolarityTest.setState({ wanted, taken, result });
  if (usePolarityTest.getState().isShown) simulatedDevice.target = HAND_POSES[wanted ?? 'level'];
}

export function startTest({ isShown = false } = {}): void {
  watcher = new MoveWatcher();
  simulatedDevice.target = HAND_POSES.level;
  usePolarityTest.setState({ isShown, isEarlier: false });
  publish();
}

export function showEarlierTest(taken: readonly Written[], form: RotationForm, usualOrder: Reading['order']): Polarity {
  const result = resultOf(taken, form, usualOrder);
  watcher = undefined;
  usePolarityTest.setState({ ...NO_TEST, taken, result, isEarlier: true }, true);
  return result.polarity;
}

export function endTest(): void {
  watcher = undefined;
  usePolarityTest.setState(NO_TEST, true);
}

/** During the check, the three moves before it still stand. */
export function cancelTest(): void {
  if (!watcher || watcher.taken.length < NEEDED_POSES) endTest();
  else {
    Object.assign(watcher, { taken: watcher.taken.slice(0, NEEDED_POSES), wantedCount: NEEDED_POSES });
    publish();
  }
}

export function checkByFourthMove(): void {
  if (watcher) watcher.wantedCount = POSES.length;
  publish();
}

export function takePose(): void {
  watcher?.take(newestSample());
  publish();
}

export function redoMove(): void {
  watcher?.back();
  publish();
}

export const testProgress = (): Pick<MoveWatcher, 'awayDeg' | 'heldFraction'> =>
  watcher ?? { awayDeg: 0, heldFraction: 0 };

eachSample.subscribe((sample) => {
  const before = watcher?.taken;
  watcher?.add(sample, sample.atMs);
  if (watcher?.taken !== before) publish();
});

// The order and the direction are what the test finds. Any other choice changes what its poses were.
useLive.subscribe(({ reading }, before) => {
  if ((['form', 'sequence', 'angleUnit', 'yUp'] as const).some((key) => reading[key] !== before.reading[key]))
    endTest();
});
