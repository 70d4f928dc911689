import {
  AmbientLight,
  DirectionalLight,
  Group,
  type LineBasicMaterial,
  Matrix4,
  Mesh,
  MeshStandardMaterial,
  type OrthographicCamera,
  PerspectiveCamera,
  PolarGridHelper,
  Raycaster,
  Scene,
  Sphere,
  Quaternion as ThreeQuaternion,
  type Vector2,
  Vector3,
  type WebGLRenderer,
} from 'three';
import type { Quaternion } from '../../core/math/quaternion.ts';
import { clamp, toDegrees, toRadians } from '../../core/math/units.ts';
import { AXIS_LETTERS, type Vec3 } from '../../core/math/vector.ts';
import { placementMatrix } from '../../worker/models/place.ts';
import { FINISHES } from '../models/shape.ts';
import { type Box, Labels } from '../overlay/labels.ts';
import { Sprites } from '../overlay/sprites.ts';
import { AXIS_TONES, type Palette } from '../palette.ts';
import { toThreeQuaternion, toVec3 } from '../to-three.ts';
import { Arrows } from './arrows.ts';
import { type Outline, outlineOf } from './outline.ts';
import type { PlacedShape, TileView, Triad } from './tiles.ts';

export type Camera = PerspectiveCamera | OrthographicCamera;

export interface Frame {
  readonly view: TileView;
  readonly pose: Quaternion;
  /** On the canvas, from its top left. */
  readonly box: Box;
}

export interface Easel {
  readonly renderer: WebGLRenderer;
  readonly lettering: CanvasRenderingContext2D;
  readonly camera: Camera;
  readonly palette: Palette;
  readonly widthPx: number;
  readonly heightPx: number;
}

/** In a tile narrower than this the strokes are finer and the words fewer. */
const TIGHT_PX = 260;

const HALF_ANGLE_RAD = toRadians(13);

/** The picture is scaled to a unit sphere, which from here fills a tile. The camera is ahead, right and above. */
export const HOME_POSITION = new Vector3(0.72, 0.9, -0.52).setLength(1 / Math.tan(HALF_ANGLE_RAD));
export const UP = new Vector3(0, 0, -1);

/** In radii of the vehicle. */
const axisLength = ({ isReference }: Triad) => (isReference ? 1.36 : 1.14);

/** Fits the unit sphere in the narrower side of a tile. Returns the size of a pixel at its centre. */
function fitCamera(camera: Camera, { width, height }: Box): number {
  const [across, upward] = [width, height].map((side) => side / Math.min(width, height));
  let halfHeight = upward;
  if (camera instanceof PerspectiveCamera) {
    const tangent = upward * Math.tan(HALF_ANGLE_RAD);
    Object.assign(camera, { aspect: width / height, fov: 2 * toDegrees(Math.atan(tangent)) });
    halfHeight = tangent * camera.position.length();
  } else Object.assign(camera, { left: -across, right: across, top: upward, bottom: -upward });
  camera.updateProjectionMatrix();
  return (2 * halfHeight) / height;
}

/** An axis seen end on is named in the corner: a line from it to its letter would pass for the axis. */
const cornerPlace = (row: number, { height }: Box) => ({ xPx: 4, yPx: height - 18 - 28 * row, awayRad: 0 });

/** Draws the vehicle and its triads, once for each tile. */
export class Painter {
  readonly scene = new Scene();
  readonly sprites = new Sprites();
  private readonly labels = new Labels(this.sprites);
  private readonly arrows = new Arrows();
  private readonly vehicle = Object.assign(new Group(), { matrixAutoUpdate: false });
  private readonly floor = new PolarGridHelper(1, 4, 3, 72, 'white', 'white');
  private readonly keyLight = new DirectionalLight(0xfff6e8, 2.1);
  private readonly outline: Outline;

  constructor(private readonly placed: PlacedShape) {
    this.outline = outlineOf(placed);
    for (const part of placed.shape.parts) {
      if (part.finish === 'interior') continue;
      this.vehicle.add(
        new Mesh(part.geometry, part.material?.clone() ?? new MeshStandardMaterial(FINISHES[part.finish])),
      );
    }
    this.floor.rotateX(Math.PI / 2);
    Object.assign(this.floor.material, { transparent: true, opacity: 0.3, depthWrite: false });
    this.scene.add(this.vehicle, this.floor, this.arrows.group, this.keyLight, new AmbientLight(0xdfe7ff, 1.15));
  }

  /** `beforeEach` may change the scene for a tile. The camera is left as the last tile has it. */
  paint(easel: Easel, frames: readonly Frame[], beforeEach?: (frame: Frame) => void): void {
    const { renderer, lettering, camera, palette, widthPx, heightPx } = easel;
    const pixelRatio = renderer.getPixelRatio();
    const { width, height } = renderer.domElement;
    Object.assign(lettering.canvas, { width, height });
    this.sprites.use(palette.background, pixelRatio);
    (this.floor.material as LineBasicMaterial).color.set(palette.bodyPath);
    this.keyLight.position.set(-0.45, 0.8, 0.9).applyQuaternion(camera.quaternion);
    camera.updateMatrixWorld();
    renderer.setClearColor(palette.background);
    renderer.setViewport(0, 0, widthPx, heightPx);
    renderer.setScissorTest(false);
    renderer.clear();
    renderer.setScissorTest(true);
    const whole = this.sphereAround(frames);
    for (const frame of frames) {
      const { box } = frame;
      if (box.width < 8 || box.height < 8) continue;
      const place = [box.left, heightPx - box.top - box.height, box.width, box.height] as const;
      renderer.setViewport(...place);
      renderer.setScissor(...place);
      this.labels.begin(box.width, box.height);
      this.arrange(frame, whole, easel);
      beforeEach?.(frame);
      renderer.render(this.scene, camera);
      lettering.setTransform(
        pixelRatio,
        0,
        0,
        pixelRatio,
        Math.round(box.left * pixelRatio),
        Math.round(box.top * pixelRatio),
      );
      this.labels.draw(lettering, pixelRatio);
    }
  }

  get middleInShape(): Vec3 {
    return toVec3(this.outline.middleM.clone().applyMatrix4(placementMatrix(this.placed.placement).invert()));
  }

  /** What lies under a point of the tile drawn last, in the shape's coordinates. */
  pick(point: Vector2, camera: Camera): Vec3 | undefined {
    const ray = new Raycaster();
    ray.setFromCamera(point, camera);
    const [hit] = ray.intersectObject(this.vehicle);
    return hit && toVec3(this.vehicle.worldToLocal(hit.point));
  }

  dispose(): void {
    for (const mesh of this.vehicle.children as Mesh<never, MeshStandardMaterial>[]) mesh.material.dispose();
    this.arrows.dispose();
    this.floor.dispose();
  }

  /** One sphere for all the tiles, so that they have one scale. */
  private sphereAround(frames: readonly Frame[]): Sphere {
    const { sphere } = this.outline;
    const reachM = this.reachM(frames[0]?.view);
    const whole = frames[0]?.view.kind === 'attitude' ? new Sphere(new Vector3(), reachM) : sphere.clone();
    for (const triad of frames.flatMap(({ view }) => view.triads))
      whole.union(new Sphere(new Vector3(...triad.originM), axisLength(triad) * reachM));
    whole.radius *= 1.08;
    return whole;
  }

  private reachM(view?: TileView): number {
    const { radius, center } = this.outline.sphere;
    return view?.kind === 'attitude' ? 0.82 * (radius + center.length()) : radius;
  }

  /** A feature that is only a direction is marked that way from the middle, near the vehicle's edge. */
  private featureMarks({ features = this.placed.placement.features ?? [], triads }: TileView) {
    const matrix = placementMatrix(this.placed.placement);
    const { sphere, middleM } = this.outline;
    const own = features.map(({ name, point, direction }) => ({
      text: name,
      pointM: point
        ? new Vector3(...point).applyMatrix4(matrix)
        : new Vector3(...direction)
            .transformDirection(matrix)
            .multiplyScalar(0.85 * sphere.radius)
            .add(middleM),
    }));
    const aimedAt = triads.flatMap(({ marks = [] }) => marks);
    return [...own, ...aimedAt.map(({ text, pointM }) => ({ text, pointM: new Vector3(...pointM) }))];
  }

  private arrange({ view, pose, box }: Frame, whole: Sphere, { camera, palette }: Easel): void {
    const { sphere, marks, middleM, bottomM } = this.outline;
    const sidePx = Math.min(box.width, box.height);
    const isTight = sidePx < TIGHT_PX;
    const pixel = fitCamera(camera, box) * clamp(sidePx / TIGHT_PX, 0.45, 1);
    const shift = (by: Vector3, sign: number) => new Matrix4().makeTranslation(by.clone().multiplyScalar(sign));
    const atRest = new Matrix4().scale(new Vector3().setScalar(1 / whole.radius)).multiply(shift(whole.center, -1));
    const pivotM = view.kind === 'setup' ? sphere.center : new Vector3();
    const turn = new Matrix4().makeRotationFromQuaternion(toThreeQuaternion(pose, new ThreeQuaternion()));
    const posed = atRest.clone().multiply(shift(pivotM, 1)).multiply(turn).multiply(shift(pivotM, -1));
    this.vehicle.matrix.multiplyMatrices(posed, placementMatrix(this.placed.placement));
    this.vehicle.matrixWorldNeedsUpdate = true;
    this.floor.visible = view.kind !== 'attitude' && camera instanceof PerspectiveCamera;
    this.floor.position.copy(sphere.center).setZ(bottomM).applyMatrix4(atRest);
    this.floor.scale.setScalar(sphere.radius / whole.radius);

    const onTile = (point: Vector3) => {
      const { x, y } = point.clone().project(camera);
      return { xPx: ((1 + x) * box.width) / 2, yPx: ((1 - y) * box.height) / 2 };
    };
    const standOff = (from: Vector3, to: Vector3) => {
      const [start, end] = [onTile(from), onTile(to)];
      const [acrossPx, downPx] = [end.xPx - start.xPx, end.yPx - start.yPx];
      const isEndOn = !view.isSmall && Math.hypot(acrossPx, downPx) < 1;
      return { start, end, isEndOn, awayRad: Math.atan2(downPx, acrossPx) };
    };

    this.arrows.clear();
    let endOnCount = 0;
    for (const [place, triad] of view.triads.entries()) {
      const matrix = triad.isFixed ? atRest : posed;
      const originM = new Vector3(...triad.originM);
      const origin = originM.clone().applyMatrix4(matrix);
      this.arrows.dot(origin, palette.text, 3.5 * pixel);
      for (const [axis, direction] of triad.axes.entries()) {
        const way = new Vector3(...direction);
        if (way.length() === 0) continue;
        way.setLength(clamp(way.length(), 0.4, 1.15) * axisLength(triad) * this.reachM(view));
        const tip = way.add(originM).applyMatrix4(matrix);
        const colour = palette[AXIS_TONES[axis]];
        this.arrows.arrow(origin, tip, colour, triad.isReference === true, pixel);
        if (place === 0 && view.turn?.axis === axis) {
          const about = new Vector3(...view.turn.about).transformDirection(matrix);
          this.arrows.arc(origin.clone().lerp(tip, 0.8), about, palette.accent, 24 * pixel);
        }
        const { start, end, awayRad, isEndOn } = standOff(origin, tip);
        const depth = tip.clone().sub(origin).dot(camera.position) > 0 ? ', toward you' : ', away from you';
        this.labels.reserveLine(start.xPx, start.yPx, end.xPx, end.yPx);
        if (view.isSmall && triad.isReference) continue;
        this.labels.add({
          key: `${place}${axis}`,
          text: AXIS_LETTERS[axis],
          subscript: view.isSmall ? undefined : triad.name + (isEndOn ? depth : ''),
          colour,
          sizePx: isTight ? 11 : 15,
          weight: 700,
          ...(isEndOn ? cornerPlace(endOnCount++, box) : { ...end, awayRad }),
          gapPx: 4,
          rank: triad.isReference ? 1 : 0,
        });
      }
    }

    if (view.isSmall) return;
    const toScreen = new Matrix4().multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse).multiply(posed);
    const skin = new Vector3();
    for (const pointM of this.outline.skinM) {
      const { x, y } = skin.copy(pointM).applyMatrix4(toScreen);
      this.labels.shade(((1 + x) * box.width) / 2, ((1 - y) * box.height) / 2);
    }
    const middle = middleM.clone().applyMatrix4(posed);
    for (const [place, { text, pointM }] of this.featureMarks(view).entries()) {
      const point = pointM.applyMatrix4(posed);
      const { end, awayRad } = standOff(middle, point);
      const look = { colour: palette.accent, sizePx: isTight ? 11 : 12, weight: 600, leader: true };
      this.arrows.dot(point, palette.accent, 3 * pixel);
      if (text.trim())
        this.labels.add({
          ...end,
          ...look,
          key: `feature ${place}`,
          text,
          awayRad: awayRad - 0.7,
          gapPx: 20,
          rank: 1.5,
        });
    }
    const sight = camera.position.clone().normalize();
    for (const { text, pointM, way } of marks.slice(0, isTight && view.kind !== 'setup' ? 1 : undefined)) {
      // Seen end on, the mark of the nose could be taken for any part of the vehicle.
      if (Math.abs(way.clone().transformDirection(posed).dot(sight)) > 0.99) continue;
      const { end, awayRad } = standOff(middle, pointM.clone().applyMatrix4(posed));
      const look = { colour: palette.neutral, sizePx: isTight ? 11 : 12, weight: 500, leader: true };
      this.labels.add({ ...end, ...look, key: text, text, awayRad: awayRad + 0.7, gapPx: isTight ? 10 : 18, rank: 2 });
    }
  }
}
