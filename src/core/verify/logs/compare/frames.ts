import { IDENTITY, type Quaternion, separationRad, toList } from '../../../math/quaternion.ts';
import { clamp, toRadians } from '../../../math/units.ts';
import { norm } from '../../../math/vector.ts';
import { addSeconds, type Instant } from '../../../time/instant.ts';
import type { FrameTree } from '../../../tree/tree.ts';
import { whereDefined } from '../../reference-alternatives.ts';
import { Track } from './track.ts';

/** A frame that the observed log may be measured from. */
export interface Frame {
  /** Undefined for a fixed frame that has no name. */
  readonly id?: string;
  /** From it to the expected log's reference, at a true time. */
  toReference(timeS: number): Quaternion | undefined;
  /** Where it does not turn in the reference: the one value of that. */
  readonly fixed?: Quaternion;
  readonly warnings: readonly string[];
}

export const fixedFrame = (fixed: Quaternion, id?: string): Frame => ({
  id,
  fixed,
  toReference: () => fixed,
  warnings: [],
});

/** Frames this close are found by one search, and told apart afterwards. */
export const FAMILY_RAD = toRadians(1);
const NODE_TURN_RAD = 0.05;
const [FEWEST_NODES, MOST_NODES] = [8, 20_000];
/** An orbit's frames speed up and slow down. */
const FEWEST_ORBIT_NODES = 1000;
/** A frame that moves less than this over the log is fixed: 0.2″. */
const STILL_RAD = 1e-6;

interface Setting {
  readonly tree: FrameTree;
  readonly referenceId: string;
  readonly origin: Instant;
  readonly startS: number;
  readonly stopS: number;
}

function sampled({ tree, referenceId, origin, startS, stopS }: Setting, id: string, rateRadS: number): Frame {
  const fewest =
    tree.frame(id).axes.entry.owner || tree.frame(referenceId).axes.entry.owner ? FEWEST_ORBIT_NODES : FEWEST_NODES;
  const steps = clamp(Math.ceil((rateRadS * (stopS - startS)) / NODE_TURN_RAD), fewest, MOST_NODES);
  const { value: nodes, notes } = tree.notebook.record(() =>
    Array.from({ length: steps + 1 }, (_, step) =>
      step === steps ? stopS : startS + (step * (stopS - startS)) / steps,
    ).flatMap((timeS) => {
      const rotation = whereDefined(() => tree.at(addSeconds(origin, timeS)).rotation(id, referenceId));
      return rotation ? { timeS, quaternion: rotation.quaternion } : [];
    }),
  );
  const track = new Track(
    Float64Array.from(nodes, ({ timeS }) => timeS),
    Float64Array.from(nodes.flatMap(({ quaternion }) => toList(quaternion))),
  );
  const middle = nodes[nodes.length >> 1]?.quaternion;
  const isStill = nodes.every(({ quaternion }) => separationRad(quaternion, middle) < STILL_RAD);
  return {
    id,
    fixed: isStill ? middle : undefined,
    toReference: (timeS) => track.at(timeS),
    warnings: notes.flatMap(({ kind, text }) => (kind === 'warning' ? text : [])),
  };
}

/**
 * The frames to try, in families that lie close together, with `claimedId` first. Each is sampled when it is first
 * asked for, which may need data.
 */
export function frameFamilies(setting: Setting, claimedId: string, others: readonly string[]): (() => Frame)[][] {
  const { tree, referenceId, origin, startS, stopS } = setting;
  const moments = [0.5, 0.1, 0.8].map((part) => tree.at(addSeconds(origin, startS + part * (stopS - startS))));
  const between = (from: string, to: string) =>
    moments.map((moment) => whereDefined(() => moment.withNotes(() => moment.rotation(from, to)).value));
  const families: string[][] = [];
  for (const id of new Set([claimedId, referenceId, ...others])) {
    const family = families.find(([head]) =>
      between(head, id).every((each) => each && 2 * Math.asin(norm(each.quaternion.v)) < FAMILY_RAD),
    );
    if (family) family.push(id);
    else families.push([id]);
  }
  return families.map((ids) =>
    ids.map((id) => () => {
      if (id === referenceId) return fixedFrame(IDENTITY, id);
      const ratesRadS = between(id, referenceId).map((each) => (each ? norm(each.angularVelocityRadS) : 0));
      return sampled(setting, id, Math.max(...ratesRadS));
    }),
  );
}
