import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { near } from '../../../../tests/support/near.ts';
import { AT_START, CIRCLE, ORBIT_RAD_S, START, spanOf, spinner } from '../../../../tests/support/spinner.ts';
import { testWorld } from '../../../../tests/support/world.ts';
import { numbersToCsv } from '../../formats/write/numbers.ts';
import { curvesOver } from './curves.ts';
import { keyOf, withKey, withoutKey } from './keys.ts';
import { writeNumbers } from './write-numbers.ts';

/** Rolled a quarter turn, so that the spin is about its +Y. */
const ROLLED = { type: 'fixed', name: 'CAM', parent: 'probe/BODY', sequence: '123', anglesDeg: [90, 0, 0] };
const world = await spinner(CIRCLE, { ...AT_START, frames: [ROLLED] });
const asked = (keys, more = {}) => ({ from: 'GCRF', to: 'probe/BODY', sequence: '321', tools: {}, keys, ...more });
const valuesAt = ({ curves }, row) => curves.map(({ values }) => values[row]);

describe('curves', () => {
  test('a line breaks where its angle wraps and over a gap, and the others only over the gap', async () => {
    const { timesS, curves, gapCauses } = await curvesOver(
      world,
      asked(['pair:euler', 'pair:quaternion']),
      spanOf(6000),
    );
    const halfTurnRow = timesS.findIndex((timeS) => timeS > 1000 * Math.PI);
    expect(curves.map(({ breaks }) => breaks)).toEqual([[halfTurnRow], [], [], ...Array(4).fill([halfTurnRow])]);
    for (const { values, misses } of curves) {
      expect([...values].map(Number.isNaN)).toEqual(timesS.map((timeS) => timeS > 4000 && timeS < 5000));
      expect(misses).toBeUndefined();
    }
    const turnRad = timesS[halfTurnRow] / 1000;
    expect(valuesAt({ curves }, halfTurnRow)).toEqual(
      near([turnRad - 2 * Math.PI, 0, 0, -Math.cos(turnRad / 2), 0, 0, -Math.sin(turnRad / 2)], 9),
    );
    expect(gapCauses).toEqual([expect.stringContaining('spin')]);
  });

  test('p, q and r are in B’s axes, and the other rates in A’s and of the angles', async () => {
    const keys = ['pair:body-rate', 'pair:rate', 'pair:euler-rates'];
    const plotted = await curvesOver(world, asked(keys, { to: 'user/CAM' }), spanOf(3000));
    expect(valuesAt(plotted, 300)).toEqual(near([0, 0.001, 0, 0, 0, 0.001, 0.001, 0, 0], 11));
  });

  test('a tool’s numbers follow their closed forms, in the order of the keys', async () => {
    const tools = { directions: { arrows: ['nadir'], between: ['velocity', 'B+X'] } };
    const plotted = await curvesOver(world, asked(['directions:between', 'DIRECTIONS:nadir'], { tools }), spanOf(3000));
    const aheadRad = (ORBIT_RAD_S - 0.001) * plotted.timesS[500];
    expect(valuesAt(plotted, 500)).toEqual(
      near([Math.PI / 2 + aheadRad, -Math.cos(aheadRad), -Math.sin(aheadRad), 0, aheadRad - Math.PI, 0], 6),
    );
  });

  test('the sunlight needs no attitude, and its eclipse lasts as long as the shadow is wide', async () => {
    const periodS = (2 * Math.PI) / ORBIT_RAD_S;
    const request = asked(['directions:sunlit'], { tools: { directions: {} } });
    const [{ values, misses }] = (await curvesOver(world, request, spanOf(periodS))).curves;
    // The Sun's declination is −7.6° on 1 March.
    const halfRad = Math.acos(Math.sqrt(1 - (6378.137 / 7000) ** 2) / Math.cos((7.6 * Math.PI) / 180));
    expect(values.reduce((sum, value) => sum + 1 - value, 0) / values.length).toBeCloseTo(halfRad / Math.PI, 2);
    expect(misses).toBeUndefined();
  });

  test('arrows may start at another frame’s origin', async () => {
    const tools = { directions: { arrows: ['probe'], origin: 'ITRF', frame: 'ICRF' } };
    const plotted = await curvesOver(world, asked(['directions:probe:round'], { tools }), spanOf(2000));
    expect(plotted.curves[0].groupLabel).toBe('probe from ITRF in ICRF');
    expect(valuesAt(plotted, 720)).toEqual(near([2000 * ORBIT_RAD_S], 9));
  });

  // With even steps the first would be drawn as no motion at all.
  test.each([
    [1, 'motion'],
    [0.3, 'motion'],
    [0.02, undefined],
  ])('a spin of %f turns a step misses: %s', async (turns, misses) => {
    const lengthS = (720 * turns * 2 * Math.PI) / ORBIT_RAD_S;
    const keys = ['pair:euler:1', 'pair:quaternion:z', 'pair:origin:x'];
    const { curves } = await curvesOver(world, asked(keys, { from: 'ICRF@EARTH', to: 'probe/LVLH' }), spanOf(lengthS));
    expect(curves.map((curve) => curve.misses)).toEqual(Array(3).fill(misses));
  });

  test('an event that one sample alone catches is said', async () => {
    const rest = (atS, yawDeg) => ({ atS, anglesDeg: [yawDeg, 0, 0] });
    const keyframes = [rest(0, 0), rest(3592, 0), rest(3600, 40), rest(3608, 0), rest(7200, 0)];
    const attitude = { type: 'keyframes', reference: 'GCRF', sequence: '321', keys: keyframes };
    const twitching = await testWorld({
      ...AT_START,
      vehicles: [{ id: 'probe', model: 'generic', trajectory: CIRCLE, attitude }],
    });
    const { curves } = await curvesOver(twitching, asked(['pair:euler']), spanOf(7200));
    expect(curves.map(({ misses }) => misses)).toEqual(['event', undefined, undefined]);
  });

  test('keys that name nothing are reported, and too many numbers refused', async () => {
    const { curves, unknown } = await curvesOver(world, asked(['flight', 'pair:eu', 'pair:turn']), spanOf(60));
    expect([curves.length, unknown]).toEqual([1, ['flight', 'pair:eu']]);
    const tools = { directions: { arrows: ['SUN', 'MOON', 'MARS', 'nadir', 'velocity'] } };
    await expect(curvesOver(world, asked(['pair', 'directions'], { tools }), spanOf(60))).rejects.toThrow(
      'more than 40',
    );
  });
});

test('a key for a group gives way to the rest of its numbers, and takes them in again', () => {
  const known = ['pair:rate:x', 'pair:rate:y', 'pair:rate:z', 'pair:rates:x'];
  const fewer = withoutKey(['flight', 'pair:rate'], 'pair:rate:y', known);
  expect(fewer).toEqual(['flight', 'pair:rate:x', 'pair:rate:z']);
  expect(withKey(fewer, 'pair:rate')).toEqual(['flight', 'pair:rate']);
  expect(keyOf('sensors', 'CAM, left:1')).toBe('sensors:CAM_left_1');
});

describe('the CSV', () => {
  test('has a row for each step, in degrees, with empty cells in a gap, under its conventions and warnings', async () => {
    const request = {
      ...asked(['pair:euler:1', 'pair:body-rate:r', 'pair:origin:x']),
      span: spanOf(6000),
      stepS: 1500,
    };
    const { text, rows, incomplete } = await writeNumbers(await spinner(), request);
    const { data } = Papa.parse(text.trim(), { comments: '#', header: true, dynamicTyping: true });
    expect([rows, incomplete, data.length]).toEqual([5, 1, 5]);
    expect(data[1]).toMatchObject({
      time_utc: new Date('2020-03-01T00:25:00Z'),
      pair_euler_1_deg: expect.closeTo(270 / Math.PI, 7),
      pair_body_rate_r_deg_s: expect.closeTo(0.18 / Math.PI, 9),
    });
    expect(data[3].pair_euler_1_deg).toBeNull();
    expect(text).toMatch(
      /A is GCRF.*B is probe\/BODY.*geometric.*in UTC.*\(deg\/s\).*spin.*Warning: probe has no trajectory/s,
    );
  });

  test('has every warning, such as that of each outer planet’s place', async () => {
    const arrows = ['JUPITER', 'SATURN', 'URANUS', 'NEPTUNE', 'PLUTO'];
    const request = { ...asked(['directions'], { tools: { directions: { arrows } } }), span: spanOf(60), stepS: 60 };
    const { text } = await writeNumbers(world, request);
    expect(text.match(/(?<=Warning: )\w+(?= is taken)/g).map((name) => name.toUpperCase())).toEqual(arrows);
  });

  test('says minus in a head only for a sign', () => {
    const names = ['directions:B-X:x', 'directions:ra-10dec-20:x', 'sensors:camera-1-boresight:lat'];
    const columns = names.map((name) => ({ name, meaning: '', values: Float64Array.of() }));
    const text = numbersToCsv({ from: 'A', to: 'B', settings: [], instants: [], columns, gapCauses: [] });
    expect(text.trim().split('\n').at(-1)).toBe(
      'time_utc,directions_B_minus_X_x,directions_ra_minus_10dec_minus_20_x,sensors_camera_1_boresight_lat',
    );
  });

  test('names the tool whose settings are at fault', async () => {
    const request = { ...asked(['flight'], { tools: { flight: {} } }), span: spanOf(60), stepS: 60 };
    await expect(writeNumbers(world, request)).rejects.toThrow('flight.vehicle: It is missing.');
  });

  test('keeps a user’s text inside comments, and gives columns names of their own', () => {
    const hostile = 'x",=cmd|1\r\n=1+1;@SUM(A1)\t-2';
    const column = { name: `tool:${hostile}`, meaning: hostile, values: Float64Array.of(-1) };
    const table = { from: `=${hostile}`, to: hostile, settings: [['tool', { id: hostile }]], instants: [START] };
    const text = numbersToCsv({ ...table, columns: [column, column], warnings: [hostile], gapCauses: [hostile] });
    const lines = text.trim().split(/\r?\n/);
    for (const line of lines.slice(0, -2)) expect(line).toMatch(/^# [^,;"\t\r]*$/);
    const heads = lines.at(-2).split(',');
    expect(new Set(heads.filter((head) => /^[a-z]\w*$/i.test(head))).size).toBe(3);
  });

  test.each([
    [['pair:eular'], 60, 1, 'pair:euler'],
    [['pair'], 199_000, 1, 'more than 4,000,000 values'],
  ])('%s over %d s in steps of %d s is refused', async (keys, lengthS, stepS, cause) => {
    await expect(writeNumbers(world, { ...asked(keys), span: spanOf(lengthS), stepS })).rejects.toThrow(cause);
  });
});
