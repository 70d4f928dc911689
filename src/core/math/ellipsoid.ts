import { expressInA } from './quaternion.ts';
import { compose, type Rotation, rotationX, rotationZ } from './rotation.ts';
import { addScaled, byAxis, cross, dot, norm, scale, UNIT_AXES, UNIT_Z, type Vec3 } from './vector.ts';

export interface Ellipsoid {
  readonly equatorialRadiusKm: number;
  readonly polarRadiusKm: number;
  /** Along Y, on a triaxial body. `equatorialRadiusKm` is then along X. */
  readonly sideRadiusKm?: number;
}

/** Along X, Y and Z. */
export const radiiOf = ({ equatorialRadiusKm, sideRadiusKm = equatorialRadiusKm, polarRadiusKm }: Ellipsoid): Vec3 => [
  equatorialRadiusKm,
  sideRadiusKm,
  polarRadiusKm,
];

export const largestRadiusKm = (shape: Ellipsoid): number => Math.max(...radiiOf(shape));

export const smallestRadiusKm = (shape: Ellipsoid): number => Math.min(...radiiOf(shape));

/** Only a flattened figure of revolution has the usual formulas. */
export function ellipsoidOf([a, b, c]: Vec3): Ellipsoid {
  return { equatorialRadiusKm: a, polarRadiusKm: c, ...((a !== b || c > a) && { sideRadiusKm: b }) };
}

export interface Geodetic {
  readonly latRad: number;
  readonly lonRad: number;
  readonly heightKm: number;
}

const eccentricitySquared = (shape: Ellipsoid) => 1 - (shape.polarRadiusKm / shape.equatorialRadiusKm) ** 2;

/** A spheroid's radii of curvature, north–south (M) and east–west (N). */
export function curvatureRadiiKm(shape: Ellipsoid, latRad: number): { meridianKm: number; normalKm: number } {
  const e2 = eccentricitySquared(shape);
  const w2 = 1 - e2 * Math.sin(latRad) ** 2;
  const normalKm = shape.equatorialRadiusKm / Math.sqrt(w2);
  return { meridianKm: (normalKm * (1 - e2)) / w2, normalKm };
}

/** D v, where D is the diagonal matrix of the squared radii. */
const stretched = (shape: Ellipsoid, vector: Vec3): Vec3 => byAxis((axis) => radiiOf(shape)[axis] ** 2 * vector[axis]);

/** The surface has the normal n at D n / √(n · D n). */
export function fromGeodetic(shape: Ellipsoid, { latRad, lonRad, heightKm }: Geodetic): Vec3 {
  const up: Vec3 = [Math.cos(latRad) * Math.cos(lonRad), Math.cos(latRad) * Math.sin(lonRad), Math.sin(latRad)];
  const outward = stretched(shape, up);
  return addScaled(scale(up, heightKm), outward, 1 / Math.sqrt(dot(up, outward)));
}

/** How fast the normal under a moving point tips east and north, from v = ((D − p pᵀ) / √(n · D n) + h) ṅ + ḣ n. */
export function tippingRadS(shape: Ellipsoid, place: Geodetic, velocityKmS: Vec3): [east: number, north: number] {
  const { quaternion } = fixedToEnu(place.latRad, place.lonRad);
  const [east, north, up] = UNIT_AXES.map((axis) => expressInA(quaternion, axis));
  const form = (a: Vec3, b: Vec3) => dot(a, stretched(shape, b));
  const squareKm2 = form(up, up);
  const bendKm = (a: Vec3, b: Vec3) => (form(a, b) - (form(a, up) * form(b, up)) / squareKm2) / Math.sqrt(squareKm2);
  const [ee, en, nn] = [
    bendKm(east, east) + place.heightKm,
    bendKm(east, north),
    bendKm(north, north) + place.heightKm,
  ];
  const [eastKmS, northKmS] = [dot(east, velocityKmS), dot(north, velocityKmS)];
  const determinant = ee * nn - en * en;
  return [(nn * eastKmS - en * northKmS) / determinant, (ee * northKmS - en * eastKmS) / determinant];
}

/**
 * The normal at the nearest point is along rᵢ / (aᵢ² + t), where Σ (aᵢ rᵢ / (aᵢ² + t))² = 1. That sum is convex and
 * falls with t, so Newton's method climbs to the root from any t at which one term is 1.
 */
function toTriaxialGeodetic(shape: Ellipsoid, pointKm: Vec3): Geodetic {
  const radiiKm = radiiOf(shape);
  const lowest = -(1 - 1e-12) * smallestRadiusKm(shape) ** 2;
  let t = Math.max(lowest, ...radiiKm.map((a, axis) => a * Math.abs(pointKm[axis]) - a * a));
  const normalAt = () => byAxis((axis) => pointKm[axis] / (radiiKm[axis] ** 2 + t));
  for (let pass = 0; pass < 100; pass++) {
    const normal = normalAt();
    const terms = byAxis((axis) => (radiiKm[axis] * normal[axis]) ** 2);
    const slope = terms.reduce((sum, term, axis) => sum + (2 * term) / (radiiKm[axis] ** 2 + t), 0);
    const next = t + (terms[0] + terms[1] + terms[2] - 1) / slope;
    if (!(next > t)) break;
    t = next;
  }
  const normal = normalAt();
  // Deep inside, on the plane of the longer axes, the nearest point is off that plane.
  const shortest = radiiKm.indexOf(smallestRadiusKm(shape));
  const lack = t === lowest ? Math.sqrt(Math.max(0, 1 - dot(normal, stretched(shape, normal)))) : 0;
  const [x, y, z] = addScaled(normal, UNIT_AXES[shortest], lack / radiiKm[shortest]);
  return { latRad: Math.atan2(z, Math.hypot(x, y)), lonRad: Math.atan2(y, x), heightKm: t * Math.hypot(x, y, z) };
}

/** Bowring's (1976) iteration on the reduced latitude. It divides by nothing, so it holds at the poles. */
export function toGeodetic(shape: Ellipsoid, [x, y, z]: Vec3): Geodetic {
  if (shape.sideRadiusKm) return toTriaxialGeodetic(shape, [x, y, z]);
  const { equatorialRadiusKm: a, polarRadiusKm: b } = shape;
  const focal2 = a * a - b * b;
  const fromAxisKm = Math.hypot(x, y);
  let reducedRad = Math.atan2(a * z, b * fromAxisKm);
  let latRad = reducedRad;
  for (let pass = 0; pass < 50; pass++) {
    const across = Math.max(0, fromAxisKm - (focal2 / a) * Math.cos(reducedRad) ** 3);
    const previousRad = latRad;
    latRad = Math.atan2(z + (focal2 / b) * Math.sin(reducedRad) ** 3, across);
    if (pass > 0 && Math.abs(latRad - previousRad) < 1e-15) break;
    reducedRad = Math.atan2(b * Math.sin(latRad), a * Math.cos(latRad));
  }
  const [sine, cosine] = [Math.sin(latRad), Math.cos(latRad)];
  const heightKm = fromAxisKm * cosine + z * sine - Math.hypot(a * cosine, b * sine);
  return { latRad, lonRad: Math.atan2(y, x), heightKm };
}

/** From a body's fixed axes to east, north and up at a latitude and longitude, which may be changing. */
export const fixedToEnu = (latRad: number, lonRad: number, latRateRadS = 0, lonRateRadS = 0): Rotation =>
  compose(rotationZ(Math.PI / 2 + lonRad, lonRateRadS), rotationX(Math.PI / 2 - latRad, -latRateRadS));

/** Where the line from the centre along `direction` meets the surface. */
export function surfaceAlong(shape: Ellipsoid, direction: Vec3): Vec3 {
  const [a, b, c] = radiiOf(shape);
  return scale(direction, 1 / Math.hypot(direction[0] / a, direction[1] / b, direction[2] / c));
}

/** How far along the unit vector `direction` a line is level with the surface below it. Negative if that is behind. */
export function distanceToTangentKm(shape: Ellipsoid, fromKm: Vec3, direction: Vec3): number {
  let distanceKm = -dot(fromKm, direction);
  // Newton's method on the slope. The radius stands for that of curvature, so each pass gains two digits.
  for (let pass = 0; pass < 6; pass++) {
    const pointKm = addScaled(fromKm, direction, distanceKm);
    const { latRad, lonRad } = toGeodetic(shape, pointKm);
    const up = expressInA(fixedToEnu(latRad, lonRad).quaternion, UNIT_Z);
    distanceKm -= dot(up, direction) * norm(pointKm);
  }
  return distanceKm;
}

/** How far along the unit vector `direction` a line from outside meets the surface, if it does. */
export function distanceToSurfaceKm(shape: Ellipsoid, fromKm: Vec3, direction: Vec3): number | undefined {
  const [a, b, c] = radiiOf(shape);
  const [start, step] = [fromKm, direction].map(([x, y, z]): Vec3 => [x / a, y / b, z / c]);
  // The usual b² − ac is a difference of huge squares from far away, and loses kilometres.
  const discriminant = dot(step, step) - norm(cross(start, step)) ** 2;
  const distanceKm = (-dot(start, step) - Math.sqrt(discriminant)) / dot(step, step);
  return distanceKm >= 0 ? distanceKm : undefined;
}
