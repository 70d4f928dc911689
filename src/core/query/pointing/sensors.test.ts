import { describe, expect, test } from 'vitest';
import { expectNear } from '../../../../tests/support/near.ts';
import { atTime, testWorld, twoBody } from '../../../../tests/support/world.ts';
import cspice from '../../../../tests/vectors/sensors.json' with { type: 'json' };
import { BODIES } from '../../bodies.ts';
import { patchOf } from '../../math/field-of-view.ts';
import { expressInB, normalize } from '../../math/quaternion.ts';
import { toDegrees, toRadians } from '../../math/units.ts';
import { angleBetweenRad, dot, norm, subtract, unit } from '../../math/vector.ts';
import { addSeconds, secondsBetween } from '../../time/instant.ts';
import { sensorsTool } from '../../view/tools/sensors.ts';
import { clearanceRad } from './clearance.ts';
import { findEvents } from './events.ts';
import { footprintOf } from './footprint.ts';
import { discOf } from './limb.ts';
import { sensorsOf } from './sensors.ts';

const onLvlh = (sensor, id = 'camera') => ({ id, frame: 'sat/LVLH', ...sensor });
const worldWith = (trajectory, sensors, rest = {}) =>
  testWorld({ vehicles: [{ id: 'sat', model: 'bus', trajectory }], sensors, ...rest });
const atMars = (sensors) =>
  worldWith(twoBody(cspice.state.slice(0, 3), cspice.state.slice(3), 'MARS'), sensors, { epoch: cspice.epoch });
const spanOf = ({ epoch }, lengthS) => ({ start: epoch, stop: addSeconds(epoch, lengthS) });
const seconds = (world, spans) =>
  spans.map(({ start, stop }) => [start, stop].map((end) => secondsBetween(world.epoch, end)));

const readAt = (world, instant, viewFrame, settings = {}) =>
  atTime(world, instant, (moment) => {
    const context = { world, moment, viewFrame, focus: 'sat', from: 'ICRF', to: 'sat/BODY' };
    return sensorsTool.compute(context, settings).result;
  });

describe('against CSPICE, in orbit about Mars', () => {
  test('eclipses begin and end as gfoclt finds', async () => {
    const world = await atMars([]);
    const { events, limits } = await findEvents(world, spanOf(world, cspice.spanS), 'sat');
    expect(limits).toEqual([]);
    expect(events.map(({ title }) => title)).toEqual(Array(3).fill('Eclipse by Mars'));
    expectNear(seconds(world, events), cspice.eclipsesS, 0.003);
    expectNear(
      seconds(
        world,
        events.flatMap(({ total }) => total),
      ),
      cspice.totalEclipsesS,
      0.003,
    );
  });

  test.each(cspice.keepOuts)('a $sensor.type holds $sensor.keepOut when gftfov finds', async ({ sensor, insideS }) => {
    const world = await atMars([onLvlh(sensor)]);
    const { events } = await findEvents(world, spanOf(world, cspice.spanS), undefined);
    expectNear(seconds(world, events), insideS, 0.003);
  });

  test('a boresight and the corners of a footprint land where sincpt has them', async () => {
    const { sensor, atS, boresight, cornersKm } = cspice.camera;
    const world = await atMars([onLvlh(sensor)]);
    const [{ value }] = (await readAt(world, addSeconds(world.epoch, atS), 'MMEPMBF')).readings;
    expectNear([value.end.latRad, value.end.lonRad], [boresight.latRad, boresight.lonRad], 1e-9);
    expect(value.end.rangeKm).toBeCloseTo(boresight.rangeKm, 5);
    const [{ body, pointsKm }, ...others] = value.drawing.footprints;
    expect([body, others]).toEqual(['MARS', []]);
    for (const cornerKm of cornersKm)
      expect(Math.min(...pointsKm.map((pointKm) => norm(subtract(pointKm, cornerKm))))).toBeLessThan(1e-5);
  });

  test('a field that holds the whole body has the limb of edlimb for its footprint', async () => {
    const world = await atMars([onLvlh({ type: 'cone', halfAngleDeg: 100 })]);
    const [{ value }] = (await readAt(world, addSeconds(world.epoch, cspice.camera.atS), 'MMEPMBF')).readings;
    const [centreKm, ...semiAxesKm] = cspice.camera.limbKm;
    const [{ pointsKm }] = value.drawing.footprints;
    expect(pointsKm.length).toBeGreaterThan(100);
    for (const pointKm of pointsKm) {
      const parts = semiAxesKm.map((axis) => dot(subtract(pointKm, centreKm), axis) / dot(axis, axis));
      expect(Math.hypot(...parts)).toBeCloseTo(1, 6);
    }
  });
});

/** From twice its radius, the Moon is 60° across. */
const overMoon = (sensor) => worldWith(twoBody([3474.8, 0, 0], [0, 1.2, 0], 'MOON'), [onLvlh(sensor)]);
const offNadir = (angleDeg) => [Math.sin(toRadians(angleDeg)), 0, Math.cos(toRadians(angleDeg))];

describe('over a sphere', () => {
  test.each([
    [{ type: 'cone', halfAngleDeg: 10 }, 75, 35],
    [{ type: 'cone', halfAngleDeg: 10 }, 35, -5],
    [{ type: 'cone', halfAngleDeg: 120 }, 180, 30],
    [{ type: 'rectangle', reference: [0, 1, 0], halfAnglesDeg: [20, 4] }, 50, 16],
    [{ type: 'ellipse', reference: [0, 1, 0], halfAnglesDeg: [2, 7] }, 50, 13],
    [{ type: 'rectangle', reference: [0, 1, 0], halfAnglesDeg: [60, 50] }, 0, -80],
  ])('%j at %d° from nadir clears the limb by %d°', async (sensor, angleDeg, clearDeg) => {
    const world = await overMoon({ ...sensor, boresight: offNadir(angleDeg) });
    const found = await atTime(world, world.epoch, (moment) =>
      clearanceRad(moment, sensorsOf(world).sensors[0], BODIES.MOON),
    );
    expect(toDegrees(found)).toBeCloseTo(clearDeg, 7);
  });

  test.each([5, 0.01])(
    'a cone of %d° on the limb has a closed footprint of its edge and the limb',
    async (halfAngleDeg) => {
      const boresight = [0.5 * Math.cos(0.37), 0.5 * Math.sin(0.37), Math.sqrt(0.75)];
      const world = await overMoon({ type: 'cone', halfAngleDeg, boresight });
      const lines = await atTime(world, world.epoch, (moment) =>
        footprintOf(patchOf(sensorsOf(world).sensors[0]), discOf(moment, 'sat/LVLH', BODIES.MOON)),
      );
      const sights = lines.map((line) => line.map(([x, y, z]) => [x, y, z + 3474.8]));
      const offDeg = (sight, axis) => toDegrees(angleBetweenRad(sight, axis));
      const isOnLimb = (sight) => Math.abs(offDeg(sight, [0, 0, 1]) - 30) < 1e-6;
      const isOnEdge = (sight) => Math.abs(offDeg(sight, boresight) - halfAngleDeg) < 1e-6;
      for (const pointKm of lines.flat()) expect(norm(pointKm)).toBeCloseTo(1737.4, 6);
      expect(sights.every((line) => line.every(isOnLimb) || line.every(isOnEdge))).toBe(true);
      expect(sights.filter((line) => line.every(isOnLimb))).toHaveLength(1);
      const ends = lines.flatMap((line) => [line[0], line.at(-1)]);
      for (const end of ends) expect(ends.filter((other) => norm(subtract(end, other)) < 0.01)).toHaveLength(2);
    },
  );

  test('a boresight that misses gives its lowest point, and one that climbs gives none', async () => {
    const [skimming, climbing] = await Promise.all(
      [45, 100].map(async (angleDeg) => {
        const world = await overMoon({ type: 'cone', halfAngleDeg: 1, boresight: offNadir(angleDeg) });
        return (await readAt(world, world.epoch, 'ICRF')).readings[0].value;
      }),
    );
    expect(skimming.end.heightKm).toBeCloseTo(3474.8 * Math.SQRT1_2 - 1737.4, 6);
    expect([climbing.end, climbing.drawing.footprints]).toEqual([undefined, []]);
  });
});

describe('a thin field and a small body', () => {
  /** The Moon is 0.2° across. */
  const RANGE_KM = 1737.4 / Math.sin(toRadians(0.1));
  const farFromMoon = (corners) =>
    worldWith(twoBody([0, 0, -RANGE_KM], [0.1, 0, 0], 'MOON'), [
      { id: 'slit', type: 'polygon', frame: 'ICRF@sat', corners },
    ]);
  /** On the great circle that passes `offDeg` from +Z, toward Y. */
  const beside = (offDeg, along) => [along, Math.tan(toRadians(offDeg)), 1];
  const slit = (nearDeg, farDeg, shift) => [
    beside(nearDeg, shift - 1),
    beside(nearDeg, shift + 0.9),
    beside(farDeg, 0.6),
    beside(farDeg, -0.6),
  ];

  test.each([0, 0.011, 0.023, 0.037, 0.059])('the clearance is from the nearer side, shifted by %d', async (shift) => {
    for (const nearDeg of [0.07, 0.25]) {
      const world = await farFromMoon(slit(nearDeg, 0.4, shift));
      const found = await atTime(world, world.epoch, (moment) =>
        clearanceRad(moment, sensorsOf(world).sensors[0], BODIES.MOON),
      );
      expect(toDegrees(found)).toBeCloseTo(nearDeg - 0.1, 7);
    }
  });

  test('both sides of a slit cross the body, between their steps', async () => {
    const world = await farFromMoon([beside(-0.02, -1), beside(-0.02, 0.9), beside(0.05, 0.7), beside(0.05, -0.6)]);
    const lines = await atTime(world, world.epoch, (moment) =>
      footprintOf(patchOf(sensorsOf(world).sensors[0]), discOf(moment, 'ICRF@sat', BODIES.MOON)),
    );
    const liesOn = (offDeg) => (line) =>
      line.length > 2 && line.every(([, y, z]) => Math.abs(toDegrees(Math.atan2(y, z + RANGE_KM)) - offDeg) < 1e-9);
    expect([-0.02, 0.05].map((offDeg) => lines.filter(liesOn(offDeg)).length)).toEqual([1, 1]);
  });
});

const LOW_ORBIT = twoBody([7003, 0, 0], [0, 7.5445, 0]);

test('a polygon may end on its first corner, and have corners in line, however it is turned', async () => {
  const flat = [
    [0, 0],
    [1, 0],
    [2, 0],
    [3, 0],
    [3, 3],
    [0, 3],
    [0, 0],
  ];
  const sensors = Array.from({ length: 100 }, (_, index) => {
    const turn = normalize({ s: 1, v: [Math.sin(index), Math.cos(2 * index), index / 50] });
    return onLvlh({ type: 'polygon', corners: flat.map(([x, y]) => expressInB(turn, [x - 1, y - 1, 5])) }, `p${index}`);
  });
  expect(sensorsOf(await worldWith(LOW_ORBIT, sensors)).warnings).toEqual([]);
});

test('a body that another hides has no footprint', async () => {
  const bare = await testWorld();
  const toMoon = await atTime(bare, bare.epoch, (moment) => unit(moment.state('MOON', 'EARTH').positionKm));
  const bodiesSeen = async (side) => {
    const sensor = { id: 'camera', type: 'cone', frame: 'ICRF@sat', boresight: toMoon, halfAngleDeg: 5 };
    const world = await worldWith(
      twoBody(
        toMoon.map((part) => side * 7000 * part),
        [0, 0, 7],
      ),
      [sensor],
    );
    const [{ value }] = (await readAt(world, world.epoch, 'ICRF')).readings;
    return value.drawing.footprints.map(({ body }) => body);
  };
  expect([await bodiesSeen(1), await bodiesSeen(-1)]).toEqual([['MOON'], ['EARTH']]);
});

test('a sensor under the ellipsoid says how far, and has no footprint', async () => {
  const sites = [{ id: 'gale', body: 'MARS', latDeg: -4.6, lonDeg: 137.4, heightM: -4500 }];
  const world = await worldWith(LOW_ORBIT, [{ id: 'camera', type: 'cone', frame: 'gale/NED', halfAngleDeg: 9 }], {
    sites,
  });
  const [{ value }] = (await readAt(world, world.epoch, 'ICRF')).readings;
  expect(value).toMatchObject({
    depthKm: expect.closeTo(4.5, 9),
    end: undefined,
    drawing: { footprints: [], beam: undefined },
  });
});

test.each([0, -26])('from a site at %d m, the Moon has a footprint only while it is up', async (heightM) => {
  const bare = await testWorld();
  const [x, y, z] = await atTime(bare, bare.epoch, (moment) => unit(moment.state('MOON', 'EARTH', 'ITRF').positionKm));
  const seenFrom = async (side) => {
    const [latDeg, lonDeg] = [Math.asin(side * z), Math.atan2(side * y, side * x)].map(toDegrees);
    const sensor = { id: 'dish', type: 'cone', frame: 'ITRF@pad', boresight: [x, y, z], halfAngleDeg: 5 };
    const world = await worldWith(LOW_ORBIT, [sensor], {
      sites: [{ id: 'pad', body: 'EARTH', latDeg, lonDeg, heightM }],
    });
    const [{ value }] = (await readAt(world, world.epoch, 'ICRF')).readings;
    return value.drawing.footprints.map(({ body }) => body);
  };
  expect([await seenFrom(1), await seenFrom(-1)]).toEqual([['MOON'], []]);
});

test('TIDI’s telescopes look 45° from the track, just over the limb', async () => {
  const world = await testWorld({ vehicles: [{ id: 'sat', model: 'timed', trajectory: LOW_ORBIT }] });
  const { readings } = await readAt(world, world.epoch, 'sat/LVLH');
  const azimuthsDeg = readings.map(({ value }) =>
    toDegrees(Math.atan2(value.drawing.boresight[1], value.drawing.boresight[0])),
  );
  expectNear(azimuthsDeg, [45, 135, -135, -45], 1e-9);
  // 7003 cos 22° is 115 km over the equator, and the ellipsoid is 1.5 km lower where it passes.
  for (const { value, remark } of readings)
    expect([Math.round(value.end.heightKm), remark]).toEqual([116, expect.stringMatching(/nominal/)]);
});

test('the picture through a sensor has its reference to the right, and is not mirrored', async () => {
  const world = await worldWith(LOW_ORBIT, [onLvlh({ type: 'cone', halfAngleDeg: 5, reference: [0, 2, 1] })]);
  const [{ value }] = (await readAt(world, world.epoch, 'sat/LVLH')).readings;
  const inPicture = (vector) => expressInB(value.drawing.viewToPicture, vector);
  // Looking down with starboard to the right, ahead is up.
  expectNear(
    [
      [0, 1, 0],
      [1, 0, 0],
      [0, 0, 1],
    ].map(inPicture),
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, -1],
    ],
    1e-12,
  );
});

test.each([
  [{ type: 'cone', halfAngleDeg: 0 }, /halfAngleDeg: .*no area/],
  [{ type: 'ellipse', halfAnglesDeg: [3, 0] }, /halfAnglesDeg\[1\]: .*no area/],
  [{ type: 'cone', halfAngleDeg: 5, boresight: [0, 0, 0] }, /boresight: It has no length/],
  [{ type: 'rectangle', halfAnglesDeg: [3, 2], reference: [0, 0, -2] }, /reference: It is along the boresight/],
  [
    {
      type: 'polygon',
      corners: [
        [0, 0, 1],
        [1, 0, 1],
      ],
    },
    /fewer than three/,
  ],
  [
    {
      type: 'polygon',
      corners: [
        [0, 0, 1],
        [1, 1, 1],
        [2, 2, 1],
      ],
    },
    /no area/,
  ],
  [
    {
      type: 'polygon',
      corners: [
        [1, 1, 3],
        [-1, -1, 3],
        [1, -1, 3],
        [-1, 1, 3],
      ],
    },
    /sides cross/,
  ],
  [
    {
      type: 'polygon',
      corners: [
        [1, 0, 0],
        [-1, 1, 0],
        [-1, -1, 0],
      ],
    },
    /one half of the sky/,
  ],
  [{ type: 'cone', halfAngleDeg: 5, frame: 'sat/BODDY' }, /frame: Unknown frame.*sat\/BODY/],
  [{ type: 'cone', halfAngleDeg: 5, keepOut: ['SUNN'] }, /keepOut: /],
  [{ type: 'cone', halfAngleDeg: 5, id: 'GOOD' }, /Another has its ID/],
])('%j is left out with its reason, and the rest go on', async (sensor, reason) => {
  const world = await worldWith(LOW_ORBIT, [onLvlh({ type: 'cone', halfAngleDeg: 5 }, 'good'), onLvlh(sensor)]);
  const { readings, warnings } = await readAt(world, world.epoch, 'ICRF');
  expect(warnings).toEqual([expect.stringMatching(reason)]);
  expect(readings.map(({ id, error }) => [id, error])).toEqual([['good', undefined]]);
});

test('keep-outs found on a placeholder orbit say so', async () => {
  const world = await worldWith({ type: 'placeholder' }, [
    onLvlh({ type: 'cone', halfAngleDeg: 5, keepOut: ['EARTH'] }),
  ]);
  const { warnings } = await findEvents(world, spanOf(world, 600), undefined);
  expect(warnings).toEqual([expect.stringContaining('sat has no trajectory')]);
});

test('eclipses carry the warnings of the vehicle’s place, and none of the Earth’s spin', async () => {
  const warningsOf = async (trajectory) => {
    const world = await worldWith(trajectory, [], { epoch: '2040-01-01T00:00:00Z' });
    return (await findEvents(world, spanOf(world, 6000), 'sat')).warnings;
  };
  expect(await warningsOf({ type: 'placeholder' })).toEqual([expect.stringContaining('sat has no trajectory')]);
  expect(await warningsOf(LOW_ORBIT)).toEqual([]);
});

test('a timeline too long to search says so, and lists nothing', async () => {
  const world = await worldWith(LOW_ORBIT, []);
  const { events, limits } = await findEvents(world, spanOf(world, 366 * 86_400), 'sat');
  expect([events, limits]).toEqual([[], [expect.stringMatching(/Eclipses were not searched for.*too long/)]]);
});
