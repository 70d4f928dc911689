import { aboutAxis } from '../../math/quaternion.ts';
import { toRadians } from '../../math/units.ts';
import { type Vec3, ZERO } from '../../math/vector.ts';
import type { FixedFrame, VehicleModel } from '../model.ts';
import { AT_NOMINAL_CENTRE_OF_MASS, COMPLETES_THE_SET } from './card-phrases.ts';

const GIMBAL_RADIUS_M = 0.9;
const GIMBAL_Z_M = -1.4;
/** From 625 km up, this passes about 115 km over the limb. */
const LIMB_ELEVATION_RAD = toRadians(22);

/** TIDI's telescopes: the memo's azimuths and packages, and a nominal gimbal at each corner of the zenith deck. */
export const TIDI_TELESCOPES = [45, 135, 225, 315].map((azimuthDeg, index) => {
  const azimuthRad = toRadians(azimuthDeg);
  const gimbalM: Vec3 = [GIMBAL_RADIUS_M * Math.cos(azimuthRad), GIMBAL_RADIUS_M * Math.sin(azimuthRad), GIMBAL_Z_M];
  return { number: index + 1, packageId: `A30${index}`, azimuthDeg, gimbalM };
});

const telescopeFrames = TIDI_TELESCOPES.map(
  ({ number, packageId, azimuthDeg, gimbalM }): FixedFrame => ({
    name: `TELESCOPE-${number}`,
    title: `TIDI telescope ${number} (${packageId})`,
    hint: `azimuth ${azimuthDeg}°`,
    axes: [
      `along the telescope's nominal azimuth, ${azimuthDeg}° from BODY's X toward its Y`,
      COMPLETES_THE_SET,
      "parallel to BODY's Z; elevation is positive toward it",
    ],
    originText: 'where the gimbal axis meets the optical axis (nominal)',
    definition: `Rz(${azimuthDeg}°) from BODY`,
    sources: [{ standard: 'TIDI', place: '3.5', name: `Telescope ${number}`, on: 'timed' }],
    remarks: [
      'The line of sight is (cos α′ cos ε, sin α′ cos ε, sin ε), for an azimuth offset α′ and an elevation ε.',
      "The memo does not give the telescope's place on the spacecraft, so it is nominal.",
    ],
    prominent: true,
    bodyToFrame: aboutAxis(2, toRadians(azimuthDeg)),
    originM: gimbalM,
  }),
);

export const TIMED: VehicleModel = {
  name: 'timed',
  title: 'TIMED',
  yUp: false,
  sequence: '123',
  radiusM: { default: 6 },
  centreOfMassM: ZERO,
  body: {
    title: 'TIMED spacecraft',
    hint: 'spacecraft',
    axes: ['along the roll axis, toward the front', 'along the pitch axis', 'along the yaw axis, nominally to nadir'],
    originText: AT_NOMINAL_CENTRE_OF_MASS,
    sources: [{ standard: 'TIDI', place: '3.4', name: 'Spacecraft', on: 'timed' }],
    errata: [
      {
        standard: 'TIDI',
        place: '3.4',
        says: 'The reference plane holds the roll and yaw axes.',
        problem: "The telescopes' azimuths lie in that plane, yet equation 11 turns them about Z, the yaw axis.",
        reading: 'The reference plane holds the roll and pitch axes.',
      },
      {
        standard: 'TIDI',
        place: 'eq. 10',
        says: 'The small-angle matrix has roll in its corners and pitch beside the last diagonal element.',
        problem: 'Equation 9, for small angles, has them the other way round.',
        reading: 'Equation 9 holds.',
      },
    ],
    prominent: true,
  },
  frames: telescopeFrames,
  features: [
    ...TIDI_TELESCOPES.map(({ number, gimbalM }) => ({
      label: `Telescope ${number}`,
      positionM: gimbalM,
      sensor: `TELESCOPE-${number}`,
    })),
    { label: 'Front', positionM: [0.7, 0, 0] },
  ],
  sensors: TIDI_TELESCOPES.map(({ number }) => ({
    name: `TELESCOPE-${number}`,
    title: `TIDI telescope ${number}`,
    boresight: [Math.cos(LIMB_ELEVATION_RAD), 0, Math.sin(LIMB_ELEVATION_RAD)],
    halfAnglesDeg: [1.25, 0.025],
    remark: "TIDI's field of 2.5° by 0.05° and its elevation of 22° are nominal: the memo gives neither.",
  })),
  ports: { base: { positionM: [0, 0, 1.3], outward: [0, 0, 1] } },
  nominal:
    "The telescopes' azimuths are the TIDI memo's. Their places, the centre of mass and all dimensions are nominal.",
};
