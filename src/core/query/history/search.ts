import { InputError } from '../../errors.ts';
import type { ReadOptions } from '../../formats/reader.ts';
import { checkpoint } from '../../formats/text.ts';
import { clamp } from '../../math/units.ts';
import { outcomeOf } from '../../outcome.ts';
import type { World } from '../../scenario/world.ts';
import { addSeconds, type Span, spanSeconds } from '../../time/instant.ts';
import { sweepOf } from '../../tree/sweep.ts';
import type { Moment } from '../../tree/tree.ts';
import { SpanWarnings } from '../span-warnings.ts';

/** An angle that is negative while something holds, and the fastest that it may be changing. */
export interface Margin {
  readonly marginRad: number;
  readonly mostRateRadS: number;
}

/** The longest step, which guards against a slew that starts between two samples, and the shortest. */
const FEWEST_STEPS = 720;
export const MOST_STEPS = 20_000;
/** With more than this between the closest samples, the search would miss whole events. */
const COARSEST_RAD = 0.25;
const TIMES_TO_S = 1e-3;
const STEPS_AT_ONCE = 40;

export interface Found {
  readonly spans: readonly Span[];
  /** Why the margin has no value at some time, if it has none. Nothing is found there. */
  readonly gapCause?: string;
  /** Those that came with the margin. */
  readonly warnings: readonly string[];
}

/** When a margin is negative. Each step is as long as the margin needs to reach zero, and each change is bisected. */
export async function searchSpan(
  world: World,
  span: Span,
  marginAt: (moment: Moment) => Margin,
  options: ReadOptions = {},
): Promise<Found> {
  const lengthS = spanSeconds(span);
  const [shortestS, longestS] = [lengthS / MOST_STEPS, lengthS / FEWEST_STEPS];
  const sweep = sweepOf(world.tree);
  const warnings = new SpanWarnings();
  let gapCause: string | undefined;
  const sample = (timeS: number) => {
    const moment = sweep.at(addSeconds(span.start, timeS));
    const { value, error } = outcomeOf(() => moment.withNotes(() => marginAt(moment)));
    gapCause ??= error;
    if (!value) return { timeS, holds: false, stepS: longestS / 2 };
    warnings.addFrom(value.notes);
    const { marginRad, mostRateRadS } = value.value;
    if (mostRateRadS * shortestS > COARSEST_RAD) throw new InputError('The timeline is too long for so fast a motion.');
    const stepS = mostRateRadS > 0 ? clamp(Math.abs(marginRad) / mostRateRadS, shortestS, longestS) : longestS;
    return { timeS, holds: marginRad < 0, stepS };
  };
  type Sample = ReturnType<typeof sample>;
  const changeBetween = (before: Sample, after: Sample): number => {
    if (after.timeS - before.timeS < TIMES_TO_S) return (before.holds ? before : after).timeS;
    const middle = sample((before.timeS + after.timeS) / 2);
    return middle.holds === before.holds ? changeBetween(middle, after) : changeBetween(before, middle);
  };
  const advance = (from: Sample) => {
    const changesS: number[] = [];
    let last = from;
    for (let step = 0; step < STEPS_AT_ONCE && last.timeS < lengthS; step++) {
      const next = sample(Math.min(last.timeS + last.stepS, lengthS));
      if (next.holds !== last.holds) changesS.push(changeBetween(last, next));
      last = next;
    }
    return { last, changesS };
  };

  const { store } = world.data;
  let present = await store.run(() => sample(0));
  const endsS = present.holds ? [0] : [];
  while (present.timeS < lengthS) {
    await checkpoint(options, present.timeS / lengthS);
    const { last, changesS } = await store.run(() => advance(present));
    endsS.push(...changesS);
    present = last;
  }
  if (present.holds) endsS.push(lengthS);
  const ends = endsS.map((timeS) => addSeconds(span.start, timeS));
  const spans = ends.flatMap((start, index) => (index % 2 ? [] : { start, stop: ends[index + 1] }));
  return { spans, gapCause, warnings: warnings.texts };
}
