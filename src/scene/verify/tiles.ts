import { create } from 'zustand';
import { IDENTITY, type Matrix3, type Quaternion, slerp } from '../../core/math/quaternion.ts';
import { clamp } from '../../core/math/units.ts';
import type { Vec3 } from '../../core/math/vector.ts';
import type { Convention } from '../../core/verify/convention.ts';
import type { ShapePlacement } from '../../core/verify/model-setup.ts';
import type { Shape } from '../models/shape.ts';

export interface PlacedShape {
  readonly shape: Shape;
  readonly placement: ShapePlacement;
}

/** Vectors here are in the vehicle's nose, right and down, which at rest are the axes of the picture. */
export interface Triad {
  readonly name: string;
  readonly axes: Matrix3;
  readonly originM: Vec3;
  /** A reference is dashed and longer. */
  readonly isReference?: boolean;
  /** It stays behind when the vehicle turns. */
  readonly isFixed?: boolean;
  readonly marks?: Convention['marks'];
}

/** One picture of the vehicle. All the tiles share a canvas and a camera. */
export interface TileView {
  readonly triads: readonly Triad[];
  /** The vehicle's turn from rest. With several, it moves through them once and stays at the last. */
  readonly poses?: readonly Quaternion[];
  readonly durationS?: number;
  /** In place of `poses`, a turn that changes too often to pass through React. `subscribe` returns what ends it. */
  readonly moving?: { pose(): Quaternion; subscribe(onChange: () => void): () => void };
  /** `attitude` leaves room for any turn about the origin. `setup` turns the vehicle about its middle. */
  readonly kind?: 'attitude' | 'setup';
  /** In place of the vehicle's own. */
  readonly features?: ShapePlacement['features'];
  /** There is no attitude to show, so the vehicle at rest is only a stand-in. */
  readonly isBlank?: boolean;
  /** Letters alone, with no names. */
  readonly isSmall?: boolean;
  /** A curved arrow on an axis of the first triad, right-handed about `about`. */
  readonly turn?: { readonly axis: number; readonly about: Vec3 };
  /** Rings about the first triad's axes. A drag gives the rotation from those axes at rest to the same axes turned. */
  onTurn?(restToTurned: Quaternion): void;
  /** A click on the vehicle, and the vehicle's middle, in its shape's coordinates. */
  onPick?(point: Vec3, middle: Vec3): void;
}

export interface LiveTile {
  readonly element: HTMLElement;
  readonly view: TileView;
  /** When its motion began, on the clock of `performance.now`. */
  readonly startedMs: number;
}

interface Tiles {
  readonly tiles: readonly LiveTile[];
  /** The element around the tiles, which takes the pointer and the keys. */
  readonly surface?: HTMLElement;
  /** Each new value sends the camera home. */
  readonly homings: number;
  /** The picture shows the present tiles, at rest. */
  readonly settled: boolean;
}

export const useTiles = create<Tiles>(() => ({ tiles: [], homings: 0, settled: false }));

export function showTile(element: HTMLElement, tile?: Omit<LiveTile, 'element'>): void {
  const others = useTiles.getState().tiles.filter((other) => other.element !== element);
  useTiles.setState({ tiles: tile ? [...others, { element, ...tile }] : others, settled: false });
}

export const sendCameraHome = (): void => useTiles.setState(({ homings }) => ({ homings: homings + 1 }));

/** A single move eases in and out. A longer run of poses is a record of motion, and plays evenly. */
export function poseAt({ poses = [IDENTITY], moving }: TileView, fraction: number): Quaternion {
  if (moving) return moving.pose();
  const part = clamp(fraction, 0, 1);
  const place = poses.length === 2 ? part * part * (3 - 2 * part) : part * (poses.length - 1);
  const before = Math.floor(place);
  return before + 1 < poses.length ? slerp(poses[before], poses[before + 1], place - before) : poses[before];
}
