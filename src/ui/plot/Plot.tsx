import { Download, Maximize2 } from 'lucide-react';
import { type CSSProperties, useEffect, useMemo, useRef, useState } from 'react';
import { roundToDigits } from '../../core/math/units.ts';
import type { Curves } from '../../core/view/plot/curves.ts';
import { covers, sourceOf, withoutKey } from '../../core/view/plot/keys.ts';
import { usePreferences } from '../../state/preferences.ts';
import { useClock } from '../../state/view/clock.ts';
import { setPlotted, useChosenNumbers, usePlotRequest } from '../../state/view/plot.ts';
import { useTheme } from '../../state/view/theme.ts';
import { useWorld } from '../../state/view/world.ts';
import { historyService } from '../../worker/client.ts';
import { PlottedExport } from '../export/SpanExports.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { IconButton } from '../kit/IconButton.tsx';
import { timeUnitFor } from '../kit/time-unit.ts';
import { useAnswer } from '../kit/use-answer.ts';
import { drawChart } from './chart.ts';
import type { ChartLines } from './lines.ts';
import { chartsOf } from './lines.ts';
import { NumberPicker } from './NumberPicker.tsx';
import { PlotKey } from './PlotKey.tsx';
import { usePresentNumbers } from './use-present-numbers.ts';
import './plot.css';

const LARGE_WIDTH_PX = 1280;
const MOST_NAMED = 3;

function Chart({ curves, chart }: { curves: Curves; chart: ChartLines }) {
  const box = useRef<HTMLDivElement>(null);
  const theme = useTheme();
  useEffect(() => {
    // The page takes up a new theme after this effect, so the colours are read a frame later.
    let erase = () => {};
    const frame = requestAnimationFrame(() => {
      if (box.current && theme) erase = drawChart(box.current, curves, chart);
    });
    return () => {
      cancelAnimationFrame(frame);
      erase();
    };
  }, [curves, chart, theme]);
  const groups = [...new Set(chart.lines.map(({ groupLabel }) => groupLabel))];
  return <div ref={box} className="plot-chart" role="img" aria-label={`Over the timeline: ${groups.join('; ')}`} />;
}

function durationText(lengthS: number): string {
  const [symbol, size] = timeUnitFor(lengthS, 2);
  return `${roundToDigits(lengthS / size, 2)} ${symbol}`;
}

/** All that the lines should be read with. */
function Cautions({ curves, gapCauses, warnings, stepS }: Curves) {
  const missing = (kind: 'motion' | 'event') => {
    const labels = [...new Set(curves.filter(({ misses }) => misses === kind).map(({ groupLabel }) => groupLabel))];
    return labels.slice(0, MOST_NAMED).join('; ') + (labels.length > MOST_NAMED ? '; and more' : '');
  };
  const cautions = [
    missing('motion') &&
      `Too fast for these samples, so the lines mislead: ${missing('motion')}. Shorten the timeline.`,
    missing('event') &&
      `A peak or a swing is as brief as one step, so it is drawn roughly and others may be missed: ${missing('event')}. Shorten the timeline.`,
    ...gapCauses.map((cause) => `Where a line is missing: ${cause}`),
    ...warnings,
  ];
  return (
    <>
      {cautions.filter(Boolean).map((text) => (
        <p key={text} className="callout fine">
          {text}
        </p>
      ))}
      <p className="muted fine">
        Geometric, against UTC. Sampled about every {durationText(stepS)}: anything briefer may be missed.
      </p>
    </>
  );
}

/** The chosen numbers over the timeline's span. They are computed again only when something that they rest on changes. */
export default function Plot() {
  const [isLarge, setLarge] = useState(false);
  const [isExporting, setExporting] = useState(false);
  const chosen = useChosenNumbers();
  const { keys } = chosen;
  const present = usePresentNumbers(chosen);
  const span = useClock((clock) => clock.span);
  const info = useWorld((world) => world.info);
  const preferences = usePreferences();
  const tools = Object.entries(chosen.tools).filter(([name]) => keys.some((key) => sourceOf(key) === name));
  const asked = JSON.stringify({ ...chosen, tools });
  const question = useMemo(() => ({ asked, span, info }), [asked, span, info]);
  const { value: curves, refusal, isStale } = useAnswer(() => historyService.plot(chosen, span), question);
  const charts = useMemo(() => chartsOf(curves?.curves ?? [], preferences), [curves, preferences]);

  const root = useRef<HTMLDivElement>(null);
  const wanted = usePlotRequest((request) => request.wanted);
  useEffect(() => {
    if (wanted === undefined || isStale) return;
    const lines = [...(root.current?.querySelectorAll<HTMLElement>('[data-number]') ?? [])];
    const line = lines.find(({ dataset }) => covers(wanted, dataset.number ?? ''));
    root.current?.closest('section')?.scrollIntoView({ block: 'start' });
    line?.closest('.plot-row')?.scrollIntoView({ block: 'nearest' });
    usePlotRequest.setState({ wanted: undefined });
  }, [wanted, isStale]);

  const unknown = curves?.unknown.filter((key) => keys.includes(key)) ?? [];
  const body = (
    <div
      ref={root}
      className="stack plot"
      data-testid="plot"
      aria-busy={isStale}
      style={{ '--charts': charts.length } as CSSProperties}
    >
      <div className="row">
        <NumberPicker keys={keys} present={present} />
        <span className="grow" />
        <button type="button" className="button small" disabled={keys.length === 0} onClick={() => setExporting(true)}>
          <Download />
          CSV
        </button>
        {!isLarge && (
          <IconButton label="Enlarge the plot" icon={Maximize2} className="small" onClick={() => setLarge(true)} />
        )}
      </div>
      {refusal && <p className="callout error">{refusal}</p>}
      {keys.length === 0 && (
        <p className="muted fine">Choose numbers here, or press the plot button beside any of them.</p>
      )}
      {curves &&
        !refusal &&
        charts.map((chart) => (
          <div key={chart.unit} className="plot-row">
            {chart.lines.some(({ values }) => values.some(Number.isFinite)) ? (
              <Chart curves={curves} chart={chart} />
            ) : (
              <p className="callout fine">These have no value over the timeline.</p>
            )}
            <PlotKey {...chart} present={present} onRemove={(key) => setPlotted(withoutKey(keys, key, curves.known))} />
          </div>
        ))}
      {unknown.length > 0 && (
        <p className="callout fine">
          Not plotted, since neither the pair nor a tool that is on has them: {unknown.join(', ')}.{' '}
          <button
            type="button"
            className="button small"
            onClick={() => setPlotted(keys.filter((key) => !unknown.includes(key)))}
          >
            Remove them
          </button>
        </p>
      )}
      {curves && !refusal && keys.length > unknown.length && <Cautions {...curves} />}
    </div>
  );
  return (
    <>
      {isLarge ? (
        <Dialog
          title={`Plot over time: ${chosen.from} to ${chosen.to}`}
          widthPx={LARGE_WIDTH_PX}
          onClose={() => setLarge(false)}
        >
          {body}
        </Dialog>
      ) : (
        body
      )}
      {isExporting && (
        <Dialog title="Export" widthPx={640} onClose={() => setExporting(false)}>
          <PlottedExport />
        </Dialog>
      )}
    </>
  );
}
