import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import { InputError } from '../../core/errors.ts';
import { type Answer, answerOf, conditionOf, isBlank } from '../../core/lessons/answer.ts';
import type { Lesson, Step } from '../../core/lessons/lesson.ts';
import { rightAnswersOf } from '../../core/lessons/step.ts';
import { spanSeconds } from '../../core/time/instant.ts';
import { eulerConvention } from '../../core/view/euler-convention.ts';
import { currentLink } from '../links/address-bar.ts';
import type { Link } from '../links/link.ts';
import { showLink } from '../links/show-link.ts';
import { dismiss, say } from '../messages.ts';
import { addOwnLesson, freeTitle, isSame, loadOwnLessons, ownLesson, setOwnLesson } from '../saving/own-lessons.ts';
import { useClock } from '../view/clock.ts';
import { FIRST_SCENARIO } from '../view/scenario.ts';
import { useView } from '../view/view.ts';
import { useWorld, worldSettled } from '../view/world.ts';
import { lessonService, openStep, presentScene } from './lessons.ts';
import { linkOfStep, stepOfLink } from './step-link.ts';

export interface TaskDraft {
  /** The goal, and then any others that are accepted. */
  readonly right: readonly Answer[];
  readonly success: string;
  readonly mistakes: readonly { readonly answer: Answer; readonly say: string }[];
  readonly hint: string;
}

/** A step that is being written. */
export interface Draft {
  /** Its lesson's number, unless it starts a new one. */
  readonly number?: number;
  readonly lessonTitle: string;
  /** Where it goes, from 0. With none, at the end. */
  readonly index?: number;
  /** The step that it replaces. */
  readonly original?: Step;
  /** The lesson that was on the screen when it was begun. */
  readonly begunIn?: number;
  readonly title: string;
  readonly text: string;
  /** Until this is fixed, the step opens on whatever the scene shows. */
  readonly opening?: Pick<Step, 'view' | 'scenario'>;
  readonly task?: TaskDraft;
}

/** Each tab has its own, which outlasts a reload and a visit to another mode. */
export const useDraft = create<{ draft?: Draft }>()(
  persist(() => ({}), { name: 'framescope.step-draft', version: 1, storage: createJSONStorage(() => sessionStorage) }),
);

function setDraft(draft: Draft | undefined): void {
  try {
    useDraft.setState({ draft });
  } catch {
    // The tab's storage is full, and the draft lasts in memory.
  }
}

export function changeDraft(change: Partial<Draft>): void {
  const { draft } = useDraft.getState();
  if (draft) setDraft({ ...draft, ...change });
}

export function changeTask(change: (task: TaskDraft) => Partial<TaskDraft>): void {
  const task = useDraft.getState().draft?.task;
  if (task) changeDraft({ task: { ...task, ...change(task) } });
}

export function stepOfDraft({ original, title, text, opening, task }: Draft): Step {
  const paragraphs =
    original?.text.join('\n\n') === text ? original.text : text.split(/\n\s*\n/).flatMap((each) => each.trim() || []);
  const [goal = {}, ...also] = task?.right.map(conditionOf) ?? [];
  return {
    ...original,
    title: title.trim(),
    text: paragraphs,
    view: opening?.view ?? {},
    scenario: opening?.scenario,
    task: task && {
      goal,
      ...(also.length > 0 && { also }),
      success: task.success,
      mistakes: task.mistakes.map(({ answer, say }) => ({ when: conditionOf(answer), say })),
      hint: task.hint,
    },
  };
}

/** Offers back whatever was written and not kept. */
export function replaceDraft(next: Draft | undefined): void {
  const { draft } = useDraft.getState();
  setDraft(next);
  dismiss('draft');
  if (!draft) return;
  const isWork = draft.original ? !isSame(stepOfDraft(draft), draft.original) : draft.title || draft.text || draft.task;
  const undo = () => replaceDraft({ ...draft, begunIn: useView.getState().lesson });
  if (isWork) say('warning', 'What you wrote was not kept.', { key: 'draft', action: { label: 'Undo', run: undo } });
}

/** A new step of the lesson `number`, or the first of a new lesson. */
export const beginStep = (number?: number, index?: number): void =>
  replaceDraft({ number, index, lessonTitle: '', title: '', text: '', begunIn: useView.getState().lesson });

function draftOfStep(original: Step): Omit<Draft, 'lessonTitle'> {
  const { title, text, view, scenario, task } = original;
  return {
    original,
    title,
    text: text.join('\n\n'),
    opening: { view, scenario },
    task: task && {
      right: rightAnswersOf(task).map(answerOf),
      success: task.success,
      mistakes: task.mistakes.map(({ when, say }) => ({ answer: answerOf(when), say })),
      hint: task.hint,
    },
  };
}

export const editStep = (lesson: Lesson, number: number, index: number): void =>
  replaceDraft({ ...draftOfStep(lesson.steps[index]), lessonTitle: lesson.title, number, index, begunIn: number });

async function presentView(): Promise<NonNullable<Draft['opening']>> {
  await worldSettled();
  return stepOfLink({ ...(await currentLink()), play: useClock.getState().playing });
}

export const captureOpening = async (): Promise<void> => changeDraft({ opening: await presentView() });

/** Fixes the opening view, since the scene is about to be set to the answer. */
export async function addTask({ opening }: Draft): Promise<void> {
  changeDraft({ opening: opening ?? (await presentView()), task: { right: [], success: '', mistakes: [], hint: '' } });
}

function lessonFor({ number, lessonTitle }: Draft): Lesson {
  const title = freeTitle(lessonTitle.trim() || 'My lesson');
  return ownLesson(number) ?? { format: 'framescope-lesson', version: 1, title, summary: '', steps: [] };
}

const openingLink = (draft: Draft) => linkOfStep(lessonFor(draft), stepOfDraft(draft)).link;

export async function showOpening(draft: Draft): Promise<void> {
  const { lesson, step, shared, theme } = useView.getState();
  const problems = await showLink({ ...openingLink(draft), mode: 'learn', lesson, step, shared, theme }, { fly: true });
  if (problems.length > 0) throw new InputError(problems.join('\n'));
}

/** The scene's answer. Any but the first is read against the goal too. */
export async function captureAnswer(draft: Draft): Promise<Answer> {
  await worldSettled();
  const now = await currentLink();
  const scenarioOf = ({ edit, scenario = FIRST_SCENARIO }: Link) => edit ?? scenario.toLowerCase();
  if (scenarioOf(now) !== scenarioOf(openingLink(draft))) {
    throw new InputError(
      'The scenario is not the one that this step opens with, and a task cannot ask for a change of scenario. Show the opening view, or capture it again.',
    );
  }
  const { from, to, sequence: chosen } = useView.getState();
  const { playing, span } = useClock.getState();
  const { sequence } = eulerConvention(useWorld.getState().info, from, to, chosen);
  const capture = { time: now.time ?? '', choseSequence: !!chosen, playing, timelineS: spanSeconds(span) };
  return lessonService.capture(stepOfDraft(draft), presentScene(), sequence, capture);
}

/** What keeps a task from being tried or kept. */
export function taskProblem({ right, mistakes }: TaskDraft): string | undefined {
  if (right.length === 0) return 'Capture the right answer, or remove the task.';
  if (right.some(isBlank)) return 'A right answer has no part switched on.';
  const blank = mistakes.findIndex(({ answer }) => isBlank(answer));
  return blank < 0 ? undefined : `Mistake ${blank + 1} has no part switched on.`;
}

/** Puts the step in its lesson as that is now, which another tab may have changed. Rejects if the step is faulty. */
export async function keepDraft(draft: Draft): Promise<void> {
  const problem = draft.task && taskProblem(draft.task);
  if (problem) throw new InputError(problem);
  const step = stepOfDraft({ ...draft, opening: draft.opening ?? (await presentView()) });
  await loadOwnLessons();
  await lessonService.verifyStep(lessonFor(draft), step);
  const [stored, before] = [ownLesson(draft.number), lessonFor(draft)];
  const wanted = Math.min(draft.index ?? Infinity, before.steps.length);
  const isOriginal = (other: Step | undefined) => other !== undefined && isSame(other, draft.original);
  const found = isOriginal(before.steps[wanted]) ? wanted : before.steps.findIndex(isOriginal);
  const index = found < 0 ? wanted : found;
  const lesson = { ...before, steps: before.steps.toSpliced(index, found < 0 ? 0 : 1, step) };
  await lessonService.parse(lesson);
  let { number } = draft;
  if (ownLesson(number) !== stored) return keepDraft(draft);
  if (number !== undefined && stored) setOwnLesson(number, lesson);
  else number = addOwnLesson(lesson);
  if (draft.original && found < 0)
    say('warning', 'This step was changed or deleted elsewhere meanwhile, so yours is added as a new step.');
  const opened = openStep(number, index + 1);
  setDraft(undefined);
  await opened;
}
