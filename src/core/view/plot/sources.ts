import { inField } from '../../errors.ts';
import { outcomeOf } from '../../outcome.ts';
import { parseWith } from '../../scenario/parse.ts';
import type { World } from '../../scenario/world.ts';
import type { Moment } from '../../tree/tree.ts';
import { holderOf } from '../holders.ts';
import type { AnyTool, ToolName, ToolSettings } from '../tools/index.ts';
import { TOOLS } from '../tools/index.ts';
import type { NumberGroup } from '../tools/numbers.ts';
import { covers, keyOf, PAIR, sourceOf } from './keys.ts';
import type { Pair } from './pair-numbers.ts';
import { ORIGIN_GROUPS, originNumbers, turnNumbers } from './pair-numbers.ts';

/** All that the numbers depend on, but for the time. */
export interface NumbersOf extends Pair {
  /** The tools that are on. */
  readonly tools: ToolSettings;
}

export interface Source {
  readonly name: string;
  readonly title: string;
  /** Throws where it has no result at all. */
  read(moment: Moment): readonly NumberGroup[];
}

async function toolSource(world: World, { from, to, tools }: NumbersOf, name: ToolName): Promise<Source[]> {
  const tool = (await TOOLS[name].load()) as AnyTool;
  if (!tool.numbers) return [];
  const settings = inField(name, () => parseWith(tool.settings, tools[name], 'settings'));
  // The view frame and the focus place a tool's figures, and have no part in its numbers.
  const view = { viewFrame: 'ICRF', focus: holderOf(world.tree.frame(to).origin).id, numbersOnly: true };
  const read = (moment: Moment) =>
    tool.numbers?.(tool.compute({ world, moment, from, to, ...view, numbersOnly: true }, settings).result, settings) ??
    [];
  return [{ name, title: TOOLS[name].title, read }];
}

/** The pair and the tools that have numbers. Given `keys`, only those that the keys may need. */
export async function sourcesOf(world: World, request: NumbersOf, keys?: readonly string[]): Promise<Source[]> {
  const isNeeded = (name: string) => keys?.some((key) => sourceOf(key) === name) ?? true;
  const needsOrigin =
    keys?.some((key) => ORIGIN_GROUPS.some((id) => covers(key, keyOf(PAIR, id)) || covers(keyOf(PAIR, id), key))) ??
    true;
  const pair: Source = {
    name: PAIR,
    title: `${request.from} to ${request.to}`,
    read: (moment) => [...turnNumbers(moment, request), ...(needsOrigin ? originNumbers(moment, request) : [])],
  };
  const names = (Object.keys(request.tools) as ToolName[]).filter(isNeeded);
  const ofTools = await Promise.all(names.map((name) => toolSource(world, request, name)));
  return [...(isNeeded(PAIR) ? [pair] : []), ...ofTools.flat()];
}

/** Every number at one moment, with its key. May need data: run it through the world's store. */
export const numbersAt = (moment: Moment, sources: readonly Source[]) =>
  sources.map(({ name, title, read }) => {
    const { value = [], error } = outcomeOf(() => read(moment));
    const groups = value.map(({ id, label, numbers }) => ({
      key: keyOf(name, id),
      label,
      numbers: numbers.map((number) => ({ ...number, key: keyOf(name, id, number.id) })),
    }));
    return { name, title, groups, error };
  });

export type PresentNumbers = ReturnType<typeof numbersAt>;
