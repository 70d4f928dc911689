import type { Quaternion } from '../../../math/quaternion.ts';
import { clamp } from '../../../math/units.ts';
import { norm, scale, subtract } from '../../../math/vector.ts';
import { turnBetweenRad } from './statistics.ts';

interface Rows {
  readonly timesS: Float64Array;
  row(index: number): Quaternion;
}

const TIMES = 256;
const BRIEF_SHARE = 0.3;
/** A rate is unsteady as far as it differs from both of those this many cells away. */
const APART = 8;
const [FEWEST_CELLS, MOST_CELLS] = [2 * APART + 4, 20_000];
/** A turn must keep its rate to this share over twice the time. Glitches do not, nor slews that the rows cannot follow. */
const KEEPS_RATE = 0.3;
/** Times the noise. */
const LEAST_TURN = 4;

/** How far the body turns about every `stride`th row, beyond what the rates before and after give. */
function unsteadyTurnsRad(rows: Rows, stride: number, noiseRad: number): number[] {
  const cells = Array.from({ length: Math.ceil(rows.timesS.length / stride) }, (_, cell) => rows.row(cell * stride));
  const spanS = (cell: number, reach: number) =>
    rows.timesS[(cell + reach) * stride] - rows.timesS[(cell - reach) * stride];
  const rateRadS = (cell: number, reach: number) =>
    scale(turnBetweenRad(cells[cell - reach], cells[cell + reach]), 1 / spanS(cell, reach));
  const ratesRadS = cells.slice(2, -2).map((_, place) => rateRadS(place + 2, 1));
  return ratesRadS.map((rate, place) => {
    const around = [-APART, APART].map((cells) => ratesRadS[clamp(place + cells, 0, ratesRadS.length - 1)]);
    const excessRadS = Math.min(...around.map((other) => norm(subtract(rate, other))));
    const turnRad = excessRadS * spanS(place + 2, 1);
    const isTurn =
      turnRad > LEAST_TURN * noiseRad && norm(subtract(rate, rateRadS(place + 2, 2))) < KEEPS_RATE * excessRadS;
    return isTurn ? turnRad : 0;
  });
}

/** When a body turns unsteadily. */
export interface Turning {
  /** Ascending. They share out that motion equally, so they crowd into slews, and a hold or a steady spin has none. */
  readonly timesS: Float64Array;
  /** It takes up little of the log. */
  readonly isBrief: boolean;
}

export function turningOf(rows: Rows, noiseRad: number): Turning {
  const count = rows.timesS.length;
  let best = { stride: 1, turnsRad: [0], totalRad: 0 };
  // A brief slew shows only at a short stride, and a slow one rises above the noise only at a long one.
  for (let stride = Math.ceil(count / MOST_CELLS); count / stride >= FEWEST_CELLS; stride *= 4) {
    const turnsRad = unsteadyTurnsRad(rows, stride, noiseRad);
    const totalRad = turnsRad.reduce((sum, turnRad) => sum + turnRad, 0);
    if (totalRad > 1.5 * best.totalRad) best = { stride, turnsRad, totalRad };
  }
  const timesS: number[] = [];
  let sumRad = 0;
  for (const [place, turnRad] of best.turnsRad.entries()) {
    const [beforeS, atS, afterS] = [1, 2, 3].map((cell) => rows.timesS[(place + cell) * best.stride]);
    const [fromS, toS] = [(beforeS + atS) / 2, (atS + afterS) / 2];
    const nextRad = () => ((timesS.length + 0.5) * best.totalRad) / TIMES;
    while (nextRad() < sumRad + turnRad) timesS.push(fromS + ((toS - fromS) * (nextRad() - sumRad)) / turnRad);
    sumRad += turnRad;
  }
  const busyCells = best.totalRad ** 2 / best.turnsRad.reduce((sum, turnRad) => sum + turnRad ** 2, 0);
  return { timesS: Float64Array.from(timesS), isBrief: busyCells < BRIEF_SHARE * best.turnsRad.length };
}
