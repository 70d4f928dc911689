import type { Patch } from '../../math/field-of-view.ts';
import { approachesOfEdge } from '../../math/field-of-view.ts';
import type { Vec3 } from '../../math/vector.ts';
import { angleBetweenRad, scale, subtract } from '../../math/vector.ts';
import type { Disc } from './limb.ts';

const HALVINGS = 44;
/** As seen from the body's centre. A chord of 1° lies 240 m under the Earth's surface. */
const LONGEST_CHORD_RAD = Math.PI / 180;
const MOST_SPLITS = 8;

const evenTurns = ({ steps }: Patch) => Array.from({ length: steps + 1 }, (_, step) => step / steps);

/** The runs of `turns` at which `isIn` holds, each carried out to where it stops holding. */
function runsWhere(turns: readonly number[], isIn: (turn: number) => boolean): number[][] {
  const crossing = (inside: number, outside: number) => {
    let [within, without] = [inside, outside];
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = (within + without) / 2;
      if (isIn(middle)) within = middle;
      else without = middle;
    }
    return within;
  };
  const runs: number[][] = [];
  let run: number[] | undefined;
  turns.forEach((turn, index) => {
    if (!isIn(turn)) {
      run?.push(crossing(turns[index - 1], turn));
      run = undefined;
      return;
    }
    if (!run) {
      run = index > 0 ? [crossing(turn, turns[index - 1])] : [];
      runs.push(run);
    }
    run.push(turn);
  });
  return runs;
}

/**
 * The edge of the ground that a field of view takes in: its own edge where that meets the body, and the limb where
 * that is in the field. The lines run from the body's centre, in the field's axes. `nearer` discs hide their part.
 */
export function footprintOf(field: Patch, disc: Disc, nearer: readonly Disc[] = []): Vec3[][] {
  const linesAlong = (edge: Patch, other: Patch, moreTurns: readonly number[]) => {
    const groundKm = (turn: number) => {
      const direction = edge.edgeAt(turn);
      return subtract(scale(direction, disc.rangeKm(direction)), disc.toCentreKm);
    };
    const upTo = (start: number, stop: number, splits = 0): Vec3[] => {
      const stopKm = groundKm(stop);
      if (splits === MOST_SPLITS || angleBetweenRad(groundKm(start), stopKm) < LONGEST_CHORD_RAD) return [stopKm];
      const middle = (start + stop) / 2;
      return [...upTo(start, middle, splits + 1), ...upTo(middle, stop, splits + 1)];
    };
    const isSeen = (turn: number) => {
      const direction = edge.edgeAt(turn);
      return other.holds(direction) && !nearer.some((each) => each.holds(direction));
    };
    return runsWhere(
      [...evenTurns(edge), ...moreTurns].sort((a, b) => a - b),
      isSeen,
    ).map((run) => run.flatMap((turn, index) => upTo(run[index - 1] ?? turn, turn)));
  };
  // Either may be so small as to lie between two of the other's steps.
  const besideDisc = approachesOfEdge(field, disc.toCentreKm).map(({ turn }) => turn);
  const ofField = linesAlong(field, disc, besideDisc);
  const besideField = evenTurns(field).map((turn) => disc.turnToward(field.edgeAt(turn)));
  return [...ofField, ...linesAlong(disc, field, besideField)];
}
