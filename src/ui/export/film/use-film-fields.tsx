import { useMemo, useState } from 'react';
import { counted } from '../../../core/formats/text.ts';
import { Labelled } from '../../kit/fields.tsx';
import { NumberField } from '../../kit/NumberField.tsx';
import { Select } from '../../kit/Select.tsx';
import { useAnswer } from '../../kit/use-answer.ts';
import { EndFields } from '../EndFields.tsx';
import { FILM_FORMATS, type FilmFormat, LEAST_S } from './formats.ts';
import { paceWarning } from './pace.ts';
import { presentSubjects, timelineEnds, usualEnds } from './subjects.ts';

const NOTHING_MOVES = 'Nothing moves in this picture. For a sign test, first press +Roll, +Pitch or +Yaw under it.';

/** What to film, and for how long: the fields, and the plan that they make. With no format they only keep their values. */
export function useFilmFields(format: FilmFormat | undefined) {
  const [subjects] = useState(presentSubjects);
  const [name, setName] = useState(subjects.at(0)?.name);
  const [ends, setEnds] = useState(usualEnds);
  const [chosenS, setLengthS] = useState<number>();
  const [chosenRate, setRate] = useState(0);
  const { rates, usualRate, mostS, mostMegabytes } = FILM_FORMATS[format ?? 'GIF'];
  const subject = subjects.find((other) => other.name === name);
  const framesPerS = rates.includes(chosenRate) ? chosenRate : usualRate;
  const lengthS = Math.min(mostS, chosenS ?? subject?.usualS ?? mostS);
  const frames = Math.round(lengthS * framesPerS);

  const plan = async () => {
    if (!subject) throw new Error(NOTHING_MOVES);
    const { cues, leap } = await subject.plan(frames, ends);
    return { cues, framesPerS, warning: paceWarning(leap) };
  };
  const isOn = format !== undefined;
  const question = useMemo(() => ({ isOn, subject, frames, ends }), [isOn, subject, frames, ends]);
  const { value: warning, refusal } = useAnswer(async () => (isOn ? (await plan()).warning : undefined), question);

  const fields = subject ? (
    <>
      <div className="export-fields">
        <Labelled label="Film of">
          <Select value={subject.name} options={subjects.map((one) => [one.name, one.name])} onChange={setName} />
        </Labelled>
        <NumberField label="Length" unit="s" min={LEAST_S} max={mostS} value={lengthS} onChange={setLengthS} />
        <Labelled label="Frames a second">
          <Select value={framesPerS} options={rates.map((rate) => [rate, String(rate)])} onChange={setRate} />
        </Labelled>
      </div>
      {subject.isOfTime && (
        <div className="history-fields film-ends">
          <EndFields ends={ends} onChange={setEnds} />
          <button type="button" className="button" onClick={() => setEnds(timelineEnds())}>
            Whole timeline
          </button>
        </div>
      )}
      <p className="muted fine">
        {counted(frames, 'frame')}, each drawn in full{format === 'GIF' && ', in a loop'}. The limits are {mostS}&nbsp;s
        and {mostMegabytes}&nbsp;MB.
      </p>
      {warning && !refusal && (
        <p className="callout fine">
          {warning} Make the film longer{subject.isOfTime && ', the span shorter'} or the frame rate higher.
        </p>
      )}
    </>
  ) : (
    <p className="callout fine">{NOTHING_MOVES}</p>
  );
  return { fields, plan, canFilm: subject !== undefined };
}
