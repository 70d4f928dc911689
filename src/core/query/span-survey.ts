import { UndefinedError } from '../errors.ts';
import { SECONDS_PER_DAY } from '../math/units.ts';
import { addSeconds, type Instant } from '../time/instant.ts';
import { KINK_MARGIN_S } from '../tree/fits.ts';
import { Probe } from '../tree/probe.ts';
import type { FrameTree, Moment } from '../tree/tree.ts';
import type { SpanWarnings } from './span-warnings.ts';

/** Where nothing says when the warnings may change, the span is looked at in this many steps. */
const BLIND_STEPS = 1000;
/** After this many changes, as in a file of very many rows, the rest is looked at in such steps too. */
const MOST_CHANGES = 20_000;
/** Shorter than any slice of the built-in data. */
const LONGEST_BLIND_STEP_S = 180 * SECONDS_PER_DAY;

/**
 * Walks a span from each change in the data behind `ask` to the next, which loads those data and finds their warnings.
 * It must have a value at both ends. A gap between them becomes a warning.
 */
export async function surveySpan(
  tree: FrameTree,
  start: Instant,
  durationS: number,
  ask: (moment: Moment) => unknown,
  warnings: SpanWarnings,
): Promise<void> {
  const blindStepS = Math.min(durationS / BLIND_STEPS, LONGEST_BLIND_STEP_S);
  const look = (elapsedS: number) => {
    const probe = new Probe(tree, addSeconds(start, elapsedS));
    try {
      warnings.addFrom(probe.withNotes(() => ask(probe)).notes);
    } catch (error) {
      if (!(error instanceof UndefinedError) || elapsedS === 0 || elapsedS === durationS) throw error;
      warnings.add(`Part of the span has no value. ${error.message}`);
      probe.notSmooth();
    }
    return probe;
  };
  let elapsedS = 0;
  let steps = 0;
  // Each step is safe to repeat, and the walk goes on from where it lacked a file.
  await tree.data.store.run(() => {
    look(0);
    look(durationS);
    for (; elapsedS < durationS; steps++) {
      const { steadyS, isSmooth } = look(elapsedS);
      // The time to a far change may be in TDB, which strays by up to 3.4 ms. So stop short, and look again.
      const toChangeS = steadyS > SECONDS_PER_DAY ? steadyS - 1 : Math.max(steadyS, 0) + KINK_MARGIN_S;
      elapsedS += steps > MOST_CHANGES ? blindStepS : Math.min(toChangeS, isSmooth ? Infinity : blindStepS);
    }
  });
}
