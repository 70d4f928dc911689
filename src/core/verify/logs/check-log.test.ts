import { Quaternion, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { CIRCLING_VEHICLE, lvlhHold } from '../../../../tests/support/attitude-log.ts';
import { along, logText, noise, tumble, turn, written } from '../../../../tests/support/measured-log.ts';
import { TEST_EPOCH, testWorld } from '../../../../tests/support/world.ts';
import { QUATERNION_STYLES } from '../readings.ts';
import { checkLog } from './check-log.ts';
import { readHistory } from './read-history.ts';

const world = await testWorld({ vehicles: [CIRCLING_VEHICLE] });
const XYZ = ['+X', '+Y', '+Z'];

async function checked(header, count, cellsAt, { stepS = 1, vehicle = undefined } = {}) {
  const bytes = new TextEncoder().encode(logText(header, count, cellsAt, { stepS, start: TEST_EPOCH }));
  const measures = { rates: 'auto', sun: 'auto', nadir: 'auto' };
  const { history } = await readHistory(world, { name: 'log.csv', bytes, choices: {} }, 'any', { measures });
  return checkLog(world, history, { vehicle });
}
const gyros = async (cellsAt, options) =>
  (await checked('q1,q2,q3,q4,gyro_x,gyro_y,gyro_z', 300, cellsAt, options)).checks.rates;
const inBody = (attitude, vector) => vector.clone().applyQuaternion(attitude.clone().invert());

describe('gyros', () => {
  const slips = [
    XYZ,
    ['+X', '-Y', '+Z'],
    ['+Y', '+X', '+Z'],
    ['+Y', '-X', '+Z'],
    ['+Z', '+X', '+Y'],
    ['-X', '-Y', '-Z'],
  ];
  test.each(QUATERNION_STYLES.flatMap((style) => slips.map((axes, seed) => [style, axes, seed])))(
    '%o with %o is found through noise, sign flips and glitches',
    async (style, axes, seed) => {
      const random = noise(seed);
      const [unit, perRad] = seed % 2 ? ['deg/s', 180 / Math.PI] : ['rad/s', 1];
      const { found, alternatives } = await gyros((timeS, row) => {
        const { attitude, rateRadS } = tumble(row === 77 ? 0 : timeS);
        const parts = written(attitude, style).map((part) => (row % 7 ? part : -part) + 1e-4 * random());
        return [
          ...parts,
          ...along(axes, rateRadS).map((rate) => (row === 200 ? 99 : perRad * (rate + 1e-4 * random()))),
        ];
      });
      expect(found.unit).toBe(unit);
      expect(found.residual / perRad).toBeLessThan(3e-4);
      // Every reading has one twin, and with a single slip or none the planted one is the simpler.
      expect(alternatives).toHaveLength(1);
      expect(seed < 3 ? [found] : [found, ...alternatives]).toContainEqual(expect.objectContaining({ ...style, axes }));
    },
  );

  test('a twin that is as simple is not passed over', async () => {
    const outcomeWith = async (axes) =>
      (
        await gyros((timeS) => [
          ...written(tumble(timeS).attitude, QUATERNION_STYLES[1]),
          ...along(axes, tumble(timeS).rateRadS),
        ])
      ).outcome;
    expect([await outcomeWith(XYZ), await outcomeWith(['+X', '-Y', '+Z'])]).toEqual(['explained', 'ambiguous']);
  });

  test('a header that names the scalar settles the twin', async () => {
    const cellsAt = (timeS) => [
      ...written(tumble(timeS).attitude, { order: 'scalar-last' }),
      ...along(['-Z', '+Y', '+X'], tumble(timeS).rateRadS),
    ];
    const { found } = (await checked('qx,qy,qz,qw,wx,wy,wz', 100, cellsAt)).checks.rates;
    expect(found).toMatchObject({ order: 'scalar-last', direction: 'frame-to-body', axes: ['-Z', '+Y', '+X'] });
  });

  test('a spin about one axis leaves the other two open', async () => {
    const { outcome, verdict } = await gyros((timeS) => [
      ...written(turn([1, 2, 3], 1).multiply(turn([0, 0, 1], 0.05 * timeS))),
      0,
      0,
      0.05,
    ]);
    expect(outcome).toBe('ambiguous');
    expect(verdict).toMatch(/leaves open the axis of gyro_x and the axis of gyro_y\. A turn about each/);
  });

  const measuring =
    (measure, pace = 1) =>
    (timeS) => [...written(tumble(timeS, pace).attitude), ...measure(tumble(timeS, pace)).toArray()];
  test.each([
    ['a bias', ({ rateRadS }) => rateRadS.add(new Vector3(0.004, 0, -0.002)), /read high by 0\.004, .*−0\.002 rad\/s/],
    [
      'a turning reference',
      ({ attitude, rateRadS }) => rateRadS.add(inBody(attitude, new Vector3(0, -0.0011, 0))),
      /turns once in 95 min/,
    ],
    [
      'rates in the reference',
      ({ attitude, rateRadS }) => rateRadS.applyQuaternion(attitude),
      /along the reference’s \+X, \+Y, \+Z/,
    ],
  ])('%s is named', async (_, measure, note) => {
    expect((await gyros(measuring(measure))).notes.join(' ')).toMatch(note);
  });

  test.each([
    [measuring(({ rateRadS }) => rateRadS.multiplyScalar(1.2)), /rms\. The gyros read 20% too large\.$/],
    [
      measuring(({ rateRadS }) => rateRadS.applyQuaternion(turn([1, 1, 0], Math.PI / 18))),
      /rms\. The gyros lie at least 10° from these axes\.$/,
    ],
  ])('a scale error or a slant that still fits is named (%#)', async (cellsAt, verdict) => {
    expect(await gyros(cellsAt)).toMatchObject({ verdict: expect.stringMatching(verdict), found: { axes: XYZ } });
  });

  test('a quarter turn of the sensor is simpler than two slips of the quaternion and a cycle of the axes', async () => {
    const axes = ['+Y', '-X', '+Z'];
    const { found } = await gyros((timeS) => [
      ...written(tumble(timeS).attitude),
      ...along(axes, tumble(timeS).rateRadS),
    ]);
    expect(found).toMatchObject({ ...QUATERNION_STYLES[0], axes });
  });

  test('columns that the header numbers backward are read by their names', async () => {
    const cellsAt = (timeS) => [...written(tumble(timeS).attitude).toReversed(), ...tumble(timeS).rateRadS.toArray()];
    const { found } = (await checked('q4,q3,q2,q1,wx,wy,wz', 100, cellsAt)).checks.rates;
    expect(found).toMatchObject({ ...QUATERNION_STYLES[0], axes: XYZ });
  });

  test.each([
    ['counts', measuring(({ rateRadS }) => rateRadS.multiplyScalar(18_000 / Math.PI)), /one unit is 0\.01 deg\/s/],
    [
      'a slanted mount',
      measuring(({ rateRadS }) => rateRadS.applyQuaternion(turn([1, 1, 0], 0.7))),
      /mounted at an angle/,
    ],
    ['coarse rows', measuring(({ rateRadS }) => rateRadS, 150), /too coarse/],
    ['a still vehicle', (timeS) => [1, 0, 0, 0, 1e-5 * Math.sin(timeS), 0, 0], /hardly turn/],
  ])('%s gets no explanation, but a reason', async (_, cellsAt, reason) => {
    expect(await gyros(cellsAt)).toMatchObject({ outcome: 'unexplained', verdict: expect.stringMatching(reason) });
  });

  test('unrelated columns get no explanation', { timeout: 60_000 }, async () => {
    for (let seed = 1; seed <= 12; seed++) {
      const random = noise(seed);
      const other = (timeS) =>
        seed % 2 ? tumble(timeS + 90 * seed, 1.3).rateRadS.toArray() : [0, 0, 0].map(() => 0.03 * random());
      expect((await gyros((timeS) => [...written(tumble(timeS).attitude), ...other(timeS)])).found).toBeUndefined();
    }
  });
});

/** At the test's epoch, by the Astronomical Almanac's short formula: ecliptic longitude 339.8° in the axes of J2000. */
const SUN = new Vector3(1, 0, 0).applyQuaternion(
  turn([1, 0, 0], 0.40909).multiply(turn([0, 0, 1], (339.8 * Math.PI) / 180)),
);
const nadirAt = (timeS) => new Vector3(0, 0, 1).applyQuaternion(lvlhHold(timeS, 0, 0, 0));

describe.each(QUATERNION_STYLES)('%o', (style) => {
  const axes = ['+Z', '-Y', '+X'];
  test('is found from a Sun vector of any length, through eclipse, with no trajectory', async () => {
    const random = noise(3);
    const { checks } = await checked('q1,q2,q3,q4,sun_x,sun_y,sun_z', 200, (timeS, row) => {
      const { attitude } = tumble(timeS);
      return [
        ...written(attitude, style),
        ...along(axes, inBody(attitude, SUN)).map((part) => (row > 130 ? 0 : 900 * part) + 9 * random()),
      ];
    });
    expect(checks.sun).toMatchObject({ outcome: 'explained', found: { ...style, axes } });
    expect(checks.sun.found.residualDeg).toBeLessThan(1);
  });

  test('is found from a nadir vector', async () => {
    const cellsAt = (timeS) => [
      ...written(tumble(timeS).attitude, style),
      ...along(axes, inBody(tumble(timeS).attitude, nadirAt(timeS))),
    ];
    const { checks } = await checked('q1,q2,q3,q4,nadir1,nadir2,nadir3', 100, cellsAt, { stepS: 10, vehicle: 'sat' });
    expect(checks.nadir).toMatchObject({ outcome: 'explained', found: { ...style, axes } });
  });

  test.each([
    ['sun', () => SUN],
    ['nadir', nadirAt],
  ])('is found from a stretch in which a slanted axis spins on %s', async (target, directionAt) => {
    const axis = new Vector3(0.6, 0, -0.8);
    const attitudeAt = (timeS, row) =>
      row < 150 || row > 250
        ? tumble(timeS).attitude
        : new Quaternion().setFromUnitVectors(axis, directionAt(timeS)).multiply(turn(axis.toArray(), 0.004 * timeS));
    const { outcome, readings, stretches } = await checked(
      'q1,q2,q3,q4',
      400,
      (timeS, row) => written(attitudeAt(timeS, row), style),
      { stepS: 20, vehicle: 'sat' },
    );
    expect({ outcome, reading: readings[0] }).toMatchObject({ outcome: 'explained', reading: style });
    expect(stretches.pointings[0]).toMatchObject({
      target,
      bodyVector: axis.toArray().map((part) => expect.closeTo(part, 1)),
    });
  });
});

test('a vector that is not the Sun gets no explanation', async () => {
  const cellsAt = (timeS) => [
    ...written(tumble(timeS).attitude),
    ...inBody(tumble(timeS).attitude, new Vector3(0.5, 0.6, 0.62)).toArray(),
  ];
  expect((await checked('q1,q2,q3,q4,sun_x,sun_y,sun_z', 200, cellsAt)).checks.sun.outcome).toBe('unexplained');
});

test('tumbles, and slews between unrelated holds, tell nothing', { timeout: 60_000 }, async () => {
  for (let seed = 1; seed <= 10; seed++) {
    const random = noise(seed);
    const holds = Array.from({ length: 14 }, () => new Quaternion(random(), random(), random(), random()).normalize());
    const slewing = (row) =>
      holds[Math.floor(row / 30)].clone().slerp(holds[Math.floor(row / 30) + 1], Math.min(1, (row % 30) / 15));
    const cellsAt = (timeS, row) =>
      written(seed % 2 ? slewing(row) : holds[0].clone().multiply(tumble(timeS, seed / 40).attitude));
    expect((await checked('q1,q2,q3,q4', 390, cellsAt, { stepS: 20, vehicle: 'sat' })).outcome).toBe('unexplained');
  }
});

test('a spin about a fixed direction is seen, and is the same under all four readings', async () => {
  const { outcome, stretches } = await checked('q1,q2,q3,q4', 200, (timeS) =>
    written(turn([1, 2, 3], 1).multiply(turn([0, 1, 0], 0.05 * timeS))),
  );
  expect({ outcome, fixed: stretches.fixed }).toMatchObject({
    outcome: 'unexplained',
    fixed: { startS: 0, stopS: 199 },
  });
});
