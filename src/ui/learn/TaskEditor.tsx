import { Camera, Play, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { type Answer, CHOICES } from '../../core/lessons/answer.ts';
import {
  captureAnswer,
  changeDraft,
  changeTask,
  type Draft,
  showOpening,
  stepOfDraft,
  type TaskDraft,
  taskProblem,
} from '../../state/lessons/draft.ts';
import { lessonService } from '../../state/lessons/lessons.ts';
import { dismiss, say, sayError } from '../../state/messages.ts';
import { useWorld } from '../../state/view/world.ts';
import { IconButton } from '../kit/IconButton.tsx';
import { useAnswer } from '../kit/use-answer.ts';
import { AnswerParts } from './AnswerParts.tsx';
import { Pickers } from './Pickers.tsx';
import { TaskCard } from './TaskCard.tsx';
import { ProseField } from './TextField.tsx';

const MOST_ANSWERS = 20;

interface TaskProps {
  readonly draft: Draft;
  readonly task: TaskDraft;
}

function Card({ title, children, onRemove }: { title: string; children: ReactNode; onRemove(): void }) {
  return (
    <fieldset className="stack answer-card" aria-label={title}>
      <div className="row spread">
        <strong>{title}</strong>
        <IconButton label={`Remove ${title.toLowerCase()}`} icon={Trash2} className="quiet small" onClick={onRemove} />
      </div>
      {children}
    </fieldset>
  );
}

function Answers({ task: { right, mistakes, success } }: Pick<TaskProps, 'task'>) {
  return (
    <>
      {right.map((answer, index) => (
        <Card
          key={index}
          title={index === 0 ? 'The right answer' : `Right answer ${index + 1}`}
          onRemove={() => changeTask(() => ({ right: right.toSpliced(index, 1) }))}
        >
          <AnswerParts answer={answer} onChange={(next) => changeTask(() => ({ right: right.with(index, next) }))} />
          {index === 0 && (
            <ProseField
              label="Say when it is right"
              value={success}
              onChange={(next) => changeTask(() => ({ success: next }))}
            />
          )}
        </Card>
      ))}
      {mistakes.map((mistake, index) => {
        const change = (part: Partial<typeof mistake>) =>
          changeTask(() => ({ mistakes: mistakes.with(index, { ...mistake, ...part }) }));
        return (
          <Card
            key={index}
            title={`Mistake ${index + 1}`}
            onRemove={() => changeTask(() => ({ mistakes: mistakes.toSpliced(index, 1) }))}
          >
            <AnswerParts answer={mistake.answer} onChange={(answer) => change({ answer })} />
            <ProseField label="Say to this mistake" value={mistake.say} onChange={(next) => change({ say: next })} />
          </Card>
        );
      })}
    </>
  );
}

function Captures({ draft, task: { right, mistakes } }: TaskProps) {
  const button = (label: string, count: number, put: (task: TaskDraft, answer: Answer) => Partial<TaskDraft>) => (
    <button
      type="button"
      className={`button ${right.length === 0 ? 'primary' : 'small'}`}
      disabled={count >= MOST_ANSWERS}
      title={count >= MOST_ANSWERS ? `A task has up to ${MOST_ANSWERS} of these.` : undefined}
      onClick={() => captureAnswer(draft).then((answer) => changeTask((task) => put(task, answer)), sayError)}
    >
      <Camera />
      {label}
    </button>
  );
  return (
    <div className="stack task">
      <p className="muted">
        {right.length === 0
          ? 'Set the scene to the right answer: its frames, its sequence or its time. Then capture it.'
          : 'Set the scene to a usual mistake, or to another right answer, and capture that.'}
      </p>
      <Pickers parts={CHOICES} />
      <div className="row wrap lesson-buttons">
        {right.length > 0 &&
          button('Capture a mistake', mistakes.length, (task, answer) => ({
            mistakes: [...task.mistakes, { answer, say: '' }],
          }))}
        {button(right.length === 0 ? 'Capture the right answer' : 'Accept this too', right.length, (task, answer) => ({
          right: [...task.right, answer],
        }))}
      </div>
    </div>
  );
}

function Warnings({ draft }: Pick<TaskProps, 'draft'>) {
  const step = stepOfDraft(draft);
  const scenario = useWorld(({ info }) => info?.scenario.title);
  const conditions = [step.task?.goal, step.task?.also, step.task?.mistakes.map(({ when }) => when)];
  const { value = [], refusal } = useAnswer(
    () => lessonService.review(step),
    JSON.stringify([scenario, step.view, conditions]),
  );
  const warnings = refusal ? [`The task cannot be checked in the scenario that is open. ${refusal}`] : value;
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (warnings.length > 0) root.current?.scrollIntoView({ block: 'nearest' });
  }, [warnings.length]);
  return (
    <div ref={root} className="stack task-warnings" role="status">
      {warnings.map((warning) => (
        <p key={warning} className="callout">
          {warning}
        </p>
      ))}
    </div>
  );
}

function removeTask(task: TaskDraft): void {
  changeDraft({ task: undefined });
  const undo = () => {
    dismiss('draft');
    changeDraft({ task });
  };
  if (task.right.length > 0)
    say('warning', 'The task is removed.', { key: 'draft', action: { label: 'Undo', run: undo } });
}

export function TaskEditor({ draft, task }: TaskProps) {
  const [trying, setTrying] = useState(false);
  const tried = trying && stepOfDraft(draft).task;
  const problem = taskProblem(task);
  const root = useRef<HTMLElement>(null);
  const isNew = task.right.length === 0;
  // Its first button would otherwise be under the panel's foot.
  useEffect(() => {
    if (isNew) root.current?.scrollIntoView({ block: 'start' });
  }, [isNew]);
  // What is typed next is the reply to a new mistake, and would otherwise be taken as shortcuts.
  const mistakeCount = task.mistakes.length;
  const countBefore = useRef(mistakeCount);
  useEffect(() => {
    if (mistakeCount > countBefore.current)
      root.current?.querySelector<HTMLElement>('.answer-card:last-of-type textarea')?.focus();
    countBefore.current = mistakeCount;
  }, [mistakeCount]);
  return (
    <section ref={root} className="stack editor-part" aria-label="Task">
      <div className="row spread">
        <h3 className="heading">{tried ? 'The task, as a student has it' : 'Task'}</h3>
        <IconButton label="Remove the task" icon={Trash2} className="quiet small" onClick={() => removeTask(task)} />
      </div>
      {tried ? (
        <>
          <TaskCard task={tried} />
          <button type="button" className="button" onClick={() => setTrying(false)}>
            Back to writing
          </button>
        </>
      ) : (
        <>
          <Answers task={task} />
          <Warnings draft={draft} />
          <Captures draft={draft} task={task} />
          <ProseField
            label="Hint, for any other answer"
            value={task.hint}
            onChange={(hint) => changeTask(() => ({ hint }))}
          />
          <button
            type="button"
            className="button"
            disabled={problem !== undefined}
            title={problem}
            onClick={() => showOpening(draft).then(() => setTrying(true), sayError)}
          >
            <Play />
            Try the task
          </button>
        </>
      )}
    </section>
  );
}
