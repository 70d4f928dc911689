const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The least of a function with one dip between two ends, by golden sections. Each pass leaves 62% of the bracket. */
export function leastBetween(valueAt: (at: number) => number, from: number, to: number, passes: number) {
  // The bracket runs either way from `start`, so that the point kept is always the one farther from it.
  let [start, width] = [from, to - from];
  let kept = valueAt(start + GOLDEN * width);
  for (let pass = 0; pass < passes; pass++) {
    const tried = valueAt(start + (1 - GOLDEN) * width);
    if (tried < kept) [kept, width] = [tried, GOLDEN * width];
    else [start, width] = [start + width, -GOLDEN * width];
  }
  return { at: start + GOLDEN * width, value: kept };
}

/** Near a smooth least, the value's error is the square of what is left of the bracket. */
const ROUND_PASSES = 30;

/** Of a step: far enough to show a slope, and less than the passes leave. */
const NUDGE = 1e-7;

/**
 * The low places of a function that repeats as its argument runs from 0 to 1, the least first: the best end of a step,
 * and the dip within each step that has one. A step has no more than one. The least need not be near the best end, as
 * where the two sides of a slit run close together.
 */
export function dipsRound(valueAt: (turn: number) => number, steps: number) {
  const ends = Array.from({ length: steps }, (_, step) => ({ turn: step / steps, value: valueAt(step / steps) }));
  const dips = [ends.reduce((least, end) => (end.value < least.value ? end : least))];
  ends.forEach(({ turn, value }, step) => {
    const falls = valueAt((step + NUDGE) / steps) < value;
    if (!(falls && valueAt((step + 1 - NUDGE) / steps) < ends[(step + 1) % steps].value)) return;
    const dip = leastBetween(valueAt, turn, (step + 1) / steps, ROUND_PASSES);
    dips.push({ turn: dip.at, value: dip.value });
  });
  return dips.sort((a, b) => a.value - b.value);
}

/** The least of such a function that is costly, within a step of the least of one that stands in for it. */
export function leastRound(valueAt: (turn: number) => number, steps: number, roughlyAt: (turn: number) => number) {
  const [{ turn }] = dipsRound(roughlyAt, steps);
  const near = leastBetween((at) => valueAt(at - Math.floor(at)), turn - 1 / steps, turn + 1 / steps, ROUND_PASSES);
  return Math.min(valueAt(turn), near.value);
}
