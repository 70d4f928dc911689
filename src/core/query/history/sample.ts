import { InputError } from '../../errors.ts';
import type { ReadOptions } from '../../formats/reader.ts';
import { checkpoint, counted } from '../../formats/text.ts';
import type { History } from '../../formats/write/history.ts';
import { outcomeOf } from '../../outcome.ts';
import type { World } from '../../scenario/world.ts';
import { addSeconds, type Instant, type Span, spanSeconds } from '../../time/instant.ts';
import { sweepOf } from '../../tree/sweep.ts';
import { epochOfFrame } from '../../tree/tree.ts';
import { originOf } from '../coordinates/convert.ts';
import { SpanWarnings } from '../span-warnings.ts';

const MOST_SAMPLES = 200_000;
/** The files give times to the nanosecond. */
const SHORTEST_STEP_S = 1e-6;
const SAMPLES_AT_ONCE = 50;

/** The start, each step after it, and the stop. */
export function stepsOver(span: Span, stepS: number): Instant[] {
  const lengthS = spanSeconds(span);
  if (lengthS < 0) throw new InputError('The stop is before the start.');
  if (!(stepS >= SHORTEST_STEP_S)) throw new InputError('The step must be a microsecond or more.');
  // A step that falls on the stop but for rounding is the stop.
  const steps = Math.max(0, Math.ceil(lengthS / stepS - 1e-6));
  if (steps >= MOST_SAMPLES) {
    const limit = MOST_SAMPLES.toLocaleString('en-GB');
    throw new InputError(`That is ${counted(steps + 1, 'row')}, and the limit is ${limit}. Take a longer step.`);
  }
  return [...Array.from({ length: steps }, (_, step) => addSeconds(span.start, step * stepS)), span.stop];
}

export interface Sampled extends Required<Pick<History, 'samples' | 'warnings' | 'epochs' | 'clocks'>> {
  /** Why the first sample that has no value has none. */
  readonly gapCause?: string;
}

/** How frame `to` lies in frame `from` at each instant. It pauses often, so that the picture keeps moving. */
export async function sampleHistory(
  world: World,
  { from, to }: Pick<History, 'from' | 'to'>,
  instants: readonly Instant[],
  options: ReadOptions & { readonly withOrigins?: boolean } = {},
): Promise<Sampled> {
  const sweep = sweepOf(world.tree);
  const read = (instant: Instant) => {
    const moment = sweep.at(instant);
    const origin = () => (options.withOrigins ? outcomeOf(() => originOf(moment, from, to)).value : undefined);
    return {
      instant,
      ...outcomeOf(() => moment.withNotes(() => ({ rotation: moment.rotation(from, to), origin: origin() }))),
    };
  };
  const samples: History['samples'][number][] = [];
  const warnings = new SpanWarnings();
  let gapCause: string | undefined;
  for (let first = 0; first < instants.length; first += SAMPLES_AT_ONCE) {
    await checkpoint(options, first / instants.length);
    const chunk = await world.data.store.run(() => instants.slice(first, first + SAMPLES_AT_ONCE).map(read));
    for (const { instant, value, error } of chunk) {
      samples.push({ instant, transform: value?.value });
      gapCause ??= error;
      warnings.addFrom(value?.notes ?? []);
    }
  }
  const epochs = { from: epochOfFrame(world.tree, from), to: epochOfFrame(world.tree, to) };
  return { samples, warnings: warnings.texts, gapCause, epochs, clocks: world.data.clocks };
}
