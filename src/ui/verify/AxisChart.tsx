import { useEffect, useRef } from 'react';
import UPlot from 'uplot';
import { useTheme } from '../../state/view/theme.ts';
import { cssToken } from '../kit/css-token.ts';
import { timeUnitFor } from '../kit/time-unit.ts';
import { axisLook, brokenLine, roomForPx, tickText } from '../plot/chart.ts';
import './axis-chart.css';

const HEIGHT_PX = 150;
const TONES = ['x', 'y', 'z'];

export interface AxisChartProps {
  readonly title: string;
  /** Follows each value on the scale: "°", "°/s". */
  readonly unit: string;
  /** From the start of the log, ascending. */
  readonly timesS: readonly number[];
  /** Each takes its axis's colour. A null breaks the line. Keep the list's identity while it is the same. */
  readonly lines: readonly {
    readonly name: string;
    readonly axis: number;
    readonly values: readonly (number | null)[];
    readonly isDashed?: boolean;
  }[];
}

function draw(box: HTMLElement, { unit, timesS, lines }: Omit<AxisChartProps, 'title'>): UPlot {
  const lengthS = (timesS.at(-1) ?? 0) - timesS[0];
  const [timeUnit, unitS] = timeUnitFor(lengthS);
  const ticksIn = (symbol: string) => (_: UPlot, ticks: number[]) => ticks.map((tick) => tickText(tick) + symbol);
  return new UPlot(
    {
      width: box.clientWidth,
      height: HEIGHT_PX,
      padding: [8, 16, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false } },
      axes: [
        { ...axisLook(), size: 22, space: 56, values: ticksIn(` ${timeUnit}`) },
        { ...axisLook(), space: 24, values: ticksIn(unit), size: (_, labels) => roomForPx(labels) },
      ],
      series: [
        {},
        ...lines.map(({ axis, isDashed }) => ({
          stroke: cssToken(TONES[axis]),
          width: isDashed ? 2 : 1,
          paths: brokenLine(),
          dash: isDashed ? [3 * devicePixelRatio, 5 * devicePixelRatio] : undefined,
          points: { show: false },
        })),
      ],
    },
    [timesS.map((timeS) => timeS / unitS), ...lines.map(({ values }) => [...values])],
    box,
  );
}

/** A small chart of a log's figures over its own time, a line for each axis. */
export function AxisChart({ title, unit, timesS, lines }: AxisChartProps) {
  const box = useRef<HTMLDivElement>(null);
  const theme = useTheme();
  useEffect(() => {
    const element = box.current;
    if (!element || !theme) return;
    let chart: UPlot | undefined;
    // It reports once at the start, after the page has taken up any new theme.
    const resizes = new ResizeObserver(() => {
      if (element.clientWidth === 0 || element.clientWidth === chart?.width) return;
      chart?.destroy();
      chart = draw(element, { unit, timesS, lines });
    });
    resizes.observe(element);
    return () => {
      resizes.disconnect();
      chart?.destroy();
    };
  }, [unit, timesS, lines, theme]);
  return (
    <figure className="axis-chart">
      <figcaption className="row wrap fine">
        <span className="grow">{title}</span>
        {lines.map(({ name, axis, isDashed }) => (
          <span key={name} data-dashed={isDashed} style={{ color: `var(--${TONES[axis]})` }}>
            {name}
          </span>
        ))}
      </figcaption>
      <div ref={box} role="img" aria-label={`${title}, over time`} style={{ height: HEIGHT_PX }} />
    </figure>
  );
}
