import { describe, expect, test } from 'vitest';
import { expectNear } from '../../../../tests/support/near.ts';
import { atTime, TEST_EPOCH, testWorld, twoBody } from '../../../../tests/support/world.ts';
import { add, addScaled, cross, dot, norm, scale, unit } from '../../math/vector.ts';
import { answer, parseQuestion } from '../answer.ts';

const SPEED_KM_S = Math.sqrt(398_600.4418 / 7000);
const site = (id, latDeg, lonDeg, heightM = 0, body = 'EARTH') => ({ id, body, latDeg, lonDeg, heightM });

const world = await testWorld({
  sites: [
    site('high', 52, -30, 500_000),
    site('pad', 28.6, -80.6),
    site('kentucky', 36.967, -87.672),
    site('nicaragua', 11.368, -83.102),
  ],
  vehicles: [
    { id: 'sat', model: 'bus', trajectory: twoBody([7000, 0, 0], [0, SPEED_KM_S, 0]) },
    { id: 'other', model: 'bus', trajectory: twoBody([7000, 3, 4], [0, SPEED_KM_S, 0]) },
  ],
});
const ask = (question, of = world) =>
  of.data.store.run(() => answer(of, parseQuestion({ from: 'GCRF', at: TEST_EPOCH, ...question })));

describe('directions', () => {
  test('of an orbit lie along the axes of LVLH, which turns about −Y', async () => {
    const { directions, bodyRateRadS } = await ask({
      to: 'sat/LVLH',
      directions: ['nadir', 'Velocity', 'orbit-normal', 'other'],
    });
    expect(Object.keys(directions)).toEqual(['nadir', 'Velocity', 'orbit-normal', 'other']);
    expectNear(
      Object.values(directions),
      [
        [0, 0, 1],
        [1, 0, 0],
        [0, -1, 0],
        [0.6, -0.8, 0],
      ],
      1e-12,
    );
    expectNear(bodyRateRadS, [0, -SPEED_KM_S / 7000, 0], 1e-15);
  });

  test("to the Sun agree with ERFA's epv00, which is good to a few kilometres", async () => {
    expectNear(
      (await ask({ to: 'GCRF', directions: ['sun'] })).directions.sun,
      [0.9388674921038905, -0.31587391520474745, -0.13693612366273264],
      1e-7,
    );
  });

  test("from a site, nadir is toward the centre and not down the normal, and the velocity is the Earth's spin", async () => {
    const { nadir, velocity } = (await ask({ to: 'pad/NED', directions: ['nadir', 'velocity'] })).directions;
    const latRad = (28.6 * Math.PI) / 180;
    const tiltRad = latRad - Math.atan((1 - 1 / 298.257223563) ** 2 * Math.tan(latRad));
    expectNear(nadir, [Math.sin(tiltRad), 0, Math.cos(tiltRad)], 1e-12);
    expectNear(velocity, [0, 1, 0], 1e-5);
  });

  test('of no length say why while the rest go on, and an unknown one is refused', async () => {
    const { directions, warnings } = await ask({ to: 'ITRF', directions: ['nadir', 'velocity', 'MOON'] });
    expect(directions).toEqual({ nadir: null, velocity: null, MOON: expect.any(Array) });
    expect(warnings).toEqual([
      expect.stringContaining('ITRF has its origin at EARTH'),
      expect.stringContaining('does not move'),
    ]);
    await expect(ask({ to: 'ITRF', directions: ['MON'] })).rejects.toThrow('Nearest: MOON');
  });
});

describe('sunlight', () => {
  const RADII_KM = [6378.137, 6378.137, 6356.752314];

  /** Counts the rays to a grid on the Sun's disc that miss the ellipsoid. All in the Earth's axes. */
  function countRays(fromKm, sunKm) {
    const across = unit(cross(sunKm, [0.3, 0.5, 0.8]));
    const up = unit(cross(sunKm, across));
    const squeezed = (vector) => vector.map((part, axis) => part / RADII_KM[axis]);
    const start = squeezed(fromKm);
    let [all, free] = [0, 0];
    for (let x = -0.9975; x < 1; x += 0.005) {
      for (let y = -0.9975; y < 1; y += 0.005) {
        if (x * x + y * y > 1) continue;
        const ray = unit(
          squeezed(addScaled(add(sunKm, scale(add(scale(across, x), scale(up, y)), 695_700)), fromKm, -1)),
        );
        all++;
        if (dot(start, ray) > 0 || norm(cross(start, ray)) > 1) free++;
      }
    }
    return free / all;
  }

  test.each([
    ['over the equator', [0, 0, 1], 3000, [6350, 6372, 6380, 6388, 6410]],
    ['over the pole', undefined, 3000, [6340, 6350, 6357, 6365, 6378]],
    ['from far out', undefined, 1.5e6, [0, 3000, 9000, 14_000]],
    ['from an orbit of the Sun', undefined, 3e6, [0, 12_000, 25_000]],
  ])('through the penumbra %s is as rays to the disc count it', async (_, square, behindKm, offsetsKm) => {
    const sunKm = await atTime(world, TEST_EPOCH, (moment) => moment.state('SUN', 'EARTH', 'ITRF').positionKm);
    const aside = unit(square ? cross(sunKm, square) : cross(cross(sunKm, [0, 0, 1]), sunKm));
    const found = [];
    for (const offsetKm of offsetsKm) {
      const fromKm = addScaled(scale(aside, offsetKm), unit(sunKm), -behindKm);
      const own = await testWorld({
        vehicles: [{ id: 'eye', model: 'bus', trajectory: { ...twoBody(fromKm, [0.1, 0.2, 0.3]), frame: 'ITRF' } }],
      });
      const { sunlit, warnings } = await ask({ to: 'ICRF@eye', sunlit: true }, own);
      expect(warnings).toEqual([]);
      expect(Math.abs(sunlit - countRays(fromKm, sunKm)), `at ${offsetKm} km`).toBeLessThan(0.002);
      found.push(sunlit);
    }
    expect(found.filter((part) => part > 0.05 && part < 0.95).length).toBeGreaterThan(1);
  });

  // At greatest eclipse, from NASA's Five Millennium Catalog: total, and annular of magnitude 0.9520.
  test('is gone in the total eclipse of 2017, a ring in the annular one of 2023, and gone at night', async () => {
    const at = async (id, time) => (await ask({ to: `${id}/ENU`, at: time, sunlit: true })).sunlit;
    expect(await at('kentucky', '2017-08-21T18:25:32Z')).toBe(0);
    expect(await at('nicaragua', '2023-10-14T17:59:32Z')).toBeCloseTo(1 - 0.952 ** 2, 2);
    expect(await at('pad', '2020-02-29T17:00:00Z')).toBe(1);
    expect(await at('pad', '2020-02-29T05:00:00Z')).toBe(0);
  });
});

describe('a ray', () => {
  test('down the normal meets the ground under its site, from the ground too', async () => {
    const place = async (to) => Object.values((await ask({ to, ray: [0, 0, 1e-200] })).intercept);
    expect(await place('high/NED')).toEqual(['EARTH', ...[52, -30, 500].map((part) => expect.closeTo(part, 8))]);
    expect(await place('pad/NED')).toEqual(['EARTH', ...[28.6, -80.6, 0].map((part) => expect.closeTo(part, 8))]);
  });

  test('off nadir, in the plane of the equator, obeys the law of sines', async () => {
    const [offRad, radiusKm] = [0.7, 6378.137];
    const { intercept } = await ask({ to: 'ITRF@sat', ray: [0, 0, 1] });
    expect(intercept).toBeNull();
    const over = await testWorld({ sites: [site('s', 0, 10, 1000 * (7000 - radiusKm))] });
    const hit = (await ask({ to: 's/NED', ray: [0, Math.sin(offRad), Math.cos(offRad)] }, over)).intercept;
    const centralRad = Math.asin((7000 * Math.sin(offRad)) / radiusKm) - offRad;
    expectNear(
      [hit.latDeg, hit.lonDeg, hit.rangeKm],
      [0, 10 + (centralRad * 180) / Math.PI, (radiusKm * Math.sin(centralRad)) / Math.sin(offRad)],
      1e-8,
    );
  });

  test('from under the ellipsoid meets the Sun by day, and by night says why it meets nothing', async () => {
    const low = await testWorld({ sites: [site('cape', 28.6, -80.6, -26)] });
    const towardSun = async (at) => {
      const { directions } = await ask({ to: 'cape/NED', at, directions: ['SUN'] }, low);
      return ask({ to: 'cape/NED', at, ray: directions.SUN }, low);
    };
    expect(await towardSun('2020-02-29T17:00:00Z')).toMatchObject({ intercept: { body: 'SUN' }, warnings: [] });
    expect(await towardSun('2020-02-29T05:00:00Z')).toMatchObject({
      intercept: null,
      warnings: [expect.stringContaining('cape/NED is under the ellipsoid of the Earth')],
    });
  });

  test('at the centre of a far sphere falls short of it by its radius', async () => {
    const { originKm } = await ask({ to: 'GCRF@PLUTO' });
    const { intercept } = await ask({ to: 'GCRF', ray: originKm });
    expect(norm(originKm) - intercept.rangeKm).toBeCloseTo(1188.3, 4);
  });

  test('meets another body, and is refused with no length', async () => {
    const { originKm } = await ask({ from: 'EM-ROT', to: 'EM-ROT@MOON' });
    expect((await ask({ to: 'EM-ROT', ray: [1, 0, 0] })).intercept).toMatchObject({
      body: 'MOON',
      rangeKm: expect.closeTo(originKm[0] - 1737.4, 6),
    });
    await expect(ask({ to: 'GCRF', ray: [0, 0, 0] })).rejects.toThrow('no length');
  });
});
