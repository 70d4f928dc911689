import { InputError, quoted, UndefinedError } from '../errors.ts';
import type { EulerSequence } from '../math/euler.ts';
import { secondsBetween } from '../time/instant.ts';
import type { ToolContext } from '../view/tools/tool.ts';
import type { Range } from './answer.ts';
import type { Condition, Task } from './lesson.ts';
import { runsOf } from './markup.ts';
import { type Reading, readQuantity } from './quantities.ts';
import { rightAnswersOf } from './step.ts';

/** The scene as the student has left it. */
export interface Attempt extends ToolContext {
  readonly sequence: EulerSequence;
}

export interface Verdict {
  readonly passed: boolean;
  /** With its quantities filled in, so that it goes on describing the attempt that was checked. */
  readonly feedback: string;
}

/** Undefined where the quantity has no value at this time. A mistake in its wording still throws. */
export function tryQuantity(context: ToolContext, expression: string): Reading | undefined {
  try {
    return readQuantity(context, expression);
  } catch (error) {
    if (error instanceof UndefinedError) return undefined;
    throw error;
  }
}

export function isInRange(value: number, { min = -Infinity, max = Infinity, wraps }: Range): boolean {
  const turns = wraps && Number.isFinite(min + max) ? Math.round(((min + max) / 2 - value) / 360) : 0;
  return value + 360 * turns >= min && value + 360 * turns <= max;
}

/** Every part is evaluated, so that a faulty one shows whatever the attempt. */
export function holds(attempt: Attempt, { from, to, view, sequence, time, within = [] }: Condition): boolean {
  const { tree } = attempt.moment;
  const isAmong = (id: string, names?: readonly string[]) =>
    names?.map((name) => tree.frame(name).id).includes(tree.frame(id).id) ?? true;
  const parts = [
    isAmong(attempt.from, from),
    isAmong(attempt.to, to),
    view?.map((name) => tree.frame(name).axes).includes(tree.frame(attempt.viewFrame).axes) ?? true,
    sequence?.includes(attempt.sequence) ?? true,
    !time || Math.abs(secondsBetween(attempt.world.parseTime(time.at), attempt.moment.instant)) <= time.toleranceS,
    ...within.map((range) => {
      const { quantity } = range;
      const reading = tryQuantity(attempt, quantity);
      if (!reading) return false;
      if (reading.value === undefined) throw new InputError(`${quoted(quantity)} is not a single number.`);
      return isInRange(reading.value, range);
    }),
  ];
  return parts.every(Boolean);
}

export function checkTask(attempt: Attempt, task: Task): Verdict {
  const { success, mistakes, hint } = task;
  const passed = rightAnswersOf(task).some((answer) => holds(attempt, answer));
  const text = passed ? success : (mistakes.find(({ when }) => holds(attempt, when))?.say ?? hint);
  const marks = { text: '', bold: '**', maths: '$', equation: '$$' };
  const filled = runsOf(text).map((run) =>
    run.kind === 'value'
      ? (tryQuantity(attempt, run.text)?.words ?? '—')
      : marks[run.kind] + run.text + marks[run.kind],
  );
  return { passed, feedback: filled.join('') };
}
