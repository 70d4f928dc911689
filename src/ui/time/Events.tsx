import { TriangleAlert } from 'lucide-react';
import { useMemo } from 'react';
import type { PointingEvent, PointingEvents } from '../../core/query/pointing/events.ts';
import { formatClock } from '../../core/time/format.ts';
import { addSeconds, type Span, spanSeconds } from '../../core/time/instant.ts';
import { frameInfoOf, holderInfoOf, isDrawnAsBody } from '../../core/view/look-up.ts';
import { setInstant, useClock } from '../../state/view/clock.ts';
import { useView } from '../../state/view/view.ts';
import { useWorld } from '../../state/view/world.ts';
import { service } from '../../worker/client.ts';
import { oneLine } from '../format.ts';
import { CopyButton } from '../kit/copy.tsx';
import { Popover } from '../kit/Popover.tsx';
import { useAnswer } from '../kit/use-answer.ts';
import { CoverageBar, fractionOf } from './CoverageBar.tsx';
import './events.css';

const events = service<typeof import('../../worker/services/events.ts')>('events');

const MOST_LISTED = 200;

/** The vehicle in view, or else the one that frame B stands on, or else the first. One with no true place has no eclipses. */
function useSubject() {
  const info = useWorld((world) => world.info);
  const focus = useView((view) => view.focus);
  const to = useView((view) => view.to);
  const ofB = (to.split('@')[1] ?? frameInfoOf(info, to)?.origin)?.split('/')[0];
  const candidates = [holderInfoOf(info, focus), holderInfoOf(info, ofB), ...(info?.holders ?? [])];
  const subject = candidates.find((holder) => holder?.kind === 'vehicle' && !isDrawnAsBody(holder));
  return subject?.kind === 'vehicle' && !subject.isPlaceholder ? subject : undefined;
}

function lengthText(span: Span): string {
  const seconds = Math.round(spanSeconds(span));
  if (seconds < 60) return `${spanSeconds(span).toFixed(1)} s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes} min ${seconds % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

function EventRow({ event, span }: { event: PointingEvent; span: Span }) {
  const [start, stop] = [event.start, event.stop].map((end) => formatClock(end, { decimals: 0 }).split('T'));
  const isCut = fractionOf(span, event.start) === 0 || fractionOf(span, event.stop) === 1;
  const total = event.total?.map(lengthText).join(' and ');
  const go = () => {
    useClock.setState({ playing: false });
    setInstant(addSeconds(event.start, spanSeconds(event) / 2));
  };
  return (
    <button type="button" className="menu-item" data-kind={event.kind} title="Go to its middle" onClick={go}>
      {event.title}
      <small>
        {start.join(' ')} to {stop.slice(start[0] === stop[0] ? 1 : 0).join(' ')}
        {isCut ? ', and beyond the timeline' : `, ${lengthText(event)}`}
      </small>
      {!isCut && total && <small>Total for {total}</small>}
    </button>
  );
}

const asTable = (found: readonly PointingEvent[], cautions: readonly string[]) =>
  [
    ...cautions.map((caution) => `# ${oneLine(caution)}`),
    '# Start (UTC)\tStop (UTC)\tGeometric event',
    ...found.map(({ start, stop, title }) => [formatClock(start), formatClock(stop), oneLine(title)].join('\t')),
  ].join('\n');

function EventList({ found, span, title }: { found: PointingEvents; span: Span; title?: string }) {
  const { events: all, limits, warnings, resolutionS } = found;
  const cautions = [...limits, ...warnings];
  return (
    <>
      <div className="row spread">
        <h2 className="heading">{title ? `Eclipses of ${title}, and keep-outs` : 'Keep-outs'}</h2>
        <CopyButton what="the events" text={() => asTable(all, cautions)} />
      </div>
      {cautions.map((caution) => (
        <p key={caution} className="callout fine">
          {caution}
        </p>
      ))}
      <div className="event-list">
        {all.slice(0, MOST_LISTED).map((event, index) => (
          <EventRow key={index} event={event} span={span} />
        ))}
      </div>
      <p className="muted fine">
        {all.length > MOST_LISTED && `Copy gives the other ${all.length - MOST_LISTED} too. `}
        In UTC, and geometric, with no air. One under {Number(resolutionS.toPrecision(2))} s may be missed.
      </p>
    </>
  );
}

const counted = (count: number, word: string) => `${count} ${word}${count === 1 ? '' : 's'}`;

/** Eclipses on the timeline's track and keep-out violations under it, with a key that opens their list. */
export default function Events({ span }: { span: Span }) {
  const info = useWorld((world) => world.info);
  const subject = useSubject();
  const focus = useView((view) => view.focus);
  const question = useMemo(() => ({ info, span, id: subject?.id }), [info, span, subject]);
  const { value, refusal, isStale } = useAnswer(() => events.find(span, subject?.id), question);
  const found = refusal ? { events: [], limits: [refusal], warnings: [], resolutionS: 0 } : value;
  if (isStale || !found) return <span data-testid="events" aria-busy />;
  const [eclipses, violations] = (['eclipse', 'keep-out'] as const).map((kind) =>
    found.events.filter((event) => event.kind === kind),
  );
  const marks = (spans: readonly Span[]) =>
    spans.map(({ start, stop }) => [fractionOf(span, start), fractionOf(span, stop)]);
  const isUnsure = found.limits.length > 0;
  const key = (
    <button type="button" className="event-key" title="List the eclipses and keep-out violations">
      {subject && (
        <span data-kind="eclipse">
          {eclipses.length > 0 ? counted(eclipses.length, 'eclipse') : isUnsure ? 'Eclipses' : 'No eclipse'}
          {subject.id !== focus && <span className="event-subject">of {subject.title}</span>}
        </span>
      )}
      {violations.length > 0 && <span data-kind="keep-out">{counted(violations.length, 'violation')}</span>}
      {isUnsure && <span>{found.events.length > 0 ? 'or more' : 'unknown'}</span>}
      {found.warnings.length > 0 && <TriangleAlert role="img" aria-label="with warnings" />}
    </button>
  );
  return (
    <span data-testid="events" aria-busy={false}>
      <CoverageBar kind="eclipse" marks={marks(eclipses)} />
      <CoverageBar kind="keep-out" marks={marks(violations)} />
      {(subject || violations.length > 0 || isUnsure) && (
        <Popover label="Eclipses and keep-out violations" align="center" className="events-popover" trigger={key}>
          {() => <EventList found={found} span={span} title={subject?.title} />}
        </Popover>
      )}
    </span>
  );
}
