import { Box3, Sphere, Triangle, Vector3 } from 'three';
import { placementMatrix } from '../../worker/models/place.ts';
import type { PlacedShape } from './tiles.ts';

/** Where a vehicle reaches, in metres along nose, right and down. */
export interface Outline {
  readonly sphere: Sphere;
  /** The centroid of its surface. Unlike the middle of its box, a thin boom does not draw it off the vehicle. */
  readonly middleM: Vector3;
  readonly bottomM: number;
  /** Points spread evenly over its surface. */
  readonly skinM: readonly Vector3[];
  readonly marks: readonly { readonly text: string; readonly way: Vector3; readonly pointM: Vector3 }[];
}

const MARKS = [
  ['Nose', new Vector3(1, 0, 0)],
  ['Right side', new Vector3(0, 1, 0)],
  ['Top', new Vector3(0, 0, -1)],
] as const;

const MOST_SAMPLES = 20_000;
const SKIN_POINTS = 1500;
/** Its powers step through a square with the least clumping (the R₂ sequence). */
const PLASTIC_NUMBER = 1.324717957244746;

function sampleTriangles({ shape, placement }: PlacedShape): Triangle[] {
  const matrix = placementMatrix(placement);
  const counts = shape.parts.map(({ geometry }) => (geometry.index ?? geometry.getAttribute('position')).count / 3);
  const stride = Math.ceil(counts.reduce((sum, count) => sum + count) / MOST_SAMPLES);
  return shape.parts.flatMap(({ geometry: { index, attributes } }, part) => {
    const cornerAt = (corner: number) =>
      new Vector3().fromBufferAttribute(attributes.position, index?.getX(corner) ?? corner).applyMatrix4(matrix);
    return Array.from({ length: Math.ceil(counts[part] / stride) }, (_, step) => {
      const first = 3 * step * stride;
      return new Triangle(cornerAt(first), cornerAt(first + 1), cornerAt(first + 2));
    });
  });
}

function spreadOver(triangles: readonly Triangle[], areaEach: number): Vector3[] {
  const points: Vector3[] = [];
  let area = 0;
  for (const triangle of triangles) {
    const { a, b, c } = triangle;
    for (area += triangle.getArea(); (points.length + 0.5) * areaEach < area; ) {
      const [along, across] = [1, 2].map((power) => (points.length / PLASTIC_NUMBER ** power) % 1);
      points.push(
        b
          .clone()
          .lerp(c, across)
          .lerp(a, 1 - Math.sqrt(along)),
      );
    }
  }
  return points;
}

export function outlineOf(placed: PlacedShape): Outline {
  const triangles = sampleTriangles(placed);
  const corners = triangles.flatMap(({ a, b, c }) => [a, b, c]);
  const centroids = triangles.map((triangle) => triangle.getMidpoint(new Vector3()));
  const sphere = new Sphere().setFromPoints(corners);
  const areas = triangles.map((triangle) => triangle.getArea());
  const wholeArea = areas.reduce((sum, area) => sum + area);
  const middleM =
    wholeArea > 0
      ? centroids.reduce((sum, centroid, at) => sum.addScaledVector(centroid, areas[at] / wholeArea), new Vector3())
      : sphere.center;
  const points = [...corners, ...centroids];
  const offset = new Vector3();
  const marks = MARKS.map(([text, way]) => {
    // Far out that way, and near the line from the middle: the tip of a slanting boom is not the nose.
    const merit = (point: Vector3) => offset.subVectors(point, middleM).dot(way) - 1.3 * offset.cross(way).length();
    const merits = points.map(merit);
    return { text, way, pointM: points[merits.indexOf(merits.reduce((best, each) => Math.max(best, each)))] };
  });
  const skinM = spreadOver(triangles, wholeArea / SKIN_POINTS);
  return { sphere, middleM, skinM, bottomM: new Box3().setFromPoints(corners).max.z, marks };
}
