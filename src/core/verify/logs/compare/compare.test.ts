import { Quaternion } from 'three';
import { describe, expect, test } from 'vitest';
import { CIRCLING_VEHICLE, lvlhHold } from '../../../../../tests/support/attitude-log.ts';
import { about, apartDeg, logRows, RAD, randomFrom, tumble } from '../../../../../tests/support/tumbling.ts';
import { testWorld } from '../../../../../tests/support/world.ts';
import { toList } from '../../../math/quaternion.ts';
import { addSeconds } from '../../../time/instant.ts';
import { QUATERNION_STYLES } from '../../readings.ts';
import { compareHistories } from './compare.ts';

const world = await testWorld({ vehicles: [CIRCLING_VEHICLE] });
const { store } = world.data;

const historyOf = (rows, stated) => ({
  name: 'log',
  origin: world.epoch,
  timesS: Float64Array.from(rows, ([timeS]) => timeS),
  parts: Float64Array.from(rows.flatMap((row) => row.slice(1))),
  stated,
  afterGaps: [],
  warnings: [],
});

const compare = (expected, observed, rest = {}) =>
  store.run(() =>
    compareHistories(world.tree, {
      expected: historyOf(expected, { reference: 'GCRF', style: QUATERNION_STYLES[0] }),
      observed: historyOf(observed),
      ...rest,
    }),
  );

const measuredFrom = (frame, attitudeAt) => (timeS) => {
  const { s, v } = world.tree.at(addSeconds(world.epoch, timeS)).rotation(frame, 'GCRF').quaternion;
  return new Quaternion(...v, s).multiply(attitudeAt(timeS));
};

/** Plants the slips in a second, rougher log of the same motion, at another rate and over another span. */
async function planted(seed, { frame, motion, expected = {}, rest, ...slips }) {
  const random = randomFrom(seed);
  const attitudeAt = motion ?? tumble(random);
  const truth = logRows(attitudeAt, random, { noiseDeg: 0.01, flips: 0.1, gapsS: [[100, 130]], ...expected });
  const rough = { fromS: 60.13, toS: 700, stepS: 0.7, noiseDeg: 0.01, flips: 0.3, outliers: 0.02, gapsS: [[300, 340]] };
  const observed = await store.run(() =>
    logRows(frame ? measuredFrom(frame, attitudeAt) : attitudeAt, randomFrom(seed + 1e6), { ...rough, ...slips }),
  );
  return compare(truth, observed, rest);
}

const SQUARE_AND_A_BIT = about([0, 0, 1], 90).multiply(about([1, 2, -1], 0.29));
const MOUNTINGS = { none: new Quaternion(), square: SQUARE_AND_A_BIT, any: about([3, -5, 2], 131) };

const COMBINATIONS = QUATERNION_STYLES.flatMap((style) =>
  [undefined, 'TEME', 'ITRF'].flatMap((frame) =>
    Object.keys(MOUNTINGS).flatMap((mounted) =>
      [0, 18, -0.347, 7200].map((offsetS) => ({ ...style, frame, mounted, offsetS })),
    ),
  ),
).map((combination, seed) => ({ ...combination, seed }));

test.each(COMBINATIONS)(
  '$order, $direction, from $frame, mounted $mounted, $offsetS s late',
  async ({ seed, mounted, ...slips }) => {
    const { order, direction, frame = 'GCRF', offsetS } = slips;
    const { outcome, explanation } = await planted(seed, { ...slips, mounting: MOUNTINGS[mounted] });
    expect(outcome).toBe(seed === 0 ? 'agree' : 'explained');
    expect(explanation).toMatchObject({ order, direction, referenceId: frame });
    expect(apartDeg(MOUNTINGS[mounted], toList(explanation.mounting))).toBeLessThan(0.005);
    expect(Math.abs(explanation.clockOffsetS - offsetS)).toBeLessThan(0.01);
    // Three axes of 0.01° in each log, of which interpolation smooths some.
    expect(explanation.residualDeg).toBeCloseTo(0.0235, 2);
    const names = explanation.slips.map(({ name }) => name);
    expect([names.includes('mounting'), names.includes('clock-offset')]).toEqual([mounted !== 'none', offsetS !== 0]);
  },
);

test('it says the slips in words', async () => {
  const slips = { order: 'scalar-last', direction: 'body-to-frame', mounting: SQUARE_AND_A_BIT, offsetS: 18 };
  expect((await planted(1, slips)).verdict).toBe(
    'Scalar last and conjugated; mounted 90° about Z, plus 0.29°; 18.0 s late, which is GPS less UTC.',
  );
  expect((await planted(2, { frame: 'TEME', offsetS: -37 })).verdict).toBe(
    'Measured from TEME, not GCRF; 37.0 s early, which is UTC less TAI.',
  );
});

test('the errors that it states are those that it makes', async () => {
  const scores = { offset: [], mounting: [] };
  for (let seed = 0; seed < 40; seed++) {
    const { explanation } = await planted(seed, { offsetS: 1.234, mounting: MOUNTINGS.any });
    scores.offset.push((explanation.clockOffsetS - 1.234) / explanation.clockOffsetErrorS);
    scores.mounting.push(
      apartDeg(MOUNTINGS.any, toList(explanation.mounting)) / Math.hypot(...explanation.mountingErrorDeg),
    );
  }
  for (const each of Object.values(scores)) {
    const rms = Math.hypot(...each) / Math.sqrt(each.length);
    expect(rms > 0.7 && rms < 1.4, `${rms}`).toBe(true);
  }
});

describe('other logs', () => {
  const slew = (timeS, startS, angleDeg) =>
    angleDeg * (0.5 - 0.5 * Math.cos(Math.PI * Math.min(1, Math.max(0, (timeS - startS) / 20))));
  const stepped = (timeS) =>
    about([1, 2, 3], 70)
      .multiply(about([1, 0, 0], slew(timeS, 180, 40)))
      .multiply(about([0, 1, 0], slew(timeS, 420, -60)));
  const wobbling = (timeS) =>
    lvlhHold(timeS, 2 * Math.sin(timeS / 170), 3 * Math.sin(timeS / 110 + 1), Math.sin(timeS / 260));
  const orbits = { toS: 9000, stepS: 5, gapsS: [] };
  test.each([
    ['a denser observed log', { stepS: 0.05, expected: { stepS: 2 } }],
    ['the same rate, half a step apart', { fromS: 0.25, stepS: 0.5 }],
    ['a fast tumble', { motion: tumble(randomFrom(5), 25), stepS: 0.13, expected: { stepS: 0.1 } }],
    ['a slow tumble', { motion: tumble(randomFrom(6), 0.5), toS: 4000, expected: { toS: 3600 } }],
    ['one row in ten an outlier, in both', { outliers: 0.1, expected: { outliers: 0.1 } }],
    ['a short log within a long one', { fromS: 5000, toS: 5300, gapsS: [], expected: { toS: 20_000 } }],
    ['two brief slews in a long hold', { motion: stepped }],
    ['no noise, and a sparse expected log', { noiseDeg: 0, outliers: 0, expected: { noiseDeg: 0, stepS: 20 } }],
    ['no noise', { noiseDeg: 0, outliers: 0, expected: { noiseDeg: 0 } }],
    [
      'a wobble about LVLH',
      { motion: wobbling, ...orbits, noiseDeg: 0.001, stepS: 4, expected: { ...orbits, noiseDeg: 0.001 } },
    ],
  ])('%s', async (_, settings) => {
    const { outcome, explanation } = await planted(7, {
      order: 'scalar-last',
      mounting: MOUNTINGS.square,
      offsetS: 41.37,
      ...settings,
    });
    expect([outcome, explanation.order, explanation.direction]).toEqual(['explained', 'scalar-last', 'frame-to-body']);
    expect(apartDeg(MOUNTINGS.square, toList(explanation.mounting))).toBeLessThan(0.005);
    expect(Math.abs(explanation.clockOffsetS - 41.37)).toBeLessThan(0.01);
  });

  test('a vehicle’s LVLH is found, once the vehicle is named', async () => {
    const { verdict } = await planted(3, { frame: 'sat/LVLH', direction: 'body-to-frame', rest: { vehicle: 'sat' } });
    expect(verdict).toBe('Conjugated; measured from sat/LVLH, not GCRF.');
  });

  test('a fixed frame with no name is found with the mounting', async () => {
    const random = randomFrom(4);
    const [attitudeAt, frame] = [tumble(random), about([1, -1, 4], 57)];
    const fromFrame = (timeS) => frame.clone().conjugate().multiply(attitudeAt(timeS));
    const { explanation, notes } = await compare(
      logRows(attitudeAt, random, { noiseDeg: 0.01 }),
      logRows(fromFrame, random, { stepS: 0.7, noiseDeg: 0.01, outliers: 0.02, mounting: MOUNTINGS.any, offsetS: 5.5 }),
    );
    expect(apartDeg(frame, toList(explanation.referenceToFrame))).toBeLessThan(0.005);
    expect(apartDeg(MOUNTINGS.any, toList(explanation.mounting))).toBeLessThan(0.005);
    expect(explanation.clockOffsetS).toBeCloseTo(5.5, 2);
    expect(notes.join()).toMatch(/no name/);
  });
});

describe('logs that mostly hold', () => {
  /** Holds of some minutes, with slews of `slewS` between them. */
  function pointing(seed, slewS) {
    const { uniform, normal, attitude } = randomFrom(seed);
    const start = attitude();
    const slews = [0, 1].map(() => [uniform(250, 500), [normal(), normal(), normal()], uniform(10, 90)]);
    return (timeS) =>
      slews.reduce((turned, [startS, axis, angleDeg]) => {
        const part = Math.min(1, Math.max(0, (timeS - startS) / slewS));
        return turned.multiply(about(axis, angleDeg * part * part * (3 - 2 * part)));
      }, start.clone());
  }
  const WHOLE = { gapsS: [], expected: { gapsS: [] } };

  test.each([0.4, 18, -140, -86_400].flatMap((offsetS) => [1, 2, 3].map((seed) => [offsetS, seed])))(
    'brief slews give an offset of %d s, though any hold matches any other (%d)',
    async (offsetS, seed) => {
      const slips = { order: 'scalar-last', mounting: MOUNTINGS.any, offsetS };
      const { outcome, explanation } = await planted(seed, { motion: pointing(seed, 5), ...WHOLE, ...slips });
      expect([outcome, explanation.order, explanation.referenceId]).toEqual(['explained', 'scalar-last', 'GCRF']);
      expect(apartDeg(MOUNTINGS.any, toList(explanation.mounting))).toBeLessThan(0.005);
      expect(Math.abs(explanation.clockOffsetS - offsetS)).toBeLessThan(0.01);
    },
  );

  test('a delay that shows in one row in a hundred is no agreement', async () => {
    const { verdict } = await planted(4, { motion: pointing(4, 4), ...WHOLE, offsetS: 2, outliers: 0 });
    expect(verdict).toMatch(/^(2\.00\d*|1\.99\d*) s late\.$/);
  });

  test('slews that the rows cannot follow give no sure offset', async () => {
    for (let seed = 1; seed <= 6; seed++) {
      const { explanation } = await planted(seed, { motion: pointing(seed, 0.6), ...WHOLE, offsetS: 3, outliers: 0 });
      const { clockOffsetS = 3, clockOffsetErrorS = Infinity } = explanation ?? {};
      expect(Math.abs(clockOffsetS - 3)).toBeLessThan(4 * clockOffsetErrorS);
    }
  });

  test('a slew within a gap does not spoil the offset that slow motion tells', async () => {
    const slow = tumble(randomFrom(2), 0.2);
    const motion = (timeS) => slow(timeS).multiply(about([1, 0, 0], 9 * Math.min(10, Math.max(0, timeS - 315))));
    const { verdict } = await planted(2, { motion, offsetS: 18 });
    expect(verdict).toBe('18.0 s late, which is GPS less UTC.');
  });

  test('unrelated ones get no explanation', async () => {
    for (let seed = 1; seed <= 5; seed++) {
      const logs = [seed, seed + 50].map((each) => logRows(pointing(each, 10), randomFrom(each), { noiseDeg: 0.01 }));
      expect((await compare(...logs)).explanation).toBeUndefined();
    }
  });

  test('rough stretches do not hand the verdict to a neighbouring frame', async () => {
    const random = randomFrom(9);
    const attitudeAt = tumble(random);
    const shaken = (timeS) => attitudeAt(timeS).multiply(about([1, 0, 0], timeS % 6 < 2 ? 0.3 * random.normal() : 0));
    const { explanation } = await compare(logRows(attitudeAt, random), logRows(shaken, random, { offsetS: 18 }));
    expect(explanation.slips.map(({ name }) => name)).toEqual(['clock-offset']);
  });
});

describe('what cannot be told', () => {
  const spinning = (timeS) => about([1, 2, 3], 70).multiply(about([0, 0, 1], 3 * timeS));

  test.each([0, 0.01])(
    'a steady spin cannot separate a delay from a mounting angle, under %d° of noise',
    async (noiseDeg) => {
      const { outcome, verdict, notes, explanation } = await planted(1, {
        motion: spinning,
        offsetS: 2,
        noiseDeg,
        expected: { noiseDeg },
      });
      expect([outcome, explanation.clockOffsetErrorS]).toEqual(['ambiguous', undefined]);
      expect(verdict).toMatch(
        /^Mounted 6(\.0\d)?° off\. But a steady spin cannot separate a delay from a mounting angle/,
      );
      expect(notes.join(' ')).toMatch(
        /by 3° a second about the observed \+Z.*stamps (2|1\.99\d|2\.00\d) s later.*slew about another axis/,
      );
    },
  );

  test('a steady spin that needs no fix agrees', async () => {
    for (let seed = 0; seed < 8; seed++)
      expect((await planted(seed, { motion: spinning })).verdict).toMatch(/^The logs agree/);
  });

  test('a vehicle that holds still tells nothing', async () => {
    const { outcome, verdict } = await planted(3, { motion: () => about([1, 2, 3], 70), direction: 'body-to-frame' });
    expect([outcome, verdict]).toEqual(['ambiguous', expect.stringMatching(/hardly turns.*conjugated/)]);
  });

  test('a motion that repeats fits at other offsets, and says so', async () => {
    const coning = (timeS) => about([1, 2, 3], 9 * timeS).multiply(about([0, 0, 1], 4 * timeS));
    const { outcome, explanation, notes } = await planted(4, { motion: coning, offsetS: 7.3, mounting: MOUNTINGS.any });
    expect([outcome, notes.join()]).toEqual(['ambiguous', expect.stringMatching(/fits as well.*(47\.3|32\.7)/)]);
    expect(explanation.clockOffsetS).toBeCloseTo(7.3, 2);
  });

  test('a stretch that differs is named, and is no agreement', async () => {
    const random = randomFrom(5);
    const attitudeAt = tumble(random);
    const bumped = (timeS) => attitudeAt(timeS).multiply(about([1, 0, 0], timeS >= 200 && timeS <= 260 ? 0.4 : 0));
    const { outcome, verdict } = await compare(
      logRows(attitudeAt, random),
      logRows(bumped, random, { noiseDeg: 0.01 }),
    );
    expect(`${outcome}: ${verdict}`).toMatch(/^unexplained: .*except from 200 s to 260 s/);
  });

  test('a clock that drifts is not passed off as an offset', async () => {
    const random = randomFrom(6);
    const attitudeAt = tumble(random);
    const { outcome, verdict } = await compare(
      logRows(attitudeAt, random),
      logRows((timeS) => attitudeAt(1.002 * timeS), random, { noiseDeg: 0.01 }),
    );
    expect([outcome, verdict]).toEqual([
      'explained',
      expect.stringMatching(/more than their noise.*drifts, losing about 2,000 µs a second/),
    ]);
  });
});

async function unrelatedOutcomes(firstSeed, count) {
  const outcomes = new Set();
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const random = randomFrom(seed);
    const [rateDegS, toS] = [10 ** random.uniform(-1, 1), 10 ** random.uniform(1.8, 2.8)];
    const logs = [0.5, 0.7].map((stepS) => logRows(tumble(random, rateDegS), random, { stepS, toS, noiseDeg: 0.01 }));
    const { outcome, explanation } = await compare(...logs);
    outcomes.add(explanation ? `${seed}: ${outcome}` : outcome);
  }
  return [...outcomes];
}

test('unrelated logs get no explanation', async () => {
  expect(await unrelatedOutcomes(1, 30)).toEqual(['unexplained']);
});

test('nor do they in a thousand tries', { tags: 'sweep', timeout: 600_000 }, async () => {
  expect(await unrelatedOutcomes(100, 1000)).toEqual(['unexplained']);
});

test('with the observed log as it claims to be, the difference is over every row', async () => {
  const random = randomFrom(8);
  const attitudeAt = tumble(random);
  const observed = logRows(attitudeAt, random, { order: 'scalar-last', mounting: about([0, 1, 0], 0.5) });
  const { differenceDeg, verdict } = await compare(logRows(attitudeAt, random), observed, {
    claimed: { order: 'scalar-last' },
  });
  expect([differenceDeg * RAD, verdict]).toEqual([expect.closeTo(0.5 * RAD, 9), 'Mounted 0.5° off.']);
});

test('the chart of the difference breaks where it passes a half turn', async () => {
  // A conjugated spin of 1°/s about Z is 2°/s from the truth, so it passes 180° at 90 s, and every 180 s after.
  const spin = (timeS) => about([0, 0, 1], timeS);
  const rows = (slips) => logRows(spin, randomFrom(1), { toS: 400, stepS: 1, fromS: 0.25, ...slips });
  const { before } = await compare(rows({}), rows({ direction: 'body-to-frame' }));
  const breaksS = before.timesS.filter((_, row) => before.byAxisDeg[2][row] === null);
  expect(breaksS).toEqual([expect.closeTo(90, -0.5), expect.closeTo(270, -0.5)]);
});
