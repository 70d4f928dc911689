import { describe, expect, test } from 'vitest';
import { after, craftWorld, differencedTurn } from '../../../tests/support/motion.ts';
import { expectNear } from '../../../tests/support/near.ts';
import { twoBody } from '../../../tests/support/world.ts';
import cspice from '../../../tests/vectors/pointing-laws.json' with { type: 'json' };
import { withoutPart, withPart } from '../editing/change-part.ts';
import { expressInB, toDcm } from '../math/quaternion.ts';
import { dot, unit } from '../math/vector.ts';
import { addSeconds } from '../time/instant.ts';
import { sweepOf } from '../tree/sweep.ts';

const law = (axis, target, secondAxis, secondTarget) => ({
  type: 'pointing',
  primary: { axis, target },
  secondary: { axis: secondAxis, target: secondTarget },
});
const RADIUS_KM = 7000;
const SPEED_KM_S = Math.sqrt(398_600.4418 / RADIUS_KM);
const RATE_RAD_S = SPEED_KM_S / RADIUS_KM;
const EQUATORIAL = twoBody([RADIUS_KM, 0, 0], [0, SPEED_KM_S, 0]);
const flying = (attitude, rest = {}, trajectory = EQUATORIAL) => craftWorld({ trajectory, attitude }, rest);
const body = (world, atS, from = 'ICRF') => after(world, atS, (moment) => moment.rotation(from, 'craft/BODY'));
const warnings = async (world, atS) => {
  const { notes } = await after(world, atS, (moment) => moment.withNotes(() => moment.rotation('ICRF', 'craft/BODY')));
  return notes.filter(({ kind }) => kind === 'warning').map(({ text }) => text);
};
const SITE = { id: 'station', body: 'EARTH', latDeg: 48, lonDeg: 11, heightM: 600 };
const HELD = { type: 'quaternion', reference: 'ICRF', quaternion: [1, 0, 0, 0] };

describe('against CSPICE’s twovxf, about Mars', () => {
  const aboutMars = (state) => twoBody(state.slice(0, 3), state.slice(3), 'MARS');
  test.each(cspice.cases)('$primary, $secondary at $atS s', async ({ primary, secondary, atS, dcm, rateRadS }) => {
    const world = await flying(
      { type: 'pointing', primary, secondary },
      {
        epoch: '2000-01-01T12:00:00 TDB',
        vehicles: [{ id: 'relay', model: 'generic', trajectory: aboutMars(cspice.relay) }],
      },
      aboutMars(cspice.state),
    );
    const { quaternion, angularVelocityRadS } = await body(world, atS);
    expectNear(toDcm(quaternion), dcm, 1e-9);
    expectNear(angularVelocityRadS, rateRadS, 1e-12);
  });
});

describe('closed forms', () => {
  test('yaw steering follows atan(tan β / sin μ), and its rate', async () => {
    const betaRad = 0.3;
    const world = await flying(law('+Z', 'nadir', '+X', { raDeg: 180, decDeg: (betaRad * 180) / Math.PI }));
    for (const atS of [0, 700, 2900, 4000]) {
      // Bar-Sever (1996), with μ counted from orbit midnight.
      const [sine, cosine, tangent] = [Math.sin(RATE_RAD_S * atS), Math.cos(RATE_RAD_S * atS), Math.tan(betaRad)];
      const yawRad = Math.atan2(-tangent, sine);
      const { quaternion, angularVelocityRadS } = await body(world, atS, 'craft/LVLH');
      expectNear(toDcm(quaternion)[0], [Math.cos(yawRad), Math.sin(yawRad), 0], 1e-12);
      expectNear(angularVelocityRadS, [0, 0, (RATE_RAD_S * tangent * cosine) / (sine ** 2 + tangent ** 2)], 1e-14);
    }
  });

  test('toward the Sun, it keeps the arrays’ axis square to the Sun', async () => {
    const world = await flying(law('+Z', 'nadir', '+X', 'Sun'));
    const sun = await after(world, 900, (moment) => unit(moment.state('SUN', 'craft', 'craft/BODY').positionKm));
    expect(sun[1]).toBeCloseTo(0, 12);
    expect(sun[0]).toBeGreaterThan(0);
  });

  test('a polar orbit yaws by atan(ω / n) at the equator to follow the ground', async () => {
    const polar = { ...twoBody([RADIUS_KM, 0, 0], [0, 0, SPEED_KM_S]), frame: 'CIRS' };
    const world = await flying(law('+Z', 'nadir', '+X', 'ground-velocity'), {}, polar);
    const [x] = toDcm((await body(world, 0, 'craft/LVLH')).quaternion);
    expect(Math.atan2(x[1], x[0])).toBeCloseTo(-Math.atan(7.292115e-5 / RATE_RAD_S), 6);
  });

  test('any two body vectors will do, of any length and at any angle', async () => {
    const world = await flying(law([0, 3, 4], 'nadir', [1, 0, 1], 'orbit-normal'));
    const { quaternion } = await body(world, 0);
    expectNear(expressInB(quaternion, [-1, 0, 0]), [0, 0.6, 0.8], 1e-14);
    // The part of (1, 0, 1) that is square to the primary axis.
    expectNear(expressInB(quaternion, [0, 0, 1]), unit([1, -0.48, 0.36]), 1e-14);
  });

  test('a site and its latitude and longitude are one target', async () => {
    const { id: _, ...place } = SITE;
    const [named, placed] = await Promise.all(
      ['Station', place].map(async (target) =>
        body(await flying(law('+Z', target, '+X', 'MOON'), { sites: [SITE] }), 50),
      ),
    );
    expectNear(toDcm(named.quaternion), toDcm(placed.quaternion), 1e-13);
    expectNear(named.angularVelocityRadS, placed.angularVelocityRadS, 1e-15);
  });

  test.each(['EARTH', 'MOON', 'JUPITER'])('the rate is the derivative, over the pole of %s too', async (center) => {
    const radiusKm = { EARTH: 7000, MOON: 1900, JUPITER: 90_000 }[center];
    const frame = { EARTH: 'ITRF', MOON: 'LMEBF', JUPITER: 'ICRF' }[center];
    const path = {
      ...twoBody([0, 0, radiusKm], [{ EARTH: 7.6, MOON: 1.7, JUPITER: 38 }[center], 0, 0.1], center),
      frame,
    };
    const world = await flying(law('+Z', 'geodetic-nadir', [1, 1, 0], 'ground-velocity'), {}, path);
    for (const atS of [0, 800]) {
      const differenced = await after(world, atS, (moment) => differencedTurn(moment, 'ICRF', 'craft/BODY', 0.1));
      expectNear((await body(world, atS)).angularVelocityRadS, differenced, 1e-10);
    }
  });
});

test('a law can be a leg of a sequence, and BODY’s card says each', async () => {
  const world = await flying({ type: 'sequence', legs: [HELD, { ...law('-Y', 'SUN', '+X', 'velocity'), fromS: 60 }] });
  expectNear(toDcm((await body(world, 59)).quaternion)[1], [0, 1, 0], 1e-15);
  const sun = await after(world, 61, (moment) => unit(moment.state('SUN', 'craft', 'craft/BODY').positionKm));
  expect(dot(sun, [0, -1, 0])).toBeCloseTo(1, 14);
  expect(world.tree.frame('craft/BODY').axes.entry.definition).toBe(
    'At first, it is given from ICRF. From 60 s after the epoch, −Y points at the Sun, and +X as nearly as it can along the inertial velocity',
  );
});

describe('bad laws', () => {
  const rider = {
    id: 'rider',
    model: 'generic',
    trajectory: { type: 'mounted', on: 'craft/BODY', offsetM: [9, 0, 0] },
  };
  const later = (leg) => ({ type: 'sequence', legs: [HELD, { ...leg, fromS: 600 }] });
  test.each([
    [law('up', 'nadir', '+X', 'SUN'), 'primary.axis: Use +X, -X'],
    [law('+Z', 'craft', '+X', 'SUN'), 'primary.target: A vehicle cannot point at itself'],
    [law('+Z', 'nadir', '+X', 'SUM'), 'secondary.target: Unknown target "SUM". Nearest: SUN'],
    [
      law('+Z', 'geodetic nadir', '+X', 'SUN'),
      'primary.target: Unknown target "geodetic nadir". Nearest: geodetic-nadir',
    ],
    [law('+Z', { latDeg: 91, lonDeg: 0 }, '+X', 'SUN'), 'primary.target.latDeg: It must be at most 90'],
    [law('+Z', { latDeg: 1 }, '+X', 'SUN'), 'primary.target: Use a name, {latDeg, lonDeg}'],
    [law('+Z', { latDeg: 1, lonDeg: 0, body: 'MOOM' }, '+X', 'SUN'), 'primary.target.body: Unknown body'],
    [law('+Z', 'rider', '+X', 'SUN'), 'primary.target: craft cannot point at rider. A cycle'],
    [later(law('+Z', 'SUN', '+X', 'rider')), 'legs[1].secondary.target: craft cannot point at rider. A cycle'],
    [later(law('+Z', 'nobody', '+X', 'SUN')), 'legs[1].primary.target: Unknown target'],
  ])('%j is refused', async (attitude, message) => {
    await expect(flying(attitude, { vehicles: [rider] })).rejects.toThrow(`vehicles[0].attitude.${message}`);
  });

  test.each([
    [law('+Z', 'nadir', '-Z', 'SUN'), 'secondary.axis: It is parallel to the primary axis'],
    [law([1, 2, 3], 'nadir', [2, 4, 6], 'SUN'), 'secondary.axis: It is parallel'],
    [law([0, 0, 0], 'nadir', '+X', 'SUN'), 'primary.axis: It must not be zero'],
  ])('%j says why it gives no attitude, and the rest go on', async (attitude, message) => {
    const world = await flying(later(attitude));
    await expect(body(world, 601)).rejects.toThrow(`craft has no attitude: its law has a faulty ${message}`);
    expectNear(toDcm((await body(world, 599)).quaternion)[1], [0, 1, 0], 1e-15);
    const alone = await flying(attitude);
    await expect(body(alone, 0)).rejects.toThrow(message);
    expectNear(
      toDcm((await after(alone, 0, (moment) => moment.rotation('ICRF', 'craft/LVLH'))).quaternion)[2],
      [-1, 0, 0],
      1e-15,
    );
  });

  test('a direction that is also an ID is refused', async () => {
    const sites = [{ ...SITE, id: 'Nadir' }];
    await expect(flying(law('+Z', 'nadir', '+X', 'SUN'), { sites })).rejects.toThrow('is a direction, and also the ID');
  });

  test('two vehicles may point at each other', async () => {
    const trajectory = twoBody([0, RADIUS_KM, 0], [0, 0, SPEED_KM_S]);
    const vehicles = [{ id: 'mate', model: 'generic', trajectory, attitude: law('+X', 'craft', '+Z', 'nadir') }];
    const world = await flying(law('+X', 'mate', '+Z', 'nadir'), { vehicles });
    expectNear(toDcm((await body(world, 100, 'mate/BODY')).quaternion)[0], [-1, 0, 0], 1e-14);
  });

  test('parallel targets leave that instant undefined, nearly parallel ones warn, and the rest goes on', async () => {
    const world = await flying(law('+Z', 'nadir', '+X', { raDeg: 0, decDeg: 0 }));
    await expect(body(world, 0)).rejects.toThrow(
      'craft has no attitude: its two targets, nadir and right ascension 0°, declination 0°, are parallel at this time.',
    );
    await after(world, 0, (moment) => moment.rotation('ICRF', 'craft/LVLH'));
    const degreeS = Math.PI / 180 / RATE_RAD_S;
    expect(await warnings(world, 0.99 * degreeS)).toEqual([expect.stringContaining('within 1° of parallel')]);
    expect(await warnings(world, 1.01 * degreeS)).toEqual([]);
  });

  test('a sweep follows the swift turn at noon, and keeps its warning', async () => {
    const world = await flying(law('+Z', 'nadir', '+X', { raDeg: 20, decDeg: 0.01 }));
    const sweep = sweepOf(world.tree);
    const turn = (moment) => moment.withNotes(() => toDcm(moment.rotation('ICRF', 'craft/BODY').quaternion));
    for (let atS = 0; atS < 600; atS += 0.5) {
      const instant = addSeconds(world.epoch, atS);
      const [swept, exact] = [sweep, world.tree].map((source) => turn(source.at(instant)));
      expectNear(swept.value, exact.value, 1e-10);
      expect(swept.notes).toEqual(exact.notes);
    }
  });

  test('a target in the same place has no direction', async () => {
    const vehicles = [{ id: 'twin', model: 'generic', trajectory: EQUATORIAL }];
    await expect(body(await flying(law('+Z', 'twin', '+X', 'SUN'), { vehicles }), 5)).rejects.toThrow('has no length');
  });
});

test('a target follows its site’s new name, and the law goes with the site', async () => {
  const { scenario } = await flying(law('+Z', 'station', '+X', 'velocity'), { sites: [SITE] });
  const renamed = withPart(scenario, 'sites', 'station', { ...scenario.sites[0], id: 'dish' });
  expect(renamed.vehicles[0].attitude).toEqual(law('+Z', 'dish', '+X', 'velocity'));
  const { scenario: left, losses } = withoutPart(scenario, scenario.sites[0]);
  expect(left.vehicles[0].attitude).toBeUndefined();
  expect(losses).toEqual(['craft loses its attitude, which depends on station.']);
});
