import { expect, test } from 'vitest';
import { expectNear } from '../../../../tests/support/near.ts';
import { aboutZ, attitudeOf as attitudeInFile, read } from '../../../../tests/support/reading.ts';
import { fromList, toList } from '../../math/quaternion.ts';
import { parseTime } from '../../time/parse.ts';
import { LineSplitter, LONGEST_LINE } from './lines.ts';
import { MOST_RECORDED, Recording } from './recording.ts';
import { attitudeOf, FormGuard, readLine } from './sample.ts';

const USUAL = { order: 'scalar-first', direction: 'frame-to-body' };
const LAST = { ...USUAL, order: 'scalar-last' };
const QUARTER = aboutZ(90);

test.each([
  ['{"quaternion": [0.6, 0, 0, 0.8]}', [0.6, 0, 0, 0.8]],
  ['{"t": 12.5, "quaternion": [-0.6, 0, 0, -0.8], "mode": "fine"}', [0.6, 0, 0, 0.8]],
  ['{"quaternion": {"x": 0, "y": 0, "z": 0.8, "w": 0.6}}', [0.6, 0, 0, 0.8], LAST],
  ['{"w": 0.6, "x": 0, "y": 0, "z": 0.8}', [0.6, 0, 0, 0.8], LAST],
  ['{"quaternion": [0, 0, 0.8, 0.6]}', [0.6, 0, 0, 0.8], LAST],
  ['0.6\t0\t0\t0.8', [0.6, 0, 0, -0.8], { ...USUAL, direction: 'body-to-frame' }],
  ['Quaternion: 0.6, 0, 0, 0.8', [0.6, 0, 0, 0.8]],
  ['0.6 + 0i + 0j + 0.8k', [0.6, 0, 0, 0.8]],
  ['6e-1 0e0 0e0 8e-1', [0.6, 0, 0, 0.8]],
  ['0, 90, 0', QUARTER],
  ['roll=0 pitch=0 yaw=90', QUARTER],
  ['[0 1 0; -1 0 0; 0 0 1]', QUARTER],
  ['C_nb = [0 1 0; -1 0 0; 0 0 1]', QUARTER],
  ['IMU: 0.6 0 0 0.8', [0.6, 0, 0, 0.8]],
  ['axis 0 0 1, angle 90°', QUARTER],
  ['Rotation.from_quat([0, 0, 0.8, 0.6])', [0.6, 0, 0, 0.8]],
])('%s is read', (line, expected, style = USUAL) =>
  expectNear(toList(attitudeOf(readLine(line).value, style)), expected, 1e-15),
);

test.each([
  'Booting…',
  'battery 3.7 V, 21 C, 80 %',
  'error 1 2 3 4',
  '{"temp": 21, "volts": 3, "load": 7}',
  '{"quaternion": [1, 0, 0, 0.',
  '{"quaternion": [1, 0, 0]}',
  '{"quaternion": [0, 0, 0, 0]}',
  '{"quaternion": [1, 0, 0, null]}',
  '{"quaternion": [1e999, 0, 0, 0]}',
  '{"quaternion": null, "n": 1}',
  'nan, 0, 0, 1',
  `1 0 0 0${' '.repeat(LONGEST_LINE)}`,
])('junk gets a reason (%#)', (line) => expect(readLine(line).error).toMatch(/\w\.$/));

test('a quaternion that is not of unit length brings a warning', () =>
  expect(readLine('{"quaternion": [16384, 0, 0, 0]}').value.warning).toContain('length 16384'));

test('lines are joined across pieces, and an endless one is given once and dropped', () => {
  const lines = [];
  const splitter = new LineSplitter((line) => lines.push(line));
  for (const piece of ['a', 'b\r', '\n\nc\rd\n', ...Array(50).fill('x'.repeat(1000)), '1 0 0 0\ne'])
    splitter.add(piece);
  splitter.endLine();
  expect(lines).toEqual(['ab', 'c', 'd', 'x'.repeat(LONGEST_LINE + 1), 'e']);
});

test('a steady stream of quaternions refuses a stray line of three numbers, but follows a change', () => {
  const guard = new FormGuard();
  const accepted = (...forms) => forms.map((form) => guard.accepts(form));
  expect(accepted('euler', ...Array(10).fill('quaternion'))).not.toContain(false);
  expect(accepted('euler', 'quaternion', 'euler', 'euler', 'euler')).toEqual([false, true, false, false, true]);
});

test.each(['EME2000', 'GCRF', 'ITRF', 'TEME'])('a recording in %s reads back with no question', async (frame) => {
  const recording = new Recording();
  for (let row = 0; row < 200; row++) {
    const [s, ...v] = aboutZ(row / 10);
    // The last two arrive together.
    recording.add({ quaternion: fromList([...v, s]), isBare: true }, 5e11 + 10 * Math.min(row, 198));
  }
  const csv = recording.toCsv(parseTime('2024-05-01T12:00:00Z'), LAST, frame);
  const file = await read(csv);
  expect([file.warnings, file.objects[0].attitude.reference]).toEqual([[], frame]);
  expectNear((await attitudeInFile(file, '2024-05-01T12:00:01Z')).quaternion, aboutZ(10), 1e-9);
});

test('a recording stops at its limit', () => {
  const recording = new Recording();
  for (let row = 0; row < MOST_RECORDED + 5; row++) recording.add({ quaternion: fromList(QUARTER), isBare: true }, row);
  expect([recording.count, recording.isFull, recording.spanMs]).toEqual([360_000, true, 359_999]);
});

test('noise on the wire is junk, whatever digits it has', () => {
  const noise = new TextDecoder().decode(Uint8Array.of(0xfe, 0x36, 0x90, 0x36, 0x03, 0x37));
  expect(readLine(noise).error).toMatch(/baud rate/);
  expect(readLine('1\t0\t0\t0\0').value?.form).toBe('quaternion');
});
