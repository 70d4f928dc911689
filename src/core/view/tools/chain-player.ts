import * as z from 'zod';
import { expressInA, IDENTITY, multiply, type Quaternion, slerp, toAxisAngle } from '../../math/quaternion.ts';
import { toRadians } from '../../math/units.ts';
import type { Carried } from '../carried.ts';
import { angleWords } from '../number-words.ts';
import { type RouteStep, routeSteps } from '../readout.ts';
import { carry, type Stop, vehicleFixedTo } from './carry.ts';
import { Sketch, shortName } from './sketch.ts';
import { defineTool, type ToolContext } from './tool.ts';

/** A kernel's long names would lie across the axes, whose own labels give them. */
const MOST_END_LETTERS = 26;

const VISIBLE_FROM_RAD = toRadians(0.5);

/**
 * The vehicle rides as far as the first of its own frames on the path, and is true from there on, so that a triad
 * named BODY lies along it. Where the path starts on the vehicle, it rides with B.
 */
function carryAlong(
  context: ToolContext,
  links: readonly RouteStep[],
  progress: number,
  aToNow: Quaternion,
): Carried | undefined {
  const { moment, from, to } = context;
  const vehicle = vehicleFixedTo(context, to);
  if (!vehicle) return undefined;
  const isOwn = (frame: string) => vehicleFixedTo(context, frame) === vehicle;
  const ridden = isOwn(from) ? links : links.slice(0, links.findIndex((link) => isOwn(link.to)) + 1);
  const frame = ridden.at(-1)?.to ?? to;
  const stops = ridden.slice(0, Math.ceil(progress)).map(
    (link, index): Stop => ({
      aToStop: moment.rotation(from, link.from).quaternion,
      tone: index === 0 ? 'neutral' : 'accent',
    }),
  );
  return carry(context, frame, progress < ridden.length ? aToNow : moment.rotation(from, frame).quaternion, stops);
}

/** The path from A to B through the frame tree, a link at a time. */
export const chainPlayerTool = defineTool({
  /** `progress` counts links: 1.5 is halfway through the second. Beyond the last link it stays at B. */
  settings: z.strictObject({ progress: z.number().min(0).default(1) }),

  compute(context, settings) {
    const { moment, from, to } = context;
    const links = routeSteps(moment, from, to);
    const progress = Math.min(settings.progress, links.length);
    const current = Math.max(0, Math.ceil(progress) - 1);
    const link = links.at(current);
    const result = { links, progress, current, tooSmall: link !== undefined && link.angleRad < VISIBLE_FROM_RAD };
    if (!link) return { figures: [], result };

    const sketch = Sketch.ofPair(context);
    const aToStart = moment.rotation(from, link.from).quaternion;
    const startToEnd = moment.rotation(link.from, link.to).quaternion;
    const fraction = progress - current;
    const startToNow = slerp(IDENTITY, startToEnd, fraction);
    const aToNow = multiply(aToStart, startToNow);
    const axis = expressInA(aToStart, toAxisAngle(startToEnd).axis);
    const ends = `${shortName(link.from)} to ${shortName(link.to)}: `;
    const label = (ends.length > MOST_END_LETTERS ? '' : ends) + angleWords(link.angleRad);
    const figures = [
      ...(progress < links.length
        ? [
            sketch.triad(aToNow, 0.88, {
              bold: true,
              label: fraction === 1 ? shortName(link.to) : fraction === 0 ? shortName(link.from) : 'turning',
            }),
          ]
        : []),
      ...(current > 0 && !result.tooSmall ? [sketch.triad(aToStart, 0.88, { label: shortName(link.from) })] : []),
      ...(link.angleRad > 0 ? [sketch.ray(axis, -1.1, 1.1, 'accent', { dashed: true, label, labelAt: 0 })] : []),
      ...sketch.tipArcs(aToStart, startToNow, 0.88, { tone: 'accent', widthPx: 2.2 }),
      ...sketch.startOfPair(context),
    ];
    return { figures, result, carried: carryAlong(context, links, progress, aToNow) };
  },
});
