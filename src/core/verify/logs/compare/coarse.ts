import type { Logs, Pair } from './pairs.ts';

// The residuals cannot show the error that comes of a slew too brief for the rows, since the offset takes it up.

/** Times the fastest rate at any pair. */
const HIDDEN_RATE = 1.5;

export type Stretch = readonly [startS: number, stopS: number];

function denserOf({ expected, observed }: Logs, offsetS: number) {
  return observed.stepS >= expected.stepS ? { denser: expected, aheadS: 0 } : { denser: observed, aheadS: offsetS };
}

/** The slews of over `leastRad` that fall wholly between two pairs. They allow any offset that keeps them there. */
export function hiddenSlews(logs: Logs, offsetS: number, pairs: readonly Pair[], leastRad: number): Stretch[] {
  const { denser, aheadS } = denserOf(logs, offsetS);
  const reachS = Math.max(logs.expected.stepS, logs.observed.stepS) / 32;
  const steps = pairs.slice(1).map(({ timeS: stopS }, index) => {
    const startS = pairs[index].timeS;
    const turnRad = denser.turnRad(startS + aheadS, stopS + aheadS);
    return { startS, stopS, rateRadS: turnRad > leastRad ? turnRad / (stopS - startS) : 0 };
  });
  const mostRadS = steps.reduce((most, { rateRadS }) => Math.max(most, rateRadS), 0);
  let explainedRadS = 0;
  for (const { timeS } of pairs) {
    const turnRad = denser.turnRad(timeS + aheadS - reachS, timeS + aheadS + reachS);
    explainedRadS = Math.max(explainedRadS, (HIDDEN_RATE * turnRad) / (2 * reachS));
    if (explainedRadS >= mostRadS) return [];
  }
  return steps.filter(({ rateRadS }) => rateRadS > explainedRadS).map(({ startS, stopS }) => [startS, stopS]);
}

/** What interpolation may miss, as an error of the offset. `leversS` is how far a radian at each pair moves that. */
export function interpolationErrorS(logs: Logs, offsetS: number, pairs: readonly Pair[], leversS: readonly number[]) {
  const { denser, aheadS } = denserOf(logs, offsetS);
  return Math.sqrt(pairs.reduce((sum, { timeS }, at) => sum + (leversS[at] * denser.doubtRad(timeS + aheadS)) ** 2, 0));
}
