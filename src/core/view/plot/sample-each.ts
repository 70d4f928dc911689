import type { ReadOptions } from '../../formats/reader.ts';
import { checkpoint } from '../../formats/text.ts';
import { SpanWarnings } from '../../query/span-warnings.ts';
import type { World } from '../../scenario/world.ts';
import type { Instant, Span } from '../../time/instant.ts';
import { addSeconds, spanSeconds } from '../../time/instant.ts';
import { sweepOf } from '../../tree/sweep.ts';
import type { Moment } from '../../tree/tree.ts';

const SAMPLES_AT_ONCE = 25;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Of a step. No two samples are then more than 1.5 steps apart. */
const STAGGER = 0.5;

/** Times from the start to the stop, a little uneven, so that no spin can keep step with them and seem slow. */
export function staggeredOver(span: Span, steps: number) {
  const stepS = spanSeconds(span) / steps;
  const timesS = Array.from(
    { length: steps + 1 },
    (_, step) => stepS * (step % steps === 0 ? step : step + STAGGER * (((step * step * GOLDEN) % 1) - 0.5)),
  );
  return {
    stepS,
    timesS,
    instants: timesS.map((timeS, step) => (step < steps ? addSeconds(span.start, timeS) : span.stop)),
  };
}

/**
 * Hands `keep` what `read` gives at each instant in turn, and returns the warnings that came with it.
 * `read` runs again when it lacked data, and `keep` only once. It pauses often, so that the picture keeps moving.
 */
export async function sampleEach<T>(
  world: World,
  instants: readonly Instant[],
  options: ReadOptions,
  read: (moment: Moment) => T,
  keep: (value: T, row: number) => void,
): Promise<string[]> {
  const warnings = new SpanWarnings();
  const sweep = sweepOf(world.tree);
  const noted = (instant: Instant) => {
    const moment = sweep.at(instant);
    return moment.withNotes(() => read(moment));
  };
  for (let first = 0; first < instants.length; first += SAMPLES_AT_ONCE) {
    await checkpoint(options, first / instants.length);
    const chunk = await world.data.store.run(() => instants.slice(first, first + SAMPLES_AT_ONCE).map(noted));
    for (const [offset, { value, notes }] of chunk.entries()) {
      keep(value, first + offset);
      warnings.addFrom(notes);
    }
  }
  return warnings.texts;
}
