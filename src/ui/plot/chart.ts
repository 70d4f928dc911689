import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { roundToDigits, SECONDS_PER_DAY } from '../../core/math/units.ts';
import { formatClock } from '../../core/time/format.ts';
import { addSeconds, type Span, secondsBetween, spanSeconds } from '../../core/time/instant.ts';
import { BUILT_IN_CLOCKS, toClockReading } from '../../core/time/scales.ts';
import { type Curves, LEAST_RANGE } from '../../core/view/plot/curves.ts';
import { type Clock, setInstant, useClock } from '../../state/view/clock.ts';
import { cssToken } from '../kit/css-token.ts';
import type { ChartLines, Line } from './lines.ts';

const TICK_SPACING_PX = 64;
const TICK_STEPS_S = [
  ...[0.001, 0.01, 0.1, 1, 2, 5, 15, 30],
  ...[1, 2, 5, 15, 30, 60, 120, 180, 360, 720].map((minutes) => 60 * minutes),
  ...[1, 2, 4, 7, 14, 30, 60, 120, 365, 730, 1826, 3652, 10_957].map((days) => SECONDS_PER_DAY * days),
];

/** Ticks at round times of the UTC clock, each with as much of the time as tells it from the next. */
function timeAxis(span: Span): Pick<UPlot.Axis, 'space' | 'incrs' | 'splits' | 'values'> {
  const { secondOfDay } = toClockReading(span.start, 'UTC', BUILT_IN_CLOCKS);
  const label = (timeS: number, stepS: number) => {
    // A little late, so that neither rounding nor a leap second makes midnight read 23:59.
    const text = formatClock(addSeconds(span.start, timeS + (stepS >= 60 ? 20 : 0)));
    if (stepS >= 60 * SECONDS_PER_DAY) return text.slice(0, 7);
    if (stepS >= SECONDS_PER_DAY || (stepS >= 3600 && text.slice(11, 16) === '00:00')) return text.slice(5, 10);
    return stepS >= 60 ? text.slice(11, 16) : stepS >= 1 ? text.slice(11, 19) : text.slice(17);
  };
  return {
    space: TICK_SPACING_PX,
    incrs: TICK_STEPS_S,
    splits(_chart, _axis, _min, lengthS, stepS) {
      const roundS = Math.min(stepS, SECONDS_PER_DAY);
      const firstS = (roundS - (secondOfDay % roundS)) % roundS;
      return Array.from({ length: Math.floor((lengthS - firstS) / stepS) + 1 }, (_, tick) => firstS + tick * stepS);
    },
    values: (_chart, ticksS, _axis, _space, stepS) => ticksS.map((timeS) => label(timeS, stepS)),
  };
}

/** uPlot's own lines run through a gap and clip it out, which fails for a wrap that is under a pixel wide. */
export const brokenLine =
  (breaks: Line['breaks'] = []): UPlot.Series.PathBuilder =>
  (chart, series) => {
    const stroke = new Path2D();
    const values = chart.data[series];
    Array.from(chart.data[0]).forEach((timeS, row) => {
      const value = values[row];
      if (typeof value !== 'number') return;
      const [x, y] = [chart.valToPos(timeS, 'x', true), chart.valToPos(value, 'y', true)];
      if (typeof values[row - 1] !== 'number' || breaks.includes(row)) stroke.moveTo(x - 1, y);
      stroke.lineTo(x, y);
    });
    return { stroke };
  };

export function tickText(value: number): string {
  const size = Math.abs(value);
  const rounded = roundToDigits(value, 12);
  return (size >= 1e6 || (size > 0 && size < 1e-4) ? rounded.toExponential() : `${rounded}`)
    .replace('+', '')
    .replaceAll('-', '−');
}

export const axisLook = () => ({
  stroke: cssToken('muted'),
  font: `11px ${cssToken('sans')}`,
  grid: { stroke: cssToken('line'), width: 1 },
  ticks: { show: false },
});

export const roomForPx = (labels: readonly string[] | null): number =>
  10 + 6.5 * Math.max(3, ...(labels ?? []).map((text) => text.length));

/** The room that each chart on the screen needs for its values. All take the most, so that their times line up. */
const axesPx = new Map<HTMLElement, number>();
const redraws = new Set<() => void>();

function shareAxis(box: HTMLElement, neededPx: number): number {
  if (neededPx > Math.max(...axesPx.values())) for (const redraw of redraws) queueMicrotask(redraw);
  axesPx.set(box, neededPx);
  return Math.max(...axesPx.values());
}

/** Draws the lines, with a cursor that follows the clock and a click that sets it. Returns its undoing. */
export function drawChart(box: HTMLElement, { span, timesS }: Curves, { unit, scale, lines }: ChartLines): () => void {
  const lengthS = spanSeconds(span) || 1;
  const axis = axisLook();
  const size = () => ({ width: box.clientWidth, height: box.clientHeight });
  const chart = new UPlot(
    {
      ...size(),
      padding: [8, 14, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: false, y: false }, sync: { key: 'plot' } },
      scales: {
        x: { time: false, range: [0, lengthS] },
        y: {
          range(_chart, least, most) {
            if (unit === 'fraction') return [-6, 106];
            // A line that is flat but for rounding is drawn flat.
            const isFlat = (most - least) * scale.size < LEAST_RANGE[unit];
            const margin = isFlat
              ? Math.abs(most) * scale.size < LEAST_RANGE[unit]
                ? 1
                : Math.abs(most) / 10
              : 0.06 * (most - least);
            return [least - margin, most + margin];
          },
        },
      },
      axes: [
        { ...axis, ...timeAxis(span), size: 22 },
        {
          ...axis,
          space: 28,
          values: (_chart, ticks) => ticks.map((tick) => tickText(tick) + scale.symbol),
          size: (_chart, labels) => shareAxis(box, roomForPx(labels)),
        },
      ],
      series: [
        {},
        ...lines.map((line) => ({
          stroke: cssToken(line.tone),
          width: 1.5,
          paths: brokenLine(line.breaks),
          dash: line.dash.map((lengthPx) => lengthPx * devicePixelRatio),
          points: { show: false },
        })),
      ],
    },
    [
      timesS,
      ...lines.map(({ values }) => Array.from(values, (value) => (Number.isNaN(value) ? null : value / scale.size))),
    ],
    box,
  );

  const cursor = Object.assign(document.createElement('div'), { className: 'plot-cursor' });
  chart.over.append(cursor);
  const follow = ({ instant }: Clock) => {
    const fraction = secondsBetween(span.start, instant) / lengthS;
    cursor.hidden = fraction < 0 || fraction > 1;
    cursor.style.left = `${(100 * fraction).toFixed(2)}%`;
  };
  follow(useClock.getState());
  const unsubscribe = useClock.subscribe(follow);

  const seek = (event: PointerEvent) => {
    if (event.buttons !== 1) return;
    const { left, width } = chart.over.getBoundingClientRect();
    useClock.setState({ playing: false });
    setInstant(addSeconds(span.start, lengthS * Math.max(0, Math.min(1, (event.clientX - left) / width))));
  };
  chart.over.addEventListener('pointerdown', seek);
  chart.over.addEventListener('pointermove', seek);

  const redraw = () => chart.setSize(size());
  redraws.add(redraw);
  const resizes = new ResizeObserver(() => {
    if (box.clientWidth > 0 && (box.clientWidth !== chart.width || box.clientHeight !== chart.height)) redraw();
  });
  resizes.observe(box);
  return () => {
    redraws.delete(redraw);
    axesPx.delete(box);
    resizes.disconnect();
    unsubscribe();
    chart.destroy();
  };
}
