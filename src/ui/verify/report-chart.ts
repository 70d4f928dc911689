import { roundToDigits } from '../../core/math/units.ts';
import { AXIS_TONES, PALETTES } from '../../scene/palette.ts';
import { timeUnitFor } from '../kit/time-unit.ts';
import type { FindingsChart } from './findings.ts';
import { html, type Markup } from './markup.ts';

const [LEFT, TOP, WIDTH, HEIGHT] = [84, 10, 760, 170];

type Values = FindingsChart['lines'][number]['values'];

const isValue = (value: number | null): value is number => Number.isFinite(value);

/** The least and the most, parted if they are one. */
function rangeOf(lists: readonly Values[]): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const list of lists) {
    for (let index = 0; index < list.length; index++) {
      const value = list[index];
      if (isValue(value)) [least, most] = [Math.min(least, value), Math.max(most, value)];
    }
  }
  if (least > most) return [0, 1];
  return most - least > 1e-9 * Math.abs(most) ? [least, most] : [least - 1, most + 1];
}

/** Round values, at steps of 1, 2 or 5. */
function ticksIn(least: number, most: number): number[] {
  const rough = (most - least) / 6;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= rough) ?? 10);
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** Each column of the chart keeps its highest and lowest value, so a long log stays small and no spike is lost. */
function pathOf(timesS: ArrayLike<number>, values: Values, x: (timeS: number) => number, y: (value: number) => number) {
  const columns: { x: number; low: number; high: number; starts: boolean }[] = [];
  let isGap = true;
  for (let index = 0; index < timesS.length; index++) {
    const value = values[index];
    if (isValue(value)) {
      const [place, last] = [Math.round(x(timesS[index])), columns.at(-1)];
      if (last?.x === place) Object.assign(last, { low: Math.min(last.low, value), high: Math.max(last.high, value) });
      else columns.push({ x: place, low: value, high: value, starts: isGap });
    }
    isGap = !isValue(value);
  }
  return columns
    .map((at) => `${at.starts ? 'M' : 'L'}${at.x} ${y(at.low).toFixed(1)}V${y(at.high).toFixed(1)}`)
    .join('');
}

export function chartFigure({ title, unit, timesS, lines }: FindingsChart): Markup {
  const [startS, stopS] = rangeOf([timesS]);
  const [least, most] = rangeOf(lines.map(({ values }) => values));
  const [timeUnit, unitS] = timeUnitFor(stopS - startS);
  const x = (timeS: number) => LEFT + (WIDTH * (timeS - startS)) / (stopS - startS);
  const y = (value: number) => TOP + (HEIGHT * (most - value)) / (most - least);
  const label = (tick: number) => String(roundToDigits(tick, 10)).replace('-', '−');
  const colourOf = (axis?: number) => PALETTES.light[AXIS_TONES[axis ?? -1] ?? 'text'];
  const across = ticksIn(least, most).map((tick) => {
    const at = y(tick).toFixed(1);
    return html`<path class="rule" d="M${`${LEFT} ${at}h${WIDTH}`}"/><text x="${`${LEFT - 6}`}" y="${at}" dy="4" text-anchor="end">${label(tick)}</text>`;
  });
  const along = ticksIn(startS / unitS, stopS / unitS).map((tick) => {
    const at = x(tick * unitS).toFixed(1);
    return html`<path class="rule" d="M${`${at} ${TOP}v${HEIGHT}`}"/><text x="${at}" y="${`${TOP + HEIGHT + 17}`}" text-anchor="middle">${label(tick)} ${timeUnit}</text>`;
  });
  const look = ({ axis, isDashed }: FindingsChart['lines'][number]) =>
    html`stroke="${colourOf(axis)}" stroke-dasharray="${isDashed ? '5 4' : 'none'}"`;
  const paths = lines.map((line) => html`<path ${look(line)} d="${pathOf(timesS, line.values, x, y)}"/>`);
  const key = lines.map(
    ({ name, axis, isDashed }) =>
      html` <span style="color: ${colourOf(axis)}; margin-left: 10px">${isDashed ? '╌' : '—'} ${name}</span>`,
  );
  return html`<figure class="chart"><figcaption>${title}${unit && ` (${unit.trim()})`}${key}</figcaption><svg role="img" aria-label="${title}" viewBox="0 0 880 206">${across}${along}${paths}</svg></figure>`;
}
