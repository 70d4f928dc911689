import { Vector3 } from 'three';
import { KM_PER_M } from '../../core/math/units.ts';
import { norm, subtract, type Vec3, ZERO } from '../../core/math/vector.ts';
import type { Feature, FixedFrame } from '../../core/vehicles/model.ts';
import { VEHICLE_MODELS } from '../../core/vehicles/models/index.ts';
import { MOBILE_LAUNCHER } from '../../core/vehicles/models/mobile-launcher.ts';
import type { Placement } from '../layout.ts';
import { FEATURES_FROM_PX, modelOrigin } from '../vehicles.ts';
import { type Canvas, caption, RANK } from './canvas.ts';

type Dimensioned = Pick<FixedFrame, 'name' | 'originM' | 'datum'>;

const LAUNCH_SITE: Dimensioned = { name: 'LAUNCH-SITE', originM: ZERO, datum: MOBILE_LAUNCHER.datum };
const DIMENSIONS_FROM_PX = 30;

const base = new Vector3();
const point = new Vector3();
const start = new Vector3();
const stop = new Vector3();
const pivot = new Vector3();
const aside = new Vector3();

function factsOf({ holder }: Placement): { features: readonly Feature[]; frames: readonly Dimensioned[] } {
  return holder.kind === 'vehicle'
    ? VEHICLE_MODELS[holder.model]
    : { features: MOBILE_LAUNCHER.features, frames: [LAUNCH_SITE] };
}

function onModel(placement: Placement, positionM: Vec3, target: Vector3, pivotM?: Vec3): Vector3 {
  target.fromArray(positionM);
  if (pivotM) target.sub(pivot.fromArray(pivotM)).applyQuaternion(placement.arrayTurns[1]).add(pivot);
  return target
    .multiplyScalar(KM_PER_M * placement.scale)
    .applyQuaternion(placement.orientation)
    .add(base);
}

/** A draughtsman's dimension from `start` to `stop`, set off to one side of the axis. */
function paintDimension(canvas: Canvas, key: string, text: string, asidePx: number): void {
  const { lines, palette, eye } = canvas;
  const style = { colour: palette.neutral, widthPx: 1, showsThrough: true };
  aside.set(start.y - stop.y, stop.x - start.x, 0);
  if (aside.length() < 12 * eye.pixelSizeAt(start)) return;
  aside.setLength(asidePx * eye.pixelSizeAt(start) * (aside.y > 0 ? 1 : -1));
  for (const end of [start, stop]) {
    lines.moveTo(end, 0.55);
    lines.lineTo(point.copy(end).addScaledVector(aside, 1 + 6 / asidePx), style);
  }
  lines.moveTo(point.addVectors(start, aside), 0.9);
  lines.lineTo(point.addVectors(stop, aside), style);
  start.lerp(stop, 0.5);
  caption(canvas, point.addVectors(start, aside), start, {
    key,
    text,
    colour: palette.neutral,
    rank: RANK.dimension,
    gapPx: 2,
  });
}

/** Labels the features that define a vehicle's axes, and measures off each shown origin that lies away from it. */
export function paintFeatures(canvas: Canvas, modelled: ReadonlySet<Placement>): void {
  const { shot, view, palette } = canvas;
  for (const placement of modelled) {
    const { holder, radiusPx, configuration, modelPosition } = placement;
    if (radiusPx < DIMENSIONS_FROM_PX || placement.hidden || (holder.kind === 'vehicle' && holder.shape)) continue;
    const { features, frames } = factsOf(placement);
    modelOrigin(placement, shot, base);

    let dimensions = 0;
    // A dimension ends on a frame's origin, which does not go with a model that a player has turned.
    const isCarried = shot.carried?.poses.some((pose) => pose.holder === holder.id);
    for (const { name, originM, datum } of isCarried ? [] : frames) {
      const id = `${holder.id}/${name}`;
      if (!datum || originM === 'centre-of-mass' || !shot.request.shown.includes(id)) continue;
      onModel(placement, datum.positionM, start);
      onModel(placement, originM, stop);
      const lengthM = Number(norm(subtract(originM, datum.positionM)).toFixed(4));
      paintDimension(
        canvas,
        `${id} dimension`,
        `${lengthM} m from ${datum.label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())}`,
        70 + 26 * dimensions++,
      );
    }

    // Only the focus names its features, or a stack would be lost under them.
    if (radiusPx < FEATURES_FROM_PX || placement !== canvas.layout.focus || view.hidden.includes('features')) continue;
    for (const { label, positionM, configurations, pivotM, sensor } of features) {
      if (configurations && !configurations.includes(configuration)) continue;
      if (sensor && shot.tools.sensors?.value?.readings.some(({ id }) => id === `${holder.id}/${sensor}`)) continue;
      caption(canvas, onModel(placement, positionM, point, pivotM), modelPosition, {
        key: `${holder.id} ${label}`,
        text: label,
        colour: palette.neutral,
        sizePx: 11.5,
        gapPx: 34,
        rank: RANK.feature,
        leader: true,
      });
    }
  }
}
