import { expect, test } from 'vitest';
import { ckKernel, ckType3, clockKernel, evenTimes, spinning } from '../../../../tests/support/ck-kernels.ts';
import { near } from '../../../../tests/support/near.ts';
import { testWorld } from '../../../../tests/support/world.ts';
import { readFile } from '../../formats/read-file.ts';
import { openWorld } from '../../scenario/open.ts';
import { formatTime } from '../../time/format.ts';
import { readHistory } from './read-history.ts';

const world = await testWorld({});
const bytesOf = (text) => (typeof text === 'string' ? new TextEncoder().encode(text) : text);
const read = (text, need = 'any', choices = {}, open = world) =>
  readHistory(open, { name: 'log', bytes: bytesOf(text), choices }, need);
const at = (second) => new Date(Date.UTC(2020, 2, 1, 0, 0, second)).toISOString().slice(0, 19);

test('bare numbers stay as written, and need no convention or time scale', async () => {
  const text = `time,mode,q_x,q_y,q_z,q_s\n${at(0)},A,1.2,1.6,0,0\n`;
  const { history } = await read(text);
  expect([[...history.parts], history.stated, history.isTimeScaleAssumed]).toEqual([[1.2, 1.6, 0, 0], undefined, true]);
  expect(formatTime(history.origin)).toBe('2020-03-01T00:00:00.000Z');
  expect((await read(text, 'stated')).outcome.questions.map(({ field }) => field)).toEqual([
    'timeScale',
    'frame',
    'direction',
  ]);
});

test('an order that no reading could undo is taken from the header, with a warning', async () => {
  const { history } = await read(`time,q_z,q_s,q_y,q_x\n${at(0)},0.1,0.7,0.5,-0.5\n`);
  expect([...history.parts]).toEqual([0.7, -0.5, 0.5, 0.1]);
  expect(history.warnings.join()).toMatch(/in the order q_s, q_x, q_y, q_z/);
});

test('a stated table comes out scalar first, from its frame to the body', async () => {
  const { history } = await read(`UTC,qx,qy,qz,qw\n${at(0)},0.1,0.7,0.5,0.5`, 'stated', {
    frame: 'J2000',
    direction: 'body-to-frame',
  });
  expect([...history.parts]).toEqual([0.5, -0.1, -0.7, -0.5]);
  expect(history.stated).toEqual({ reference: 'EME2000', style: { order: 'scalar-last', direction: 'body-to-frame' } });
});

test('glitches are left out and counted, rows are sorted, and a gap is kept', async () => {
  const good = [1, 0, 2, 3, 3, 4, 5, 6, 7, 8, 500, 501].map((second) => `${at(second)},0.6,0.8,0,0`);
  const bad = ['0,0,0,0', 'NaN,0,0,1', '0.6,0.8,0,77', '0.6,0.8,x,0', '0.6,0.8,0,0,1,1'].map(
    (cells, row) => `${at(20 + row)},${cells}`,
  );
  const { history } = await read(['UTC,q1,q2,q3,q4', ...good, ...bad].join('\n'));
  expect([[...history.timesS], history.afterGaps]).toEqual([[0, 1, 2, 3, 4, 5, 6, 7, 8, 500, 501], [9]]);
  expect(history.warnings.join(' ')).toMatch(
    /2 rows with zero or missing.*2 rows that cannot be read.*sorted.*1 row with the time of another.*1 row whose/,
  );
});

test('an AEM gives its own rows and how it wrote them', async () => {
  const block = (seconds) =>
    `META_START\nOBJECT_NAME = A\nOBJECT_ID = 1\nREF_FRAME_A = EME2000\nREF_FRAME_B = SC_BODY_1\nATTITUDE_DIR = B2A\nTIME_SYSTEM = UTC\nSTART_TIME = ${at(seconds[0])}\nSTOP_TIME = ${at(seconds[1])}\nATTITUDE_TYPE = QUATERNION\nQUATERNION_TYPE = LAST\nMETA_STOP\nDATA_START\n${seconds.map((second) => `${at(second)} 0.6 0 0 0.8\n`).join('')}DATA_STOP\n`;
  const text = `CCSDS_AEM_VERS = 1.0\nCREATION_DATE = ${at(0)}\nORIGINATOR = X\n${block([0, 5])}${block([9, 12])}`;
  const { history } = await read(text, 'stated');
  expect([[...history.timesS], history.afterGaps, [...history.parts.subarray(0, 4)]]).toEqual([
    [0, 5, 9, 12],
    [2],
    near([0.8, -0.6, 0, 0], 12),
  ]);
  expect(history.stated).toEqual({ reference: 'EME2000', style: { order: 'scalar-last', direction: 'body-to-frame' } });
  const own = await read(text.replaceAll('EME2000', 'LVLH'), 'stated');
  expect(own.history.stated.lacksTrajectory).toBe(true);
  expect(own.world.tree.frame(own.history.stated.reference).axes.entry.name).toBe('LVLH');
});

test('a CK gives its records once its clock is open', async () => {
  const ck = ckKernel([
    ckType3(spinning({ spinRadS: 0.1, epochS: 1000 }), [evenTimes(1000, 2, 3), evenTimes(1010, 2, 2)]),
  ]);
  expect((await read(ck)).outcome.error).toMatch(/needs the clock kernel of spacecraft −999/);
  const clock = await readFile('clock.tsc', bytesOf(clockKernel()));
  const { history, world: opened } = await read(
    ck,
    'stated',
    {},
    await openWorld(world.scenario, [clock], world.data.store),
  );
  expect([[...history.timesS], history.afterGaps]).toEqual([near([0, 2, 4, 10, 12], 6), [3]]);
  expect([...history.parts.subarray(4, 8)]).toEqual(near([Math.cos(0.1), 0, 0, Math.sin(0.1)], 9));
  expect(opened.tree.frame(history.stated.reference).axes.entry.motion).toBe('inertial');
});
