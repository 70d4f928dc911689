import type { Staging } from '../../core/lessons/practice/exercise.ts';
import type { Quaternion } from '../../core/math/quaternion.ts';
import { currentLink } from '../links/address-bar.ts';
import { setAside } from '../links/set-aside.ts';
import { showLink } from '../links/show-link.ts';
import { say, sayError } from '../messages.ts';
import { tabSaver } from '../saving/tab-saver.ts';
import { subscribeToAll } from '../subscribe.ts';
import { setInstant, useClock } from '../view/clock.ts';
import { changeWorld, FIRST_SCENARIO, openSource, prefersStillness } from '../view/scenario.ts';
import { setTool, useView } from '../view/view.ts';
import { useWorld, worldSettled } from '../view/world.ts';
import { glideFrom, heldAttitude, stopGliding } from './glide.ts';

interface Scene {
  /** Names the exercise. The scenario, the camera and the clock are set only when it changes. */
  readonly key: string;
  readonly staging: Staging;
  /** Where the vehicle's turn begins, if not where it is. */
  readonly start?: Quaternion;
}

let wanted: Scene | undefined;
let shown: Scene | undefined;
let openedScenario: unknown;
/** What Practice holds while it has the scene. */
let loan: { readonly wasPlaying: boolean } | undefined;

async function borrow(): Promise<void> {
  loan ??= { wasPlaying: useClock.getState().playing };
  await tabSaver.pause();
  setAside.link = { ...(await currentLink()), practice: undefined, exercise: undefined };
  shown = undefined;
}

async function show(scene: Scene): Promise<void> {
  const { scenario, view, camera, rate } = scene.staging;
  const isNew = scene.key !== shown?.key;
  shown = scene;
  stopGliding();
  if (!isNew) {
    const start = scene.start ?? heldAttitude();
    const { from, to, shown, tools } = view;
    useView.setState({ from, to, shown, tools });
    return glideFrom(start);
  }
  const { opening } = await openSource({ name: FIRST_SCENARIO, edited: scenario });
  openedScenario = scenario;
  useView.setState({
    ...view,
    about: undefined,
    plot: undefined,
    ...{ viewFollows: false, layout: 'true', projection: 'perspective', sequence: undefined },
    hidden: rate ? ['features', 'inset'] : ['features', 'inset', 'stars'],
    camera,
    cameraRequest: { fly: false },
  });
  const playing = rate !== undefined && !prefersStillness();
  useClock.setState({ span: opening.span, limits: undefined, spacecraftClock: undefined, rate: rate ?? 1, playing });
  setInstant(opening.instant);
}

async function giveBack(): Promise<void> {
  const { link } = setAside;
  const { mode, display, theme } = useView.getState();
  if (link) {
    // A link to Verify would replace what Verify holds.
    const problems = await showLink({
      ...link,
      mode: mode === 'verify' ? 'learn' : mode,
      display,
      theme,
      play: mode !== 'verify' && loan?.wasPlaying,
    });
    if (mode === 'verify') useView.setState({ mode });
    if (problems.length > 0) say('error', problems.join('\n'), { key: 'link' });
  }
  useView.setState({ practice: undefined, exercise: undefined });
  [loan, shown, wanted] = [undefined, undefined, undefined];
  await tabSaver.resume();
}

/** The user has opened another scenario, which is theirs to keep. */
function yieldToScenario(): void {
  setAside.link = undefined;
  setTool('marks', undefined);
  useView.setState({ practice: undefined, exercise: undefined, hidden: [] });
}

/** The next thing that brings the scene into line with the choices, if any. */
function nextChange(): (() => unknown) | undefined {
  const { practice, mode } = useView.getState();
  const { source, info } = useWorld.getState();
  const scene = wanted;
  if (setAside.link && shown && source?.edited !== openedScenario) return yieldToScenario;
  if (practice === undefined || mode !== 'learn') return loan || practice !== undefined ? giveBack : undefined;
  if (!scene || !info) return undefined;
  if (!setAside.link) return borrow;
  return scene === shown ? undefined : () => changeWorld(() => show(scene));
}

let catchingUp: Promise<void> | undefined;

function catchUp(): void {
  if (!catchingUp && nextChange()) catchingUp = makeChanges();
}

async function makeChanges(): Promise<void> {
  try {
    for (;;) {
      await worldSettled();
      const change = nextChange();
      if (!change) break;
      await change();
    }
  } catch (error) {
    sayError(error);
    [shown, wanted] = [undefined, undefined];
  } finally {
    catchingUp = undefined;
  }
}

subscribeToAll([useView, useWorld], catchUp);

/** Puts an exercise in the scene. The user's own scenario and view come back when Practice is left, by any way. */
export function stageExercise(key: string, staging: Staging, start?: Quaternion): void {
  wanted = { key, staging, start };
  catchUp();
}

/** Ends Practice, and settles once the user's own scenario is back. */
export async function leavePractice(): Promise<void> {
  useView.setState({ practice: undefined, exercise: undefined });
  await catchingUp;
}
