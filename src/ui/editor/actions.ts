import {
  identifierOf,
  indexOfPart,
  isSensor,
  mentions,
  nameOf,
  type Part,
  type PartKind,
  partsOf,
  renameIn,
  titleOf,
  withoutPart,
  withPart,
} from '../../core/editing/change-part.ts';
import type { Scenario, ScenarioInput } from '../../core/scenario/schema.ts';
import { holderInfoOf } from '../../core/view/look-up.ts';
import { MOST_SENSORS_SHOWN } from '../../core/view/tools/sensor-limits.ts';
import { dismiss, say, sayError } from '../../state/messages.ts';
import { setInstant, useClock } from '../../state/view/clock.ts';
import { flyTo } from '../../state/view/fly.ts';
import { editScenario } from '../../state/view/scenario.ts';
import { setShown, setTool, useView, type View } from '../../state/view/view.ts';
import { presentWorld, useWorld } from '../../state/view/world.ts';
import { service, viewService } from '../../worker/client.ts';

const editor = service<typeof import('../../worker/services/editor.ts')>('editor');

/** The editor's changes to the page. Each rejects, naming the field at fault, if the scenario is refused. */

export function mainFrameOf(part: Part): string {
  if (isSensor(part)) return part.frame;
  return 'model' in part ? `${part.id}/BODY` : 'body' in part ? `${part.id}/ENU` : identifierOf(part);
}

/** Keeps the sensors' tool in step as one is added, renamed or removed. A sensor that is applied is shown. */
function followSensor(before: string | undefined, after: string | undefined): void {
  const settings = useView.getState().tools.sensors;
  if (!settings && !after) return;
  const { shown, through } = settings ?? {};
  const others = shown?.filter((id) => id !== before && id !== after);
  setTool('sensors', {
    shown: others && [...others, ...(after ? [after] : [])].slice(-MOST_SENSORS_SHOWN),
    through: through !== undefined && through === before ? after : through,
  });
}

/** Shows a new part's triad, and goes there unless the camera is on it or on its body already. */
async function reveal(part: Part): Promise<void> {
  const { id, holder } = await viewService.resolveFrame(mainFrameOf(part));
  setShown([id], true);
  const near = 'id' in part ? [holder, holderInfoOf(useWorld.getState().info, holder)?.center] : [holder];
  if (!near.includes(useView.getState().focus)) flyTo(holder);
}

/** Puts back what `editScenario` dropped from `view`, as far as the world has it again. */
async function restoreView({ from, to, viewFrame, shown, focus, camera, tools }: View): Promise<void> {
  const resolve = (id: string) => viewService.resolveFrame(id).catch(() => undefined);
  const [a, b, fixed, ...triads] = await Promise.all([from, to, viewFrame, ...shown].map(resolve));
  const isBack = fixed && holderInfoOf(useWorld.getState().info, focus);
  useView.setState({
    ...(a && { from: a.id }),
    ...(b && { to: b.id }),
    ...(isBack && { viewFrame: fixed.id, focus, camera, cameraRequest: { fly: false } }),
    shown: triads.flatMap((frame) => frame?.id ?? []),
    tools,
  });
}

function renamedView(view: View, before: string, after: string): View {
  const { from, to, focus, tools } = view;
  const names = { from, to, focus, tools, frame: view.viewFrame, show: view.shown };
  const { frame, show, ...rest } = renameIn(names, before, after);
  return { ...view, ...rest, viewFrame: frame, shown: show };
}

function partsOnlyIn(one: Scenario | undefined, other: Scenario | undefined): Part[] {
  const known = other ? partsOf(other).map(identifierOf) : [];
  return one ? partsOf(one).filter((part) => !known.includes(identifierOf(part))) : [];
}

/** The scenario, changed and with its view made to fit, goes into the page and its link. */
function change(edit: (scenario: Scenario) => Scenario): Promise<void> {
  dismiss('undo');
  return editScenario((scenario) => editor.tidyView(edit(scenario)));
}

export async function applyPart(kind: PartKind, old: Part | undefined, draft: Part): Promise<void> {
  // The form hides the attitude of a mounted vehicle, and keeps it in case the user changes their mind.
  const part = 'trajectory' in draft && draft.trajectory.type === 'mounted' ? { ...draft, attitude: undefined } : draft;
  const view = useView.getState();
  const index = indexOfPart(presentWorld().info.scenario, kind, old && nameOf(old));
  if (isSensor(part)) await editor.checkSensor(part, index);
  if ('trajectory' in part && part.attitude) await editor.checkLaw(part.attitude, index);
  await change((scenario) => withPart(scenario, kind, old && nameOf(old), part));
  if (isSensor(part)) followSensor(old && nameOf(old), part.id);
  if (!old) await reveal(part);
  else if (nameOf(old) !== nameOf(part) && !isSensor(part))
    await restoreView(renamedView(view, identifierOf(old), identifierOf(part)));
}

export async function removePart(before: Scenario, kind: PartKind, part: Part): Promise<void> {
  const view = useView.getState();
  await change((scenario) => withoutPart(scenario, scenario[kind][indexOfPart(scenario, kind, nameOf(part))]).scenario);
  const after = useWorld.getState().info;
  const removed = partsOnlyIn(before, after?.scenario);
  const gone = removed.map(identifierOf);
  const tools = Object.entries(view.tools).filter(([, settings]) => !gone.some((id) => mentions(settings, id)));
  useView.setState({ tools: Object.fromEntries(tools) });
  for (const { id } of removed.filter(isSensor)) followSensor(id, undefined);

  const undo = () => {
    dismiss('undo');
    editScenario(() => before).then(() => restoreView(view), sayError);
  };
  say('warning', `Removed ${titleOf(part)}.`, { key: 'undo', action: { label: 'Undo', run: undo } });
  // The offer holds only for the scenario that the removal left.
  const stop = useWorld.subscribe(({ info }) => {
    if (info === after) return;
    dismiss('undo');
    stop();
  });
}

/** Changes the scenario as a whole, and shows what is new. If that moves its opening in time, the clock goes there. */
async function applyWhole(edit: (scenario: Scenario) => ScenarioInput | Promise<ScenarioInput>): Promise<void> {
  const before = useWorld.getState().info;
  await editScenario(edit);
  const after = useWorld.getState().info;
  if (!before || !after) return;
  const added = partsOnlyIn(after.scenario, before.scenario);
  setShown(added.filter((part) => !isSensor(part)).map(mainFrameOf), true);
  for (const { id } of added.filter(isSensor)) followSensor(undefined, id);
  const [was, is] = [before, after].map(({ opening }) => JSON.stringify([opening.instant, opening.span]));
  if (was === is) return;
  useClock.setState({ span: after.opening.span });
  setInstant(after.opening.instant);
}

export type Heading = Pick<Scenario, 'title' | 'description' | 'epoch'>;

export const applyHeading = ({ title, description, epoch }: Heading): Promise<void> =>
  applyWhole((scenario) => editor.moveEpoch({ ...scenario, title, description }, epoch));

export async function applyJson(text: string): Promise<void> {
  let input: unknown;
  try {
    input = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    throw new Error(`It is not valid JSON. ${(error as Error).message}`);
  }
  // Anything else would be taken for "not edited", and bring the built-in scenario back.
  if (typeof input !== 'object' || input === null) throw new Error('A scenario is a JSON object, in braces.');
  await applyWhole(() => input as ScenarioInput);
}
