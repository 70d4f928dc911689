import type { EulerSequence } from '../math/euler.ts';
import type { Quaternion } from '../math/quaternion.ts';
import type { State } from '../math/rotation.ts';
import { atRest, NO_ROTATION, rotationX } from '../math/rotation.ts';
import { clamp, KM_PER_M } from '../math/units.ts';
import type { Vec3 } from '../math/vector.ts';
import { addScaled, scale, ZERO } from '../math/vector.ts';
import type { Attitude } from '../motion/motion.ts';
import type { FrameDescription } from '../tree/description.ts';

/** A frame bolted to a vehicle. */
export interface FixedFrame extends Omit<FrameDescription, 'motion'> {
  readonly bodyToFrame: Quaternion;
  /** In BODY. `centre-of-mass` follows the centre of mass as it moves. */
  readonly originM: Vec3 | 'centre-of-mass';
  /** Where the origin lies off the vehicle: the point on the vehicle, in BODY, that it is measured from. */
  readonly datum?: { readonly positionM: Vec3; readonly label: string };
}

/** A visible thing that defines an axis or an origin. */
export interface Feature {
  readonly label: string;
  /** In BODY. */
  readonly positionM: Vec3;
  /** The configurations that have it. Omitted when all do. */
  readonly configurations?: readonly string[];
  /** For one on a solar array: the point in BODY that the array turns about. */
  readonly pivotM?: Vec3;
  /** The model's sensor that it is, whose own label names it while that is drawn. */
  readonly sensor?: string;
}

/** Solar arrays turn by α about BODY's Y, and then by β about X as that leaves it. With both at 0, the cells face −Z. */
export interface ArrayDrive {
  /** The angles at which the shape is built. */
  readonly restRad: readonly [alpha: number, beta: number];
  readonly mostBetaRad: number;
}

/** An instrument's rectangular field of view, in the model's frame of the same name. */
interface ModelSensor {
  readonly name: string;
  readonly title: string;
  readonly boresight: Vec3;
  /** Toward the frame's Y, and across that. */
  readonly halfAnglesDeg: readonly [number, number];
  /** What about it is nominal. */
  readonly remark: string;
}

/** A place where a vehicle mates with another, or meets the ground or the sea. */
export interface Port {
  /** In BODY. */
  readonly positionM: Vec3;
  /** The unit vector in BODY toward what it meets. Two mated ports share a position and face each other. */
  readonly outward: Vec3;
}

/** The facts of a kind of vehicle. The scene draws its shape, in BODY and in metres. */
export interface VehicleModel {
  readonly name: string;
  readonly title: string;
  /** BODY's Y is up and its Z right, as ISO has it. Otherwise Y is the lateral axis. */
  readonly yUp: boolean;
  /** The sequence that its standard uses, where that is not PYR. */
  readonly sequence?: EulerSequence;
  /** The radius about the centre of mass that holds it, for each configuration. The first is the default. */
  readonly radiusM: Readonly<Record<string, number>>;
  /** In BODY: zero where BODY's origin is the centre of mass. */
  readonly centreOfMassM: Vec3;
  /** How far the centre of mass moves from there as propellant burns, evenly over `durationS` from the epoch. */
  readonly centreOfMassShift?: { readonly offsetM: Vec3; readonly durationS: number };
  readonly body: Omit<FrameDescription, 'motion' | 'name' | 'definition'>;
  /** All but BODY. */
  readonly frames: readonly FixedFrame[];
  readonly features: readonly Feature[];
  readonly sensors?: readonly ModelSensor[];
  /** For arrays that follow the Sun. */
  readonly arrayDrive?: ArrayDrive;
  readonly ports: Readonly<Record<string, Port>>;
  /** Says which dimensions are nominal. Shown on the screen. */
  readonly nominal: string;
}

/** The centre of mass in BODY, `elapsedS` after the scenario's epoch. */
export function centreOfMassInBody({ centreOfMassM, centreOfMassShift }: VehicleModel, elapsedS: number): State {
  if (!centreOfMassShift) return atRest(scale(centreOfMassM, KM_PER_M));
  const { offsetM, durationS } = centreOfMassShift;
  const progress = clamp(elapsedS / durationS, 0, 1);
  return {
    positionKm: scale(addScaled(centreOfMassM, offsetM, progress), KM_PER_M),
    velocityKmS: progress > 0 && progress < 1 ? scale(offsetM, KM_PER_M / durationS) : ZERO,
  };
}

/** Nose forward and top up: along LVLH, or along AR on TIMED. */
export function defaultAttitude(model: VehicleModel): Attitude {
  const referenceToBody = model.yUp ? rotationX(-Math.PI / 2) : NO_ROTATION;
  return { reference: model.name === 'timed' ? 'AR' : 'LVLH', rotationAt: () => referenceToBody };
}
